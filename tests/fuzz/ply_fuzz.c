#include "asset/ply.h"
#include "cloud.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count) {
  check_decoding(ply_decode, bytes, count, (CloudOptions){.color_range = count % 4 ? 0 : 255});
  return 0;
}
