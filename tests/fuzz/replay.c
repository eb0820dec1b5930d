// Stands in for libFuzzer in an ordinary build: gives a target each file that is named.
#include "base/file.h"
#include "fuzz.h"

int main(int count, char **paths) {
  for (int i = 1; i < count; i++) {
    Text bytes = {0};
    Error error;
    REQUIRE(file_read(paths[i], &bytes, &error));
    LLVMFuzzerTestOneInput((const uint8_t *)bytes.chars, bytes.length);
    text_free(&bytes);
  }
  return count > 1 ? EXIT_SUCCESS : EXIT_FAILURE;
}
