#include "asset/model_import.h"
#include "base/file.h"

#include <assimp/cimport.h>
#include <math.h>
#include <string.h>

bool all_finite(const float *values, size_t count) {
  for (size_t i = 0; i < count; i++)
    if (!isfinite(values[i])) return false;
  return true;
}

static bool add_node(Model *model, const struct aiNode *source, size_t parent, Error *error) {
  struct aiVector3D scale, position;
  struct aiQuaternion turn;
  aiDecomposeMatrix(&source->mTransformation, &scale, &turn, &position);
  ModelNode *node = array_push(&model->nodes, (ModelNode){string_copy(source->mName.data),
                                                          parent,
                                                          {position.x, position.y, position.z},
                                                          {turn.x, turn.y, turn.z, turn.w},
                                                          {scale.x, scale.y, scale.z}});
  for (size_t i = 0; i < source->mNumMeshes; i++)
    array_push(&model->parts, (ModelPart){model->nodes.count - 1, source->mMeshes[i]});
  if (all_finite(node->position, 3) && all_finite(node->rotation, 4) && all_finite(node->scale, 3))
    return true;
  return error_set(error, "the transform of the node '%s' is not finite", node->name);
}

typedef struct Visit {
  const struct aiNode *source;
  size_t parent;
} Visit;

static bool add_nodes(Import *import, Error *error) {
  Array(Visit) stack = {0};
  array_push(&stack, (Visit){import->scene->mRootNode, MODEL_NONE});
  bool added = true;
  while (added && stack.count > 0) {
    Visit visit = stack.items[--stack.count];
    added = add_node(import->model, visit.source, visit.parent, error);
    for (size_t i = visit.source->mNumChildren; i-- > 0;)
      array_push(&stack, (Visit){visit.source->mChildren[i], import->model->nodes.count - 1});
  }
  array_free(&stack);
  return added;
}

static int by_name(const void *a, const void *b) {
  return strcmp(((const NodeName *)a)->name, ((const NodeName *)b)->name);
}

static void sort_names(Import *import) {
  for (size_t i = 0; i < import->model->nodes.count; i++)
    array_push(&import->names, (NodeName){import->model->nodes.items[i].name, i});
  if (import->names.items)
    qsort(import->names.items, import->names.count, sizeof(NodeName), by_name);
}

size_t import_find_node(Import *import, const struct aiString *name) {
  const NodeName *names = import->names.items, *end = names + import->names.count;
  const NodeName *found =
      bsearch(&(NodeName){name->data}, names, import->names.count, sizeof *names, by_name);
  if (!found) return MODEL_NONE;
  while (found > names && by_name(found - 1, found) == 0) found--;
  size_t first = found->node, sharing = 0;
  for (; found < end && string_equal(found->name, name->data); found++, sharing++)
    if (found->node < first) first = found->node;

  static const char cause[] = "Assimp finds joints by name, so only the first of them moves";
  Text *warnings = &import->model->warnings;
  if (sharing > 1 && !strstr(text_string(warnings), cause))
    text_format(warnings, "several nodes are named '%s'; %s\n", name->data, cause);
  return first;
}

static bool convert(Import *import, Error *error) {
  const struct aiScene *scene = import->scene;
  if (scene->mRootNode && !add_nodes(import, error)) return false;
  if (import->model->parts.count == 0) return error_set(error, "it holds no mesh");
  sort_names(import);
  for (size_t i = 0; i < scene->mNumMaterials; i++) import_material(import, scene->mMaterials[i]);
  for (size_t i = 0; i < scene->mNumMeshes; i++)
    if (!import_shape(import, scene->mMeshes[i], error)) return false;
  for (size_t i = 0; !import->options->shapes_only && i < scene->mNumAnimations; i++)
    if (!import_animation(import, scene->mAnimations[i], error)) return false;
  return true;
}

// Frees the bytes.
static bool import_bytes(Import *import, Text *bytes, Error *error) {
  const char *path = import->path;
  import->is_gltf = path_has_extension(path, "gltf") || path_has_extension(path, "glb");
  if (import_prepare_text(path, bytes, error)) import->scene = import_scene(import, bytes, error);
  text_free(bytes);
  if (!import->scene) return false;
  bool converted = convert(import, error) || error_prefix(error, "cannot read %s: ", path);
  if (!converted) model_free(import->model);
  aiReleaseImport(import->scene);
  array_free(&import->names);
  return converted;
}

bool model_load(Model *model, const char *path, const ModelOptions *options, Error *error) {
  Import import = {path, options, .model = model};
  Text bytes = {0};
  return import_admit(&import, path, error) && file_read(path, &bytes, error) &&
         import_bytes(&import, &bytes, error);
}

bool model_decode(Model *model, const char *path, const void *bytes, size_t count,
                  const ModelOptions *options, Error *error) {
  Text copy = {0};
  text_append(&copy, bytes, count);
  return import_bytes(&(Import){path, options, .model = model}, &copy, error);
}

static void free_shape(ModelShape *shape) {
  mesh_free(&shape->mesh);
  array_free(&shape->skin);
  array_each (ModelMorph, morph, &shape->morphs) {
    free(morph->name);
    free(morph->positions);
    free(morph->normals);
  }
  array_free(&shape->morphs);
}

static void free_animation(ModelAnimation *animation) {
  free(animation->name);
  array_each (ModelTrack, track, &animation->tracks) {
    free(track->times);
    free(track->values);
  }
  array_free(&animation->tracks);
}

void model_free(Model *model) {
  array_each (ModelNode, node, &model->nodes) free(node->name);
  array_each (ModelShape, shape, &model->shapes) free_shape(shape);
  array_each (ModelMaterial, material, &model->materials) free(material->name);
  array_each (ModelAnimation, animation, &model->animations) free_animation(animation);
  array_each (ModelTexture, texture, &model->textures) {
    free(texture->source);
    image_free(&texture->image);
  }
  array_free(&model->nodes);
  array_free(&model->shapes);
  array_free(&model->parts);
  array_free(&model->materials);
  array_free(&model->textures);
  array_free(&model->animations);
  text_free(&model->warnings);
}
