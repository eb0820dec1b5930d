#include "render/material.h"

#include "base/hash.h"

#include <math.h>
#include <string.h>

const char *const blend_names[] = {"auto", "opaque",   "alpha",  "premultiplied",
                                   "add",  "multiply", "screen", NULL};

const char *const map_names[] = {"specular_texture", "emissive_texture", "lightmap"};
const char *const glow_source_names[] = {"plain", "lightmap", "lightmap_alpha", NULL};

static const LookValues default_values = {.albedo = {1, 1, 1, 1},
                                          .emissive = {0, 0, 0, 1},
                                          .specular = {1, 1, 1, 1},
                                          .lightmap_scale = {1, 1},
                                          .roughness = 0.5F,
                                          .alpha = 1,
                                          .reach = INFINITY,
                                          .cull = CULL_BACK,
                                          .depth_test = true,
                                          .sort = true,
                                          .compact = true,
                                          .fog = true,
                                          .rim = true,
                                          .cast_shadows = true,
                                          .receive_shadows = true};

static void finish_look(void *self) {
  Look *look = self;
  object_release(look->colors);
  object_release(look->texture);
  for (Map map = 0; map < MAP_COUNT; map++) object_release(look->maps[map]);
  object_release(look->vertex);
  object_release(look->surface);
  uniforms_free(&look->uniforms);
  free(look->origin.file);
}

Look *look_draft(const Look *model) {
  Look *look = object_new(sizeof *look, finish_look);
  memcpy(&look->values, model ? &model->values : &default_values, sizeof look->values);
  if (!model) return look;
  look->colors = object_retain(model->colors);
  look->texture = object_retain(model->texture);
  for (Map map = 0; map < MAP_COUNT; map++) look->maps[map] = object_retain(model->maps[map]);
  look->vertex = object_retain(model->vertex);
  look->surface = object_retain(model->surface);
  uniforms_put_all(&look->uniforms, &model->uniforms);
  return look;
}

static uint64_t code_hash(const Glsl *glsl) {
  return glsl ? glsl->hash : 0;
}

static bool check_function(const Glsl *glsl, const char *name, const char *type, Error *error) {
  if (!glsl || glsl_mentions(glsl, name)) return true;
  return error_set(error, "%s must define `void %s(inout %s)`, which may take a Particle too", name,
                   name, type);
}

static bool check_texture(const Texture *texture, const char *name, Error *error) {
  if (!texture || (texture->spec.kind == TEXTURE_2D && texture->spec.format != FORMAT_R32UI))
    return true;
  return error_set(error,
                   "%s must be a flat one of colours; give any other to a surface "
                   "function as a uniform",
                   name);
}

static bool check_textures(const Look *look, Error *error) {
  for (Map map = 0; map < MAP_COUNT; map++)
    if (!check_texture(look->maps[map], map_names[map], error)) return false;
  if (look->values.glow_from != GLOW_PLAIN && !look->maps[MAP_LIGHT])
    return error_set(error, "glow_from is '%s', but the material has no lightmap",
                     glow_source_names[look->values.glow_from]);
  return check_texture(look->texture, "texture", error);
}

bool look_seal(Look *look, Error *error) {
  if (!check_function(look->vertex, "vertex", "Vertex v", error) ||
      !check_function(look->surface, "surface", "Surface s", error) ||
      !uniforms_check_names(&look->uniforms, look->vertex, look->surface, error) ||
      !check_textures(look, error))
    return false;

  look->reads_scene_depth = look->values.soft > 0 || glsl_mentions(look->surface, "scene_depth");
  uint64_t parts[] = {(uintptr_t)look->colors, (uintptr_t)look->texture, code_hash(look->vertex),
                      code_hash(look->surface)};
  look->hash = hash_bytes(HASH_START, &look->values, sizeof look->values);
  look->hash = hash_bytes(look->hash, parts, sizeof parts);
  look->hash = hash_bytes(look->hash, look->maps, sizeof look->maps);
  array_each (const Uniform, uniform, &look->uniforms)
    look->hash = hash_bytes(look->hash, uniform->numbers, uniform->count * sizeof(double));
  return true;
}

bool looks_equal(const Look *a, const Look *b) {
  if (a == b) return true;
  const void *values[] = {&a->values, &b->values};
  return a->hash == b->hash && memcmp(values[0], values[1], sizeof a->values) == 0 &&
         a->colors == b->colors && a->texture == b->texture &&
         memcmp(a->maps, b->maps, sizeof a->maps) == 0 &&
         code_hash(a->vertex) == code_hash(b->vertex) &&
         code_hash(a->surface) == code_hash(b->surface) &&
         uniforms_equal(&a->uniforms, &b->uniforms);
}

bool look_has_maps(const Look *look) {
  for (Map map = 0; map < MAP_COUNT; map++)
    if (look->maps[map]) return true;
  return false;
}

bool look_writes_depth(const Look *look, Blend blend) {
  const LookValues *values = &look->values;
  if (values->sky) return false;
  return values->depth_write == CHOICE_AUTO ? blend == BLEND_OPAQUE && values->depth_test
                                            : values->depth_write == CHOICE_YES;
}

static void finish_material(void *self) {
  object_release(((Material *)self)->look);
}

Material *material_create(Look *look) {
  Material *material = object_new(sizeof *material, finish_material);
  material->look = object_retain(look);
  return material;
}

void material_set(Material *material, Look *look) {
  object_retain(look);
  object_release(material->look);
  material->look = look;
}
