#include "asset/load.h"

#include "asset/ply.h"
#include "asset/table.h"
#include "base/file.h"

#include <string.h>

static const char *const model_extensions[] = {"gltf", "glb", "obj", "stl", "fbx", NULL};
static const char *const table_extensions[] = {"xyz", "csv", "tsv", "txt", "pts", "asc", NULL};

static bool has_any_extension(const char *path, const char *const *extensions) {
  while (*extensions && !path_has_extension(path, *extensions)) extensions++;
  return *extensions != NULL;
}

FileKind file_kind(const char *path) {
  if (path_has_extension(path, "ply")) return FILE_PLY;
  if (has_any_extension(path, table_extensions)) return FILE_TABLE;
  return has_any_extension(path, model_extensions) ? FILE_MODEL : FILE_OTHER;
}

// p:save writes PLY under whatever name it is given.
static bool peek_for_ply(const char *path, bool *is_ply, Error *error) {
  size_t size = 0;
  char start[4] = {0};
  FILE *file = file_open(path, &size, error);
  if (!file) return false;
  *is_ply =
      fread(start, 1, 4, file) == 4 && (!memcmp(start, "ply\n", 4) || !memcmp(start, "ply\r", 4));
  fclose(file);
  return true;
}

static bool load_model(Cloud *cloud, const char *path, const CloudOptions *options,
                       ModelOptions files, Error *error) {
  Model model = {0};
  files.shapes_only = true;
  bool loaded =
      model_load(&model, path, &files, error) && model_flatten(&model, &cloud->mesh, error);
  model_free(&model);
  cloud->count = cloud->mesh.vertex_count;
  if (loaded && (!options->sink || options->sink(options->context, cloud, 0, error))) return true;
  cloud_free(cloud);
  return false;
}

bool load_cloud(Cloud *cloud, const char *path, const CloudOptions *options, ModelOptions files,
                Error *error) {
  bool is_ply = false;
  if (files.admit && !files.admit(files.context, path, error)) return false;
  if (!peek_for_ply(path, &is_ply, error)) return false;
  switch (is_ply ? FILE_PLY : file_kind(path)) {
  case FILE_PLY: return ply_load(cloud, path, options, error);
  case FILE_TABLE: return table_load(cloud, path, options, error);
  case FILE_MODEL: return load_model(cloud, path, options, files, error);
  default:
    return error_set(error,
                     "cannot read %s: its extension is none of ply, xyz, csv, tsv, txt, pts, "
                     "asc, gltf, glb, obj, stl and fbx",
                     path);
  }
}
