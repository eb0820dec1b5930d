// What every unit test includes: cmocka, shorter ways to write with it, and a scratch folder.
#pragma once

#include "base/file.h"
#include "base/memory.h"

#include <ftw.h>
#include <math.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include <cmocka.h>

#define TEST(name) static void name(void **state __attribute__((unused)))

#define assert_near(actual, expected, tolerance)                                                   \
  do {                                                                                             \
    double got = (actual), wanted = (expected);                                                    \
    if (!(fabs(got - wanted) <= (tolerance))) fail_msg("%s is %g, not %g", #actual, got, wanted);  \
  } while (0)

// `call` takes `&error`, and must return false with a message that holds `words`.
#define assert_fails(call, words)                                                                  \
  do {                                                                                             \
    Error error = {0};                                                                             \
    assert_false(call);                                                                            \
    if (!strstr(error.message, words)) fail_msg("no '%s' in '%s'", words, error.message);          \
  } while (0)

// `call` takes `&error`, and must return true.
#define assert_succeeds(call)                                                                      \
  do {                                                                                             \
    Error error = {0};                                                                             \
    if (!(call)) fail_msg("%s", error.message);                                                    \
  } while (0)

static inline int scratch_enter(void **state) {
  Text folder = {0};
  const char *parent = getenv("TMPDIR");
  path_join(&folder, parent ? parent : "/tmp", "mote-test-XXXXXX");
  *state = folder.chars;
  return mkdtemp(folder.chars) ? chdir(folder.chars) : -1;
}

static inline int scratch_remove(const char *path, const struct stat *status, int kind,
                                 struct FTW *walk) {
  (void)status, (void)kind, (void)walk;
  return remove(path);
}

static inline int scratch_leave(void **state) {
  int status = chdir("/") || nftw(*state, scratch_remove, 8, FTW_DEPTH | FTW_PHYS);
  free(*state);
  return status;
}

// A test whose working directory is a new, empty folder.
#define scratch_test(test) cmocka_unit_test_setup_teardown(test, scratch_enter, scratch_leave)
