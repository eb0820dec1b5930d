#include "platform/process.h"
#include "unit.h"

enum { MORE_THAN_A_BUFFER = 4 << 20 };

// Whether all of `count` zeros were taken, and the child then ended well.
static bool feed(const char *const *arguments, size_t count, Error *error) {
  Process process;
  if (!process_start(&process, arguments, error)) return false;
  void *zeros = memory_new(count + 1);
  bool taken = process_write(&process, zeros, count);
  free(zeros);
  return process_finish(&process, error) && (taken || error_set(error, "not taken"));
}

#define FEED(count, ...) feed((const char *const[]){__VA_ARGS__, NULL}, count, &error)

TEST(every_byte_arrives_and_no_shell_reads_the_arguments) {
  assert_succeeds(FEED(MORE_THAN_A_BUFFER, "dd", "status=none", "of=a b;$HOME *"));
  Text copy = {0};
  assert_succeeds(file_read("a b;$HOME *", &copy, &error));
  assert_int_equal(copy.length, MORE_THAN_A_BUFFER);
  text_free(&copy);
}

TEST(each_way_to_fail_is_told) {
  assert_fails(FEED(0, "mote-no-such-program"), "mote-no-such-program is not installed");
  assert_fails(FEED(0, "/"), "cannot start /");
  assert_fails(FEED(0, "false"), "false failed with status 1");
  assert_fails(FEED(0, "sh", "-c", "echo out of tape >&2"), "sh failed: out of tape");
  assert_fails(FEED(0, "sh", "-c", "kill $$"), "sh was stopped: Terminated");
}

TEST(a_child_that_stops_reading_raises_no_signal) {
  assert_fails(FEED(MORE_THAN_A_BUFFER, "true"), "not taken");
}

TEST(a_child_that_talks_as_it_reads_is_not_stuck) {
  assert_fails(FEED(MORE_THAN_A_BUFFER, "tr", "\\0", "x"), "tr failed: xxx");
}

int main(void) {
  const struct CMUnitTest tests[] = {
      scratch_test(every_byte_arrives_and_no_shell_reads_the_arguments),
      cmocka_unit_test(each_way_to_fail_is_told),
      cmocka_unit_test(a_child_that_stops_reading_raises_no_signal),
      cmocka_unit_test(a_child_that_talks_as_it_reads_is_not_stuck),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
