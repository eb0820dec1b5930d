// One of Assimp's materials, and the images that it names.
#include "asset/model_import.h"
#include "base/color.h"
#include "base/file.h"

#include <assimp/GltfMaterial.h>
#include <assimp/material.h>
#include <string.h>

static const struct aiTexture *find_embedded(const struct aiScene *scene, const char *source) {
  for (size_t i = 0; i < scene->mNumTextures; i++) {
    const struct aiTexture *texture = scene->mTextures[i];
    if (source[0] == '*' ? strtoul(source + 1, NULL, 10) == i
                         : string_equal(texture->mFilename.data, source))
      return texture;
  }
  return NULL;
}

static bool read_embedded(const struct aiTexture *texture, Image *image, Error *error) {
  if (texture->mHeight > 0) return error_set(error, "an embedded texture is not PNG or JPEG");
  return image_decode(image, "an embedded texture", texture->pcData, texture->mWidth, error);
}

// Paths are often those of the artist's machine, so the file's own name beside the model will do.
static bool read_beside(const Import *import, const char *source, Image *image, Error *error) {
  Text relative = {0}, folder = {0}, path = {0};
  import_unescape(import, source, &relative);
  path_folder(&folder, import->path);
  path_join(&path, text_string(&folder), text_string(&relative));
  bool read = import_admit(import, path.chars, error) && image_load(image, path.chars, error);
  const char *slash = strrchr(text_string(&relative), '/');
  if (!read && slash) {
    Error ignored;
    text_clear(&path);
    path_join(&path, text_string(&folder), slash + 1);
    read = import_admit(import, path.chars, &ignored) && image_load(image, path.chars, &ignored);
  }
  text_free(&relative);
  text_free(&folder);
  text_free(&path);
  return read;
}

static void read_texture(Import *import, ModelTexture *texture) {
  const struct aiTexture *embedded = find_embedded(import->scene, texture->source);
  Error error;
  if (embedded ? !read_embedded(embedded, &texture->image, &error)
               : !read_beside(import, texture->source, &texture->image, &error))
    text_format(&import->model->warnings, "a texture is left out: %s\n", error.message);
}

static size_t find_texture(Import *import, const struct aiMaterial *material,
                           enum aiTextureType type) {
  struct aiString source;
  enum aiTextureMapMode modes[3] = {aiTextureMapMode_Wrap};
  if (import->options->shapes_only ||
      aiGetMaterialTexture(material, type, 0, &source, NULL, NULL, NULL, NULL, modes, NULL) !=
          aiReturn_SUCCESS)
    return MODEL_NONE;
  ModelTexture wanted = {.wrap = modes[0] == aiTextureMapMode_Wrap     ? MODEL_REPEAT
                                 : modes[0] == aiTextureMapMode_Mirror ? MODEL_MIRROR
                                                                       : MODEL_CLAMP};
  Model *model = import->model;
  size_t index = 0;
  while (index < model->textures.count &&
         (model->textures.items[index].wrap != wanted.wrap ||
          !string_equal(model->textures.items[index].source, source.data)))
    index++;
  if (index == model->textures.count) {
    wanted.source = string_copy(source.data);
    read_texture(import, array_push(&model->textures, wanted));
  }
  return model->textures.items[index].image.pixels ? index : MODEL_NONE;
}

// A key is three arguments, as Assimp's macros spell it.
static float number(const struct aiMaterial *material, const char *key, unsigned type,
                    unsigned index, float absent) {
  float value = 0;
  bool found = aiGetMaterialFloatArray(material, key, type, index, &value, &(unsigned){1}) ==
               aiReturn_SUCCESS;
  return found && isfinite(value) ? value : absent;
}

static int integer(const struct aiMaterial *material, const char *key, unsigned type,
                   unsigned index) {
  int value = 0;
  aiGetMaterialIntegerArray(material, key, type, index, &value, &(unsigned){1});
  return value;
}

// Only glTF says that its colours are linear; the others hold what the artist saw.
static void read_color(const Import *import, const struct aiMaterial *material, const char *key,
                       unsigned type, unsigned index, float rgb[3]) {
  struct aiColor4D color;
  if (aiGetMaterialColor(material, key, type, index, &color) != aiReturn_SUCCESS) return;
  float read[3] = {color.r, color.g, color.b};
  for (size_t i = 0; i < 3 && all_finite(read, 3); i++)
    rgb[i] = import->is_gltf ? linear_to_srgb(read[i]) : read[i];
}

static float unit(float value) {
  return fminf(fmaxf(value, 0), 1);
}

static void read_transparency(const struct aiMaterial *source, ModelMaterial *material) {
  struct aiString mode = {0};
  material->albedo[3] = unit(number(source, AI_MATKEY_OPACITY, 1));
  material->is_blended = material->albedo[3] < 1;
  if (aiGetMaterialString(source, AI_MATKEY_GLTF_ALPHAMODE, &mode) != aiReturn_SUCCESS) return;
  material->is_blended = string_equal(mode.data, "BLEND");
  if (string_equal(mode.data, "MASK"))
    material->cutoff = unit(number(source, AI_MATKEY_GLTF_ALPHACUTOFF, 0.5F));
}

// What Assimp makes up for a mesh that has no material: grey, or for glTF a rough metal.
static bool is_made_up(const Import *import, const struct aiMaterial *source, const char *name) {
  const struct aiScene *scene = import->scene;
  return import->is_gltf ? !name[0] && source == scene->mMaterials[scene->mNumMaterials - 1]
                         : string_equal(name, AI_DEFAULT_MATERIAL_NAME);
}

void import_material(Import *import, const struct aiMaterial *source) {
  struct aiString name = {0};
  aiGetMaterialString(source, AI_MATKEY_NAME, &name);
  ModelMaterial *material =
      array_push(&import->model->materials,
                 (ModelMaterial){string_copy(name.data), .albedo = {1, 1, 1, 1}, .roughness = 0.5F,
                                 .texture = MODEL_NONE, .emissive_texture = MODEL_NONE});
  if (is_made_up(import, source, name.data)) return;
  material->texture = find_texture(import, source, aiTextureType_DIFFUSE);
  material->emissive_texture = find_texture(import, source, aiTextureType_EMISSIVE);
  // Outside glTF a texture takes the place of the colour, which is often left black or grey.
  if (import->is_gltf || aiGetMaterialTextureCount(source, aiTextureType_DIFFUSE) == 0)
    read_color(import, source, AI_MATKEY_COLOR_DIFFUSE, material->albedo);
  read_color(import, source, AI_MATKEY_COLOR_EMISSIVE, material->emissive);
  read_transparency(source, material);
  material->is_two_sided = integer(source, AI_MATKEY_TWOSIDED) != 0;
  if (!import->is_gltf) return;
  material->is_unlit = integer(source, AI_MATKEY_SHADING_MODEL) == aiShadingMode_Unlit;
  // Beside a map, which is not read, the factors are only its upper limits.
  if (aiGetMaterialTextureCount(source, aiTextureType_METALNESS) > 0) return;
  material->roughness = unit(number(source, AI_MATKEY_ROUGHNESS_FACTOR, 1));
  material->metallic = unit(number(source, AI_MATKEY_METALLIC_FACTOR, 1));
}
