// The steps from one of Assimp's scenes to a Model. A step that fails leaves the model fit to free.
#pragma once

#include "asset/model.h"

#include <assimp/scene.h>

typedef struct NodeName {
  const char *name;
  size_t node;
} NodeName;

typedef struct Import {
  const char *path;
  const ModelOptions *options;
  const struct aiScene *scene;
  Model *model;
  bool is_gltf;
  Array(NodeName) names; // sorted
} Import;

// `bytes` stands in for the file at `path`. Release the result with aiReleaseImport.
const struct aiScene *import_scene(const Import *import, const Text *bytes, Error *error);
bool import_admit(const Import *import, const char *path, Error *error);
// Appends a path that the model gives, with / for \ and without glTF's %20 escapes.
void import_unescape(const Import *import, const char *source, Text *path);
// Decodes a text file in place and makes it fit for Assimp, or says what is wrong with it.
bool import_prepare_text(const char *path, Text *bytes, Error *error);

bool import_shape(Import *import, const struct aiMesh *source, Error *error);
void import_material(Import *import, const struct aiMaterial *source);
bool import_animation(Import *import, const struct aiAnimation *source, Error *error);

// MODEL_NONE if there is no such node.
size_t import_find_node(Import *import, const struct aiString *name);
bool all_finite(const float *values, size_t count);
