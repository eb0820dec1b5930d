#include "base/save.h"

#include "base/file.h"
#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { MOST_LINKS = 40, MOST_NAMES_TRIED = 1000 };

static void replace_name(Text *path, const char *name) {
  Text folder = {0};
  path_folder(&folder, text_string(path));
  text_clear(path);
  path_join(path, text_string(&folder), name);
  text_free(&folder);
}

// Renaming over a link would replace the link, and not the file that it names.
static void follow_links(Text *path) {
  for (int i = 0; i < MOST_LINKS; i++) {
    char target[PATH_MAX] = {0};
    if (readlink(text_string(path), target, sizeof target - 1) < 0) return;
    replace_name(path, target);
  }
}

// Not mkstemp, whose file is private whatever the umask says.
static int create_temporary(Save *save) {
  text_format(&save->destination, "%s", save->path);
  follow_links(&save->destination);
  text_format(&save->temporary, "%s", text_string(&save->destination));
  for (int attempt = 0; attempt < MOST_NAMES_TRIED; attempt++) {
    char name[64];
    snprintf(name, sizeof name, ".mote-%ld-%d.tmp", (long)getpid(), attempt);
    replace_name(&save->temporary, name);
    int file = open(text_string(&save->temporary), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file >= 0) return file;
    if (errno != EEXIST) break;
  }
  text_clear(&save->temporary);
  return -1;
}

// A descriptor, or -1 with errno set.
static int open_output(Save *save) {
  struct stat old;
  if (stat(save->path, &old) != 0)
    return errno == ENOENT && save->path[0] ? create_temporary(save) : -1;
  if (!S_ISREG(old.st_mode)) return open(save->path, O_WRONLY | O_CLOEXEC);
  if (access(save->path, W_OK) != 0) return -1;
  int file = create_temporary(save);
  if (file >= 0) fchmod(file, old.st_mode & 0777); // some file systems have no modes to keep
  return file;
}

static void note_outcome(Save *save, bool succeeded) {
  if (!succeeded && !save->failure) save->failure = errno ? errno : EIO;
}

static bool fail(Save *save, Error *error) {
  const char *cause = save->failure == ENOENT && save->path[0] ? "its folder does not exist"
                                                               : strerror(save->failure);
  error_set(error, "cannot write %s: %s", save->path, cause);
  save_abandon(save);
  return false;
}

bool save_begin(Save *save, const char *path, Error *error) {
  *save = (Save){.path = string_copy(path)};
  int file = open_output(save);
  if (file >= 0) save->stream = fdopen(file, "wb");
  if (save->stream) return true;
  note_outcome(save, false);
  if (file >= 0) close(file);
  return fail(save, error);
}

void save_write(Save *save, const void *bytes, size_t count) {
  if (count && !save->failure) note_outcome(save, fwrite(bytes, 1, count, save->stream) == count);
}

bool save_finish(Save *save, Error *error) {
  bool replaces = save->temporary.length > 0;
  note_outcome(save, fflush(save->stream) == 0);
  if (replaces) note_outcome(save, fsync(fileno(save->stream)) == 0 || errno == EINVAL);
  note_outcome(save, fclose(save->stream) == 0);
  save->stream = NULL;
  if (replaces && !save->failure)
    note_outcome(save, rename(save->temporary.chars, save->destination.chars) == 0);
  if (save->failure) return fail(save, error);
  text_clear(&save->temporary);
  save_abandon(save);
  return true;
}

void save_abandon(Save *save) {
  if (save->stream) fclose(save->stream);
  if (save->temporary.length) unlink(save->temporary.chars);
  free(save->path);
  text_free(&save->destination);
  text_free(&save->temporary);
  *save = (Save){0};
}

bool save_file(const char *path, const void *bytes, size_t count, Error *error) {
  Save save;
  if (!save_begin(&save, path, error)) return false;
  save_write(&save, bytes, count);
  return save_finish(&save, error);
}
