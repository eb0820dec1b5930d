#include "app/starter.h"

#include "app/paths.h"
#include "base/file.h"
#include "base/save.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

static bool write_new_file(const char *path, const char *text, Error *error) {
  FILE *file = fopen(path, "wx");
  if (!file && errno == EEXIST) return error_set(error, "%s exists already; it is untouched", path);
  if (!file) return paths_cannot_write(path, error);
  bool written = fputs(text, file) >= 0;
  if (fclose(file) == 0 && written) return true;
  paths_cannot_write(path, error);
  remove(path);
  return false;
}

bool starter_write(const char *path, const EmbeddedFile *example, Error *error) {
  const EmbeddedFile *model = example ? example : embedded_find("lua/runtime/starter.lua");
  return write_new_file(path, model->start, error);
}

// One flat folder, so that none of these is taken for a module of the user's.
static bool copy_annotations(const char *folder, Error *error) {
  if (mkdir(folder, 0777) != 0 && errno != EEXIST) return paths_cannot_write(folder, error);
  bool copied = true;
  for (const EmbeddedFile *file = embedded_files; copied && file->name; file++) {
    if (!string_starts_with(file->name, "lua/") || !strstr(file->start, "\n---")) continue;
    Text path = {0};
    text_format(&path, "%s/%s", folder, file->name);
    for (char *slash; (slash = strchr(path.chars + strlen(folder) + 1, '/'));) *slash = '-';
    copied = save_file(path.chars, file->start, (size_t)(file->end - file->start), error);
    text_free(&path);
  }
  return copied;
}

bool starter_set_up_editor(const char *script, Error *error) {
  Text folder = {0}, annotations = {0}, settings = {0};
  path_folder(&folder, script);
  path_join(&annotations, text_string(&folder), ".mote");
  path_join(&settings, text_string(&folder), ".luarc.json");
  bool done = copy_annotations(annotations.chars, error) &&
              (lstat(settings.chars, &(struct stat){0}) == 0 ||
               write_new_file(settings.chars, embedded_find("lua/types/luarc.json")->start, error));
  text_free(&folder);
  text_free(&annotations);
  text_free(&settings);
  return done;
}
