// mote.read_model: a model file as the tables that mote.model takes.
#include "asset/load.h"
#include "script/arguments.h"
#include "script/objects.h"

#include <stdio.h>
#include <string.h>

// Moves the top of the stack to the end of the list under it.
static void append(lua_State *L) {
  lua_rawseti(L, -2, (lua_Integer)lua_rawlen(L, -2) + 1);
}

// Sets a field to an item of the list at stack index `list`, unless there is none.
static void set_item(lua_State *L, const char *key, int list, size_t index) {
  if (index == MODEL_NONE) return;
  lua_rawgeti(L, list, (lua_Integer)index + 1);
  lua_setfield(L, -2, key);
}

static void push_numbers(lua_State *L, const float *numbers, size_t count) {
  lua_createtable(L, (int)count, 0);
  for (size_t i = 0; i < count; i++) {
    lua_pushnumber(L, numbers[i]);
    lua_rawseti(L, -2, (lua_Integer)i + 1);
  }
}

static void set_numbers(lua_State *L, const char *key, const float *numbers, size_t count) {
  push_numbers(L, numbers, count);
  lua_setfield(L, -2, key);
}

static void push_texture(lua_State *L, const ModelTexture *source) {
  static const Wrap wraps[] = {
      [MODEL_REPEAT] = WRAP_REPEAT, [MODEL_CLAMP] = WRAP_CLAMP, [MODEL_MIRROR] = WRAP_MIRROR};
  const Image *image = &source->image;
  TextureSpec spec = {image->width, image->height, .wrap = wraps[source->wrap], .mipmaps = true,
                      .format = image->is_float ? FORMAT_RGBA16F : FORMAT_SRGB8};
  Error error;
  handle_new(L, &texture_type);
  Texture *texture = texture_create(script_context(L)->gpu, spec, &error);
  handle_adopt(L, texture, &error);
  texture_write(texture, 0, image->is_float ? TEXEL_FLOAT : TEXEL_BYTE, image->pixels);
}

static void push_material(lua_State *L, const ModelMaterial *material, int textures) {
  bool has_alpha = material->is_blended || material->cutoff > 0;
  lua_newtable(L);
  set_vector(L, "albedo", material->albedo, has_alpha ? 4 : 3);
  set_vector(L, "emissive", material->emissive, 3);
  set_number(L, "roughness", material->roughness);
  set_number(L, "metallic", material->metallic);
  set_item(L, "texture", textures, material->texture);
  set_item(L, "emissive_texture", textures, material->emissive_texture);
  if (has_alpha) set_string(L, "blend", material->is_blended ? "alpha" : "opaque");
  if (material->cutoff > 0) set_number(L, "cutoff", material->cutoff);
  if (material->is_two_sided) set_string(L, "cull", "none");
  lua_pushboolean(L, material->is_unlit);
  lua_setfield(L, -2, "unlit");
}

static void set_skin(lua_State *L, const ModelShape *shape) {
  lua_newtable(L);
  array_each (const ModelJoint, joint, &shape->skin) {
    lua_pushinteger(L, (lua_Integer)joint->node + 1);
    append(L);
  }
  lua_setfield(L, -2, "joints");
  lua_newtable(L);
  array_each (const ModelJoint, joint, &shape->skin) {
    push_numbers(L, joint->inverse_bind, 16);
    append(L);
  }
  lua_setfield(L, -2, "inverse_binds");
}

static void set_morphs(lua_State *L, const ModelShape *shape) {
  size_t bytes = shape->mesh.vertex_count * sizeof(float[3]);
  lua_newtable(L);
  array_each (const ModelMorph, morph, &shape->morphs) {
    lua_newtable(L);
    if (morph->name[0]) set_string(L, "name", morph->name);
    set_number(L, "weight", morph->weight);
    lua_pushlstring(L, (const char *)morph->positions, bytes);
    lua_setfield(L, -2, "position");
    if (morph->normals) {
      lua_pushlstring(L, (const char *)morph->normals, bytes);
      lua_setfield(L, -2, "normal");
    }
    append(L);
  }
  lua_setfield(L, -2, "morphs");
}

