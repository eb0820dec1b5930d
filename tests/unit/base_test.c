// The small parts of src/base. Files have tests of their own.
#include "base/array.h"
#include "base/color.h"
#include "base/element.h"
#include "base/embedded.h"
#include "base/hash.h"
#include "base/object.h"
#include "base/suggest.h"
#include "unit.h"

TEST(array_keeps_its_items_as_it_grows) {
  Array(int) numbers = {0};
  array_each (int, number, &numbers) fail();
  for (int i = 1; i <= 1000; i++) {
    const int *pushed = array_push(&numbers, i);
    assert_int_equal(*pushed, i);
  }
  int sum = 0;
  array_each (int, number, &numbers) sum += *number;
  assert_int_equal(sum, 500500);
  array_free(&numbers);
  assert_int_equal(numbers.count, 0);
}

TEST(text_appends_and_always_ends_in_nul) {
  Text text = {0};
  assert_string_equal(text_string(&text), "");
  text_append(&text, "abcdef", 3);
  text_format(&text, "%05000d", 7);
  assert_int_equal(text.length, 5003);
  assert_true(string_starts_with(text_string(&text), "abc000"));
  assert_string_equal(text_string(&text) + 5001, "07");
  text_clear(&text);
  assert_string_equal(text_string(&text), "");
  text_free(&text);
}

TEST(error_takes_a_prefix_until_it_has_a_place) {
  Error error;
  assert_false(error_set(&error, "size %d", 3));
  assert_false(error_prefix(&error, "%s: ", "box"));
  assert_false(error_at(&error, "a.lua", 12, "%s!", error.message));
  assert_false(error_prefix(&error, "late: "));
  assert_string_equal(error.message, "a.lua:12: box: size 3!");
}

TEST(long_error_is_cut_to_fit) {
  Error error;
  error_set(&error, "%05000d", 0);
  error_prefix(&error, "first: ");
  assert_int_equal(strlen(error.message), sizeof error.message - 1);
  assert_true(string_starts_with(error.message, "first: 000"));
}

TEST(impossible_allocation_is_an_error) {
  assert_fails(memory_try(SIZE_MAX / 2, 4, &error), "out of memory");
}

TEST(wrong_name_gets_the_nearest) {
  const char *const names[] = {"position", "rotation", "size", "scale", NULL};
  Error unused;
  assert_int_equal(name_index("size", names, "key", &unused), 2);
  assert_fails(name_index("postion", names, "key", &error) >= 0,
               "unknown key 'postion'; did you mean 'position'?");
  assert_fails(name_index("sclae", names, "key", &error) >= 0, "'scale'?");
  assert_fails(name_index("SIZE", names, "key", &error) >= 0, "'size'?");
  assert_fails(name_index("rot", names, "key", &error) >= 0, "'rotation'?");
  assert_fails(name_index("any", names + 4, "key", &error) >= 0, "there are none");
}

TEST(integer_words_hold_only_what_fits) {
  Word word;
  assert_true(word_from_number(&word, ELEMENT_INT, INT32_MIN));
  assert_near(word_to_number(word, ELEMENT_INT), -2147483648.0, 0);
  assert_true(word_from_number(&word, ELEMENT_UINT, UINT32_MAX));
  assert_near(word_to_number(word, ELEMENT_UINT), 4294967295.0, 0);
  assert_false(word_from_number(&word, ELEMENT_INT, 2147483648.0));
  assert_false(word_from_number(&word, ELEMENT_UINT, -1));
  assert_false(word_from_number(&word, ELEMENT_INT, 0.5));
  assert_false(word_from_number(&word, ELEMENT_INT, NAN));
  assert_int_equal(element_bytes(ELEMENT_VEC3), 12);
  assert_int_equal(element_bytes(ELEMENT_UINT), 4);
}

TEST(srgb_curve_goes_both_ways_beyond_0_and_1) {
  assert_near(srgb_to_linear(0.5F), 0.214041, 1e-6);
  assert_near(srgb_to_linear(-0.5F), -0.214041, 1e-6);
  assert_near(srgb_to_linear(2), 4.953846, 1e-5);
  for (int i = -100; i <= 300; i++)
    assert_near(linear_to_srgb(srgb_to_linear((float)i / 100)), i / 100.0, 1e-5);
}

TEST(hash_is_fnv_1a) {
  uint64_t hash = hash_bytes(hash_bytes(HASH_START, "foo", 3), "bar", 3);
  assert_int_equal(hash, UINT64_C(0x85944171f73967e8));
}

typedef struct Counted {
  Object object;
  int *finishes;
} Counted;

static void count_finish(void *self) {
  ++*((Counted *)self)->finishes;
}

TEST(object_finishes_with_its_last_reference) {
  int finishes = 0;
  Counted *counted = object_new(sizeof *counted, count_finish);
  counted->finishes = &finishes;
  object_release(object_retain(counted));
  assert_int_equal(finishes, 0);
  object_release(counted);
  assert_int_equal(finishes, 1);
}

TEST(embedded_file_matches_its_source) {
  Text source = {0};
  assert_succeeds(file_read("lua/mote/init.lua", &source, &error));
  const EmbeddedFile *file = embedded_find("lua/mote/init.lua");
  assert_int_equal(file->end - file->start, source.length);
  assert_string_equal(file->start, source.chars);
  assert_null(embedded_find("lua/mote"));
  text_free(&source);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(array_keeps_its_items_as_it_grows),
      cmocka_unit_test(text_appends_and_always_ends_in_nul),
      cmocka_unit_test(error_takes_a_prefix_until_it_has_a_place),
      cmocka_unit_test(long_error_is_cut_to_fit),
      cmocka_unit_test(impossible_allocation_is_an_error),
      cmocka_unit_test(wrong_name_gets_the_nearest),
      cmocka_unit_test(integer_words_hold_only_what_fits),
      cmocka_unit_test(srgb_curve_goes_both_ways_beyond_0_and_1),
      cmocka_unit_test(hash_is_fnv_1a),
      cmocka_unit_test(object_finishes_with_its_last_reference),
      cmocka_unit_test(embedded_file_matches_its_source),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
