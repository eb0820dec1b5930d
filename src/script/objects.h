// The objects that scripts use, and what their binding files offer each other. Each *_open adds
// its names to the table on top of the stack.
#pragma once

#include "asset/image.h"
#include "render/renderer.h"
#include "script/handle.h"

extern const HandleType buffer_type, geometry_type, particles_type, kernel_type, image_type,
    texture_type, material_type, target_type, graphics_type;

void buffer_open(lua_State *L);
void geometry_open(lua_State *L);
void particles_open(lua_State *L);
void kernel_open(lua_State *L);
void sort_open(lua_State *L);
void image_open(lua_State *L);
void font_open(lua_State *L);
void texture_open(lua_State *L);
void material_open(lua_State *L);
void camera_open(lua_State *L);
void graphics_open(lua_State *L);
void target_open(lua_State *L);
void points_open(lua_State *L);
void model_open(lua_State *L);
void surface_open(lua_State *L);
// These are for the runtime's private table.
void core_open(lua_State *L);
void transaction_open(lua_State *L);

// Storage for a mesh that is freed if the binding raises.
Mesh *mesh_in_scope(lua_State *L);
// Takes the mesh, and pushes a geometry.
Geometry *push_geometry(lua_State *L, Mesh *mesh);
// Raises if there is none, with the nearest name.
const Column *require_column(lua_State *L, const Mesh *mesh, const char *name);

typedef struct Picture {
  Object object;
  Image image;
} Picture;

// Pushes an image with no pixels yet.
Image *push_image(lua_State *L);
// The `size` among the options: a width, a height, and perhaps a depth, which is left as it is
// otherwise. Gives their number.
size_t check_size_option(lua_State *L, int options, size_t most_axes, uint32_t size[3]);

// The table of uniforms at `index`, which may be nil, for as long as the binding runs.
const Uniforms *check_uniforms(lua_State *L, int index);
void push_uniforms(lua_State *L, const Uniforms *uniforms);
// GLSL from the string at `index`, or from the file that it names. The caller releases it.
Glsl *check_glsl(lua_State *L, int index, const char *name, bool is_path);

// Where the script is. The file's name lasts until the binding returns.
Origin script_origin(lua_State *L);
// A copy of `model` (NULL for the default), to change and seal before the binding returns.
Look *look_in_scope(lua_State *L, const Look *model);
// Each reads the option of its name, if the table has it.
void read_blend_option(lua_State *L, int options, Look *look);
void read_texture_option(lua_State *L, int options, Look *look);
void read_depth_write_option(lua_State *L, int options, Look *look);
// Pushes a table of all its fields.
void push_look(lua_State *L, const Look *look);

Camera check_camera(lua_State *L, int index);
// Fills the table on top of the stack.
void fill_camera(lua_State *L, const Camera *camera);

// core.rehearse(target, draw) is target:draw, but gives true if it could leave the rendering out.
int target_rehearse(lua_State *L);

// `g` is a second handle of a target, which lasts for one draw.
CommandList *graphics_self(lua_State *L);
// Methods of `g` that have files of their own.
int graphics_sprites(lua_State *L);
int graphics_commands(lua_State *L);
int graphics_light(lua_State *L);
int graphics_fog(lua_State *L);
int graphics_height_fog(lua_State *L);
