#include "asset/table.h"
#include "cloud.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t count) {
  static const char *const columns[] = {"x", "y", "", "heat", NULL};
  static const CloudOptions given[] = {
      {.columns = columns}, {.decimal_mark = ','}, {.decimal_mark = '.', .color_range = 255}};
  check_decoding(table_decode, bytes, count, (CloudOptions){0});
  check_decoding(table_decode, bytes, count, given[count % COUNT_OF(given)]);
  return 0;
}
