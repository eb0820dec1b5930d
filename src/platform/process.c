#include "platform/process.h"

#include <ctype.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <spawn.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

extern char **environ; // NOLINT(cppcoreguidelines-avoid-non-const-global-variables): POSIX's

enum { OURS, CHILDS, MOST_SAID = 1024 };

// A socket, because writing to a pipe whose reader has died raises SIGPIPE. Gives an errno or 0.
static int open_channel(int ends[2]) {
  if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0) return errno;
  fcntl(ends[OURS], F_SETFD, FD_CLOEXEC);
  fcntl(ends[CHILDS], F_SETFD, FD_CLOEXEC);
  return 0;
}

static void close_end(int *end) {
  if (*end >= 0) close(*end);
  *end = -1;
}

static int spawn(pid_t *id, const char *const *arguments, int input, int output) {
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
  posix_spawn_file_actions_adddup2(&files, output, STDERR_FILENO);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
  int failure =
      posix_spawnp(id, arguments[0], &files, &attributes, (char *const *)arguments, environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return failure;
}

bool process_start(Process *process, const char *const *arguments, Error *error) {
  int input[2] = {-1, -1}, output[2] = {-1, -1};
  pid_t id = 0;
  int failure = open_channel(input);
  if (!failure) failure = open_channel(output);
  if (!failure) failure = spawn(&id, arguments, input[CHILDS], output[CHILDS]);
  close_end(&input[CHILDS]);
  close_end(&output[CHILDS]);
  if (!failure) {
    fcntl(input[OURS], F_SETFL, O_NONBLOCK);
    *process = (Process){id, arguments[0], input[OURS], output[OURS]};
    return true;
  }
  close_end(&input[OURS]);
  close_end(&output[OURS]);
  *process = (Process){0};
  if (failure == ENOENT)
    return error_set(error, "%s is not installed, or not on PATH", arguments[0]);
  return error_set(error, "cannot start %s: %s", arguments[0], strerror(failure));
}

static void hear(Process *process) {
  char chars[MOST_SAID];
  ssize_t count = read(process->output, chars, sizeof chars);
  if (count > 0 && process->said.length < MOST_SAID)
    text_append(&process->said, chars, (size_t)count);
  if (count == 0 || (count < 0 && errno != EINTR)) close_end(&process->output);
}

// It listens as it writes, or each could wait for the other for ever.
bool process_write(Process *process, const void *bytes, size_t count) {
  for (size_t sent = 0; sent < count;) {
    struct pollfd ends[] = {{process->input, POLLOUT}, {process->output, POLLIN}};
    if (poll(ends, 2, -1) < 0 && errno != EINTR) return false;
    if (ends[1].revents) hear(process);
    ssize_t taken = send(process->input, (const char *)bytes + sent, count - sent, MSG_NOSIGNAL);
    if (taken < 0 && errno != EAGAIN && errno != EINTR) return false;
    if (taken > 0) sent += (size_t)taken;
  }
  return true;
}

static bool judge(const Process *process, int status, Error *error) {
  const char *name = process->name, *said = text_string(&process->said);
  int length = (int)process->said.length;
  while (length > 0 && isspace((unsigned char)said[length - 1])) length--;
  if (length > 0) return error_set(error, "%s failed: %.*s", name, length, said);
  if (WIFSIGNALED(status))
    return error_set(error, "%s was stopped: %s", name, strsignal(WTERMSIG(status)));
  return WEXITSTATUS(status) == 0 ||
         error_set(error, "%s failed with status %d", name, WEXITSTATUS(status));
}

bool process_finish(Process *process, Error *error) {
  close_end(&process->input);
  while (process->output >= 0) hear(process);
  int status = 0;
  while (waitpid(process->id, &status, 0) < 0 && errno == EINTR) continue;
  bool succeeded = judge(process, status, error);
  text_free(&process->said);
  *process = (Process){0};
  return succeeded;
}
