// Image files: whole ones give their pixels, and any other kind gives an error.
#include "asset/image.h"
#include "unit.h"

#include <stb_image_write.h>
#include <zlib.h>

enum { WIDTH = 16, HEIGHT = 8, CHANNEL_COUNT = WIDTH * HEIGHT * 4 };
typedef enum Format { PNG, JPEG, HDR, FLAT_HDR, FORMAT_COUNT } Format;

// Red rises to the right and green downward, over half blue.
static float ramp(int channel_index) {
  int x = channel_index / 4 % WIDTH, y = channel_index / 4 / WIDTH;
  return (float[]){(float)x / WIDTH, (float)y / HEIGHT, 0.5F, 1}[channel_index % 4];
}

static void collect(void *file, void *bytes, int count) {
  text_append(file, bytes, (size_t)count);
}

static Text ramp_file(Format format) {
  float floats[CHANNEL_COUNT];
  uint8_t bytes[CHANNEL_COUNT];
  for (int i = 0; i < CHANNEL_COUNT; i++) {
    floats[i] = ramp(i);
    bytes[i] = (uint8_t)(255 * ramp(i));
  }
  Text file = {0};
  if (format == PNG) stbi_write_png_to_func(collect, &file, WIDTH, HEIGHT, 4, bytes, 0);
  if (format == JPEG) stbi_write_jpg_to_func(collect, &file, WIDTH, HEIGHT, 4, bytes, 100);
  if (format == HDR) stbi_write_hdr_to_func(collect, &file, WIDTH, HEIGHT, 4, floats);
  // Rows this short are not run-length coded.
  if (format == FLAT_HDR) stbi_write_hdr_to_func(collect, &file, 4, WIDTH * HEIGHT / 4, 4, floats);
  return file;
}

static bool decodes(const Text *file, size_t length, Error *error) {
  void *exact = memory_copy(file->chars, length); // so that a sanitizer sees any overrun
  Image image;
  bool decoded = image_decode(&image, "ramp", exact, length, error);
  assert_int_equal(image.pixels != NULL, decoded);
  image_free(&image);
  free(exact);
  return decoded;
}

static uint8_t *find(const Text *file, const char *bytes) {
  size_t at = 0;
  while (memcmp(file->chars + at, bytes, strlen(bytes)) != 0) at++;
  return (uint8_t *)file->chars + at;
}

static void put_number(uint8_t *at, int bytes, uint64_t number) {
  for (int i = 0; i < bytes; i++) at[i] = (uint8_t)(number >> 8 * (bytes - 1 - i));
}

static void claim_png_size(const Text *file, uint32_t width, uint32_t height) {
  uint8_t *header = find(file, "IHDR");
  put_number(header + 4, 4, width);
  put_number(header + 8, 4, height);
  put_number(header + 17, 4, crc32(0, header, 17));
}

TEST(each_format_gives_rgba_top_row_first) {
  for (Format format = PNG; format < FORMAT_COUNT; format++) {
    Text file = ramp_file(format);
    Image image;
    assert_succeeds(image_decode(&image, "ramp", file.chars, file.length, &error));
    assert_int_equal(image.width, format == FLAT_HDR ? 4 : WIDTH);
    assert_int_equal(image.width * image.height, WIDTH * HEIGHT);
    assert_int_equal(image.is_float, format >= HDR);
    const float *floats = image.pixels;
    const uint8_t *bytes = image.pixels;
    for (int i = 0; i < CHANNEL_COUNT; i++)
      assert_near(image.is_float ? floats[i] : bytes[i] / 255.0, ramp(i), 0.02);
    image_free(&image);
    text_free(&file);
  }
}

TEST(file_cut_at_any_byte_is_refused) {
  for (Format format = PNG; format < FORMAT_COUNT; format++) {
    Text file = ramp_file(format);
    for (size_t length = 0; length < file.length; length++)
      assert_fails(decodes(&file, length, &error),
                   length < 11 ? "cannot read ramp: " : "cannot read ramp: it is cut short");
    text_free(&file);
  }
}

