#include "app/paths.h"

#include "base/file.h"
#include "base/memory.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

typedef struct NamedFile {
  const char *role, *path;
  struct stat status;
  bool made; // just to see that it can be
} NamedFile;

bool paths_cannot_write(const char *path, Error *error) {
  return error_set(error, "cannot write %s: %s", path,
                   errno == ENOENT ? "its folder does not exist" : strerror(errno));
}

static bool check_writable(NamedFile *file, Error *error) {
  int descriptor = open(file->path, O_WRONLY | O_CREAT | O_EXCL, 0666);
  file->made = descriptor >= 0;
  if (file->made) close(descriptor);
  if (!file->made && errno != EEXIST) return paths_cannot_write(file->path, error);
  // A link to a file that is not there yet can only be judged by writing.
  if (stat(file->path, &file->status) != 0)
    return errno == ENOENT || paths_cannot_write(file->path, error);
  if (S_ISDIR(file->status.st_mode))
    return error_set(error, "cannot write %s: it is a folder", file->path);
  return access(file->path, W_OK) == 0 || paths_cannot_write(file->path, error);
}

static bool check_distinct(const NamedFile *a, const NamedFile *b, Error *error) {
  bool same = S_ISREG(a->status.st_mode) && a->status.st_dev == b->status.st_dev &&
              a->status.st_ino == b->status.st_ino;
  return !same || error_set(error, "%s and %s are the same file, %s", a->role, b->role, b->path);
}

bool paths_check(const Options *options, Error *error) {
  if (!options->example) {
    FILE *script = file_open(options->script, &(size_t){0}, error);
    if (!script) return false;
    fclose(script);
  }

  Text recorded = {0};
  if (options->record.kind)
    recorder_prepare_path(&options->record, options->range.first, &recorded);
  NamedFile files[] = {{"the script", options->script},
                       {"--screenshot", options->screenshot},
                       {"--stats", options->stats},
                       {"--record", recorded.chars}};
  stat(options->script, &files[0].status);
  bool good = true;
  for (size_t i = 1; good && i < COUNT_OF(files); i++) {
    if (!files[i].path) continue;
    good = check_writable(&files[i], error);
    for (size_t j = 0; good && j < i; j++) good = check_distinct(&files[j], &files[i], error);
  }
  for (size_t i = 1; i < COUNT_OF(files); i++)
    if (files[i].path && files[i].made) unlink(files[i].path);
  text_free(&recorded);
  return good;
}