// A part in all but its node. Takes the shape's mesh.
static void push_shape(lua_State *L, const Model *model, ModelShape *shape, int materials) {
  lua_newtable(L);
  if (shape->material != MODEL_NONE)
    set_string(L, "name", model->materials.items[shape->material].name);
  set_item(L, "material", materials, shape->material);
  if (shape->skin.count > 0) set_skin(L, shape);
  if (shape->morphs.count > 0) set_morphs(L, shape);
  push_geometry(L, &shape->mesh);
  lua_setfield(L, -2, "geometry");
}

// Leaves the lists that it works from on the stack, under the parts.
static void push_parts(lua_State *L, Model *model) {
  int textures = lua_gettop(L) + 1, materials = textures + 1, shapes = textures + 2;
  lua_newtable(L);
  array_each (const ModelTexture, texture, &model->textures) {
    if (texture->image.pixels)
      push_texture(L, texture);
    else
      lua_pushboolean(L, false);
    append(L);
  }
  lua_newtable(L);
  array_each (const ModelMaterial, material, &model->materials) {
    push_material(L, material, textures);
    append(L);
  }
  lua_newtable(L);
  array_each (ModelShape, shape, &model->shapes) {
    push_shape(L, model, shape, materials);
    append(L);
  }
  lua_newtable(L);
  array_each (const ModelPart, part, &model->parts) {
    lua_rawgeti(L, shapes, (lua_Integer)part->shape + 1);
    lua_newtable(L);
    for (lua_pushnil(L); lua_next(L, -3); lua_pop(L, 1)) {
      lua_pushvalue(L, -1);
      lua_setfield(L, -4, lua_tostring(L, -3));
    }
    set_integer(L, "node", part->node + 1);
    lua_remove(L, -2);
    append(L);
  }
}

static void push_nodes(lua_State *L, const Model *model) {
  lua_newtable(L);
  array_each (const ModelNode, node, &model->nodes) {
    lua_newtable(L);
    set_string(L, "name", node->name);
    if (node->parent != MODEL_NONE) set_integer(L, "parent", node->parent + 1);
    set_numbers(L, "position", node->position, 3);
    set_numbers(L, "rotation", node->rotation, 4);
    set_numbers(L, "scale", node->scale, 3);
    append(L);
  }
}

static void push_animation(lua_State *L, const ModelAnimation *animation) {
  static const char *const properties[] = {"position", "rotation", "scale", "weights"};
  lua_newtable(L);
  if (animation->name[0]) set_string(L, "name", animation->name);
  lua_newtable(L);
  array_each (const ModelTrack, track, &animation->tracks) {
    lua_newtable(L);
    set_integer(L, "node", track->node + 1);
    set_numbers(L, "times", track->times, track->key_count);
    set_numbers(L, properties[track->property], track->values, track->key_count * track->width);
    append(L);
  }
  lua_setfield(L, -2, "tracks");
}

static void finish_model(void *model) {
  model_free(model);
}

static void warn(const char *path, const char *lines) {
  for (size_t length = 0; *lines; lines += length + 1) {
    length = strcspn(lines, "\n");
    fprintf(stderr, "mote: warning: %s: %.*s\n", path, (int)length, lines);
  }
}

static int read_model(lua_State *L) {
  const char *path = script_push_path(L, 1, PATH_READ);
  if (file_kind(path) != FILE_MODEL)
    script_fail(L, "%s is not a glTF, GLB, OBJ, STL or FBX file; mote.load_geometry reads PLY",
                path);
  Model *model = script_scope(L, sizeof *model, finish_model);
  ModelOptions options = {script_admit_callback, L};
  Error error;
  require_success(L, model_load(model, path, &options, &error), &error);
  warn(path, text_string(&model->warnings));

  push_parts(L, model);
  lua_newtable(L);
  lua_insert(L, -2);
  lua_setfield(L, -2, "parts");
  push_nodes(L, model);
  lua_setfield(L, -2, "nodes");
  lua_newtable(L);
  array_each (const ModelAnimation, animation, &model->animations) {
    push_animation(L, animation);
    append(L);
  }
  lua_setfield(L, -2, "animations");
  return 1;
}

void model_open(lua_State *L) {
  luaL_setfuncs(L, (luaL_Reg[]){{"read_model", read_model}, {0}}, 0);
}
