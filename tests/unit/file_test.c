// Reading text however it was saved, and saving without harm to what was there.
#include "base/save.h"
#include "unit.h"

#include <dirent.h>
#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>

#define put(path, literal) assert_succeeds(save_file(path, literal, sizeof(literal) - 1, &error))

static void assert_reads(const char *path, const char *expected) {
  Text text = {0};
  assert_succeeds(file_read_text(path, &text, &error));
  assert_string_equal(text_string(&text), expected);
  text_free(&text);
}

static int count_files(void) {
  struct dirent **entries = NULL;
  int count = scandir(".", &entries, NULL, NULL);
  for (int i = 0; i < count; i++) free(entries[i]);
  free(entries);
  return count - 2;
}

TEST(every_encoding_reads_as_utf8) {
  put("marked", "\xEF\xBB\xBFx\r\ny\rz\n");
  assert_reads("marked", "x\ny\nz\n");
  put("little", "\xFF\xFEx\0\r\0\n\0\xE9\0\x3D\xD8\x00\xDE");
  assert_reads("little", "x\n\xC3\xA9\xF0\x9F\x98\x80");
  put("big", "\xFE\xFF\0x\x20\xAC");
  assert_reads("big", "x\xE2\x82\xAC");
  put("unmarked", "x\0y\0");
  assert_reads("unmarked", "xy");
  put("wide", "\xFF\xFE\0\0x\0\0\0");
  assert_reads("wide", "x");
  put("empty", "");
  assert_reads("empty", "");
}

TEST(unreadable_file_is_named_with_the_cause) {
  Text text = {0};
  put("odd", "\xFF\xFEx\0\n\0y");
  assert_fails(file_read_text("odd", &text, &error), "odd:2: the UTF-16 text is damaged");
  assert_fails(file_read("absent", &text, &error), "cannot read absent: No such file");
  assert_fails(file_read(".", &text, &error), "it is a folder");
  assert_int_equal(mkfifo("pipe", 0600), 0);
  assert_fails(file_read("pipe", &text, &error), "not a regular file");
  assert_null(text.chars);
}

TEST(paths_resolve_beside_a_file) {
  const char *cases[][3] = {
      {"a/b.lua", "c", "a/c"}, {"b.lua", "c", "c"}, {"/b.lua", "c", "/c"}, {"a/b", "/c", "/c"}};
  for (size_t i = 0; i < COUNT_OF(cases); i++) {
    Text folder = {0}, path = {0};
    path_folder(&folder, cases[i][0]);
    path_join(&path, text_string(&folder), cases[i][1]);
    assert_string_equal(text_string(&path), cases[i][2]);
    text_free(&folder);
    text_free(&path);
  }
}

TEST(saving_replaces_a_file_and_keeps_its_mode) {
  struct stat status;
  umask(022);
  put("file", "old and long");
  stat("file", &status);
  assert_int_equal(status.st_mode & 0777, 0644);
  chmod("file", 0600);
  put("file", "new");
  stat("file", &status);
  assert_int_equal(status.st_mode & 0777, 0600);
  assert_reads("file", "new");
  assert_int_equal(count_files(), 1);
}

TEST(saving_goes_through_a_link) {
  assert_int_equal(mkdir("folder", 0700), 0);
  assert_int_equal(symlink("../file", "folder/link"), 0);
  put("folder/link", "made");
  assert_reads("file", "made");
  put("folder/link", "replaced");
  assert_reads("file", "replaced");
}

TEST(saving_to_a_pipe_writes_into_it) {
  assert_int_equal(mkfifo("pipe", 0600), 0);
  int reader = open("pipe", O_RDONLY | O_NONBLOCK);
  put("pipe", "flow");
  char got[8] = {0};
  assert_int_equal(read(reader, got, sizeof got), 4);
  assert_string_equal(got, "flow");
  close(reader);
}

// A limit on file size fails a write part way, as a full disk does.
TEST(failed_save_leaves_the_old_file) {
  static const char large[100000] = {0};
  put("file", "old");
  struct rlimit usual;
  getrlimit(RLIMIT_FSIZE, &usual);
  signal(SIGXFSZ, SIG_IGN);
  Error buffered, direct;
  setrlimit(RLIMIT_FSIZE, &(struct rlimit){10, usual.rlim_max});
  bool saved = save_file("file", large, 20, &buffered);
  saved |= save_file("file", large, sizeof large, &direct);
  setrlimit(RLIMIT_FSIZE, &usual);

  assert_false(saved);
  assert_string_equal(buffered.message, "cannot write file: File too large");
  assert_string_equal(direct.message, buffered.message);
  assert_reads("file", "old");
  assert_int_equal(count_files(), 1);
}

TEST(abandoned_save_leaves_no_trace) {
  Save first, second;
  assert_succeeds(save_begin(&first, "first", &error));
  assert_succeeds(save_begin(&second, "second", &error));
  save_write(&first, "1", 1);
  save_write(&second, "2", 1);
  save_abandon(&first);
  assert_succeeds(save_finish(&second, &error));
  assert_reads("second", "2");
  assert_int_equal(count_files(), 1);
}

TEST(unwritable_path_is_named_with_the_cause) {
  put("file", "old");
  assert_fails(save_file("no/x", "", 0, &error), "cannot write no/x: its folder does not exist");
  assert_fails(save_file("file/x", "", 0, &error), "cannot write file/x: Not a directory");
  assert_fails(save_file(".", "", 0, &error), "cannot write .: Is a directory");
  assert_fails(save_file("", "", 0, &error), "cannot write");
  assert_int_equal(count_files(), 1);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      scratch_test(every_encoding_reads_as_utf8),
      scratch_test(unreadable_file_is_named_with_the_cause),
      scratch_test(paths_resolve_beside_a_file),
      scratch_test(saving_replaces_a_file_and_keeps_its_mode),
      scratch_test(saving_goes_through_a_link),
      scratch_test(saving_to_a_pipe_writes_into_it),
      scratch_test(failed_save_leaves_the_old_file),
      scratch_test(abandoned_save_leaves_no_trace),
      scratch_test(unwritable_path_is_named_with_the_cause),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
