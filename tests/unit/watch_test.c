// Each way that editors save is one save, seen once it is whole. The clock is the test's own.
#include "unit.h"

#include "platform/watch.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>

static void write_file(const char *path, const char *contents) {
  FILE *file = fopen(path, "w");
  assert_non_null(file);
  fputs(contents, file);
  fclose(file);
}

static Watch watching(const char *path) {
  Watch watch = {0};
  write_file(path, "first");
  watch_add(&watch, path);
  assert_int_equal(watch_poll(&watch, 0), WATCH_STILL);
  return watch;
}

static void assert_saved_once(Watch *watch, double now) {
  assert_int_equal(watch_poll(watch, now), WATCH_SAVING);
  assert_int_equal(watch_poll(watch, now + 0.02), WATCH_SAVED);
  assert_int_equal(watch_poll(watch, now + 0.03), WATCH_SAVED);
  watch_begin_load(watch);
  assert_int_equal(watch_poll(watch, now + 0.04), WATCH_STILL);
}

TEST(sees_saves_of_one_size_in_quick_succession) {
  Watch watch = watching("a");
  write_file("a", "again");
  assert_saved_once(&watch, 1);
  write_file("a", "third");
  assert_saved_once(&watch, 1.1);
  watch_free(&watch);
}

// A second store through a mapping leaves the times alone, as a coarse file system would.
TEST(sees_a_save_that_leaves_size_and_times_alone) {
  write_file("a", "first");
  int descriptor = open("a", O_RDWR);
  char *bytes = mmap(NULL, 5, PROT_READ | PROT_WRITE, MAP_SHARED, descriptor, 0);
  bytes[0] = 'F';
  Watch watch = {0};
  watch_add(&watch, "a");
  bytes[1] = 'I';
  assert_saved_once(&watch, 1);
  munmap(bytes, 5);
  close(descriptor);
  watch_free(&watch);
}

TEST(sees_a_save_by_rename_even_of_an_older_file) {
  Watch watch = watching("a");
  write_file("a.new", "older");
  utimensat(AT_FDCWD, "a.new", (struct timespec[]){{1000}, {1000}}, 0);
  rename("a.new", "a");
  assert_saved_once(&watch, 1);
  watch_free(&watch);
}

TEST(waits_for_a_file_that_is_truncated_or_moved_away_first) {
  Watch watch = watching("a");
  write_file("a", "");
  assert_int_equal(watch_poll(&watch, 1), WATCH_SAVING);
  assert_int_equal(watch_poll(&watch, 1.5), WATCH_SAVING);
  write_file("a", "second");
  assert_saved_once(&watch, 1.6);

  rename("a", "a~");
  assert_int_equal(watch_poll(&watch, 3), WATCH_SAVING);
  assert_int_equal(watch_poll(&watch, 3.5), WATCH_SAVING);
  write_file("a", "third");
  assert_saved_once(&watch, 3.6);
  watch_free(&watch);
}

TEST(reports_a_file_that_stays_away_and_its_return) {
  mkdir("folder", 0777);
  Watch watch = watching("folder/a");
  unlink("folder/a");
  rmdir("folder");
  assert_int_equal(watch_poll(&watch, 1), WATCH_SAVING);
  assert_int_equal(watch_poll(&watch, 2.1), WATCH_SAVED);
  watch_begin_load(&watch);
  assert_int_equal(watch_poll(&watch, 5), WATCH_STILL);
  mkdir("folder", 0777);
  write_file("folder/a", "back");
  assert_saved_once(&watch, 6);
  watch_free(&watch);
}

TEST(takes_a_burst_over_several_files_as_one_save) {
  Watch watch = watching("a");
  watch_add(&watch, "b");
  for (int i = 0; i < 10; i++) {
    write_file(i % 2 ? "a" : "b", &"0123456789"[i]);
    assert_int_equal(watch_poll(&watch, 1 + i * 0.01), WATCH_SAVING);
  }
  write_file("a", "last");
  assert_saved_once(&watch, 1.1);
  watch_free(&watch);
}

TEST(does_not_wait_for_ever_on_a_file_that_never_rests) {
  Watch watch = watching("log");
  write_file("log", "1");
  assert_int_equal(watch_poll(&watch, 1), WATCH_SAVING);
  write_file("log", "12");
  assert_int_equal(watch_poll(&watch, 2.1), WATCH_SAVED);
  watch_free(&watch);
}

TEST(follows_links_and_sees_them_turned_elsewhere) {
  write_file("other", "other");
  assert_int_equal(symlink("real", "link"), 0);
  Watch watch = watching("link");
  write_file("real.new", "second");
  rename("real.new", "real");
  assert_saved_once(&watch, 1);
  unlink("link");
  assert_int_equal(symlink("other", "link"), 0);
  assert_saved_once(&watch, 2);
  watch_free(&watch);
}

TEST(ignores_what_we_write_by_any_path) {
  Watch watch = watching("a");
  watch_ignore(&watch, "./a");
  watch_ignore(&watch, "b");
  watch_add(&watch, "b");
  write_file("a", "second");
  write_file("b", "second");
  assert_int_equal(watch_poll(&watch, 1), WATCH_STILL);
  watch_free(&watch);
}

TEST(forgets_files_that_a_load_did_not_name) {
  Watch watch = watching("a");
  watch_add(&watch, "b");
  watch_begin_load(&watch);
  watch_add(&watch, "b");
  watch_forget_unused(&watch);
  write_file("a", "second");
  assert_int_equal(watch_poll(&watch, 1), WATCH_STILL);
  write_file("b", "second");
  assert_saved_once(&watch, 2);
  watch_free(&watch);
}

TEST(does_not_open_pipes_or_watch_folders) {
  Watch watch = {0};
  mkfifo("pipe", 0666);
  watch_add(&watch, "pipe");
  watch_add(&watch, ".");
  write_file("a", "new in the folder");
  assert_int_equal(watch_poll(&watch, 1), WATCH_STILL);
  watch_free(&watch);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      scratch_test(sees_saves_of_one_size_in_quick_succession),
      scratch_test(sees_a_save_that_leaves_size_and_times_alone),
      scratch_test(sees_a_save_by_rename_even_of_an_older_file),
      scratch_test(waits_for_a_file_that_is_truncated_or_moved_away_first),
      scratch_test(reports_a_file_that_stays_away_and_its_return),
      scratch_test(takes_a_burst_over_several_files_as_one_save),
      scratch_test(does_not_wait_for_ever_on_a_file_that_never_rests),
      scratch_test(follows_links_and_sees_them_turned_elsewhere),
      scratch_test(ignores_what_we_write_by_any_path),
      scratch_test(forgets_files_that_a_load_did_not_name),
      scratch_test(does_not_open_pipes_or_watch_folders),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
