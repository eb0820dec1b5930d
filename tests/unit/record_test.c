#include "app/record_name.h"
#include "app/record_progress.h"
#include "unit.h"

static void assert_path(const char *text, RecordKind kind, uint64_t frame, const char *expected) {
  RecordName name;
  assert_true(record_name_parse(&name, text));
  assert_int_equal(name.kind, kind);
  Text path = {0};
  record_name_path(&name, frame, &path);
  assert_string_equal(path.chars, expected);
  text_free(&path);
}

TEST(names_give_a_kind_and_a_path) {
  assert_path("out/%04d.png", RECORD_PNG, 12, "out/0012.png");
  assert_path("%2d.PNG", RECORD_PNG, 7, "07.PNG");
  assert_path("%02d.png", RECORD_PNG, 12345, "12345.png");
  assert_path("100%done/%s%n-%d-5%.png", RECORD_PNG, 3, "100%done/%s%n-3-5%.png");
  assert_path("a.png/%d.mp4", RECORD_MP4, 3, "a.png/%d.mp4");
  assert_path("a.WebM", RECORD_WEBM, 3, "a.WebM");
  assert_path("a.gif", RECORD_GIF, 3, "a.gif");
}

TEST(other_names_are_refused) {
  const char *const wrong[] = {"",         "film",     "film.avi", "a.mp4/film", "one.png",
                               "%d/a.png", "%d%d.png", "%s.png",   "%099d.png"};
  RecordName name;
  for (size_t i = 0; i < COUNT_OF(wrong); i++) assert_false(record_name_parse(&name, wrong[i]));
}

// The first frame ends at 100 s, and each of the others `each` seconds later.
static void assert_progress(Progress progress, int frames, double each, const char *expected) {
  char *said = NULL;
  size_t length = 0;
  progress.stream = open_memstream(&said, &length);
  progress.doing = "at";
  for (int i = 0; i < frames; i++) progress_step(&progress, 100 + i * each);
  fclose(progress.stream);
  assert_string_equal(said, expected);
  free(said);
}

TEST(progress_tells_the_time_left) {
  assert_progress((Progress){.total = 50}, 6, 2,
                  "at: frame 1 of 50 (2%)\nat: frame 4 of 50 (8%), 1:32 left\n");
  assert_progress((Progress){.total = 400}, 2, 10,
                  "at: frame 1 of 400 (0%)\nat: frame 2 of 400 (0%), 1:06:20 left\n");
  assert_progress((Progress){.is_terminal = true}, 2, 1, "\r\033[Kat: frame 1\r\033[Kat: frame 2");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(names_give_a_kind_and_a_path),
      cmocka_unit_test(other_names_are_refused),
      cmocka_unit_test(progress_tells_the_time_left),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