TEST(bytes_after_the_end_are_ignored) {
  for (Format format = PNG; format < FORMAT_COUNT; format++) {
    Text file = ramp_file(format);
    text_format(&file, "what a camera appends");
    assert_succeeds(decodes(&file, file.length, &error));
    text_free(&file);
  }
}

TEST(header_is_not_taken_at_its_word) {
  Text png = ramp_file(PNG), jpeg = ramp_file(JPEG), hdr = {0};
  claim_png_size(&png, 16000, 16000);
  assert_fails(decodes(&png, png.length, &error), "too little data for 16000x16000 pixels");
  claim_png_size(&png, 65536, 65536);
  assert_fails(decodes(&png, png.length, &error), "65536x65536 is too large");
  put_number(find(&jpeg, "\xFF\xC0") + 5, 4, 16000 << 16 | 16000);
  assert_fails(decodes(&jpeg, jpeg.length, &error), "too little data for 16000x16000 pixels");
  text_format(&hdr, "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 9000 +X 8000\nrgbe");
  assert_fails(decodes(&hdr, hdr.length, &error), "too little data for 8000x9000 pixels");
  text_free(&png);
  text_free(&jpeg);
  text_free(&hdr);
}

TEST(damage_is_refused) {
  Text png = ramp_file(PNG), jpeg = ramp_file(JPEG), other = {0};
  find(&png, "IDAT")[20] ^= 1;
  assert_fails(decodes(&png, png.length, &error), "a checksum is wrong");
  memset(find(&jpeg, "\xFF\xC4") + 5, 200, 16);
  assert_fails(decodes(&jpeg, jpeg.length, &error), "a Huffman table is wrong");
  text_format(&other, "GIF89a and so on");
  assert_fails(decodes(&other, other.length, &error), "not a PNG, JPEG or Radiance HDR image");
  text_free(&png);
  text_free(&jpeg);
  text_free(&other);
}

static void assert_saves_as(Image image, const uint8_t *expected) {
  assert_succeeds(image_save_png(&image, "saved.png", &error));
  Image loaded;
  assert_succeeds(image_load(&loaded, "saved.png", &error));
  assert_int_equal(loaded.width, image.width);
  assert_memory_equal(loaded.pixels, expected, image.width * image.height * 4);
  image_free(&loaded);
}

TEST(bytes_are_saved_exactly_and_floats_as_srgb) {
  uint8_t bytes[] = {1, 2, 3, 0, 255, 254, 253, 128};
  assert_saves_as((Image){1, 2, false, bytes}, bytes);
  float floats[] = {0.5F, 7, -1, 0.5F, NAN, INFINITY, 0, 1};
  assert_saves_as((Image){2, 1, true, floats}, (uint8_t[]){188, 255, 0, 128, 0, 255, 0, 255});
}

TEST(bad_size_or_path_is_an_error) {
  Image image;
  assert_fails(image_create(&image, 0, 5, false, &error), "has no pixels");
  assert_fails(image_create(&image, 32768, 32768, false, &error), "too large");
  assert_fails(image_load(&image, "absent.png", &error), "cannot read absent.png");
  assert_succeeds(image_create(&image, 2, 2, true, &error));
  assert_fails(image_save_png(&image, "no/x.png", &error), "cannot write no/x.png");
  image_free(&image);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      scratch_test(each_format_gives_rgba_top_row_first),
      scratch_test(file_cut_at_any_byte_is_refused),
      scratch_test(bytes_after_the_end_are_ignored),
      scratch_test(header_is_not_taken_at_its_word),
      scratch_test(damage_is_refused),
      scratch_test(bytes_are_saved_exactly_and_floats_as_srgb),
      scratch_test(bad_size_or_path_is_an_error),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
