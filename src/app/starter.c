#include "app/starter.h"

#include "app/paths.h"
#include "base/embedded.h"

#include <errno.h>
#include <stdio.h>

bool starter_write(const char *path, Error *error) {
  FILE *file = fopen(path, "wx");
  if (!file && errno == EEXIST) return error_set(error, "%s exists already; it is untouched", path);
  if (!file) return paths_cannot_write(path, error);
  bool written = fputs(embedded_find("lua/runtime/starter.lua")->start, file) >= 0;
  if (fclose(file) == 0 && written) return true;
  paths_cannot_write(path, error);
  remove(path);
  return false;
}
