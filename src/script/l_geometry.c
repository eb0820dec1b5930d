// mote.geometry, the shapes, and mote.levels
#include "asset/shapes.h"
#include "base/suggest.h"
#include "script/elements.h"
#include "script/objects.h"

#include <string.h>

const HandleType geometry_type = {"geometry", "Geometry"};

static void finish_mesh(void *mesh) {
  mesh_free(mesh);
}

Mesh *mesh_in_scope(lua_State *L) {
  return script_scope(L, sizeof(Mesh), finish_mesh);
}

Geometry *push_geometry(lua_State *L, Mesh *mesh) {
  size_t bytes = mesh->index_count * sizeof *mesh->indices;
  array_each (const Column, column, &mesh->columns)
    bytes += mesh->vertex_count * element_bytes(column->type);
  Error error;
  handle_new(L, &geometry_type);
  Geometry *geometry = geometry_create(mesh, &error);
  handle_adopt(L, geometry, &error);
  script_charge(L, bytes);
  return geometry;
}

// Leaves room for the longest list of arguments, so that missing ones read as nil.
static Mesh *begin_shape(lua_State *L) {
  lua_settop(L, 4);
  return mesh_in_scope(L);
}

static int end_shape(lua_State *L, bool made, Mesh *mesh, const Error *error) {
  require_success(L, made, error);
  push_geometry(L, mesh);
  return 1;
}

static int box(lua_State *L) {
  Mesh *mesh = begin_shape(L);
  float width = optional_finite(L, 1, "width", 1);
  float height = optional_finite(L, 2, "height", width);
  float depth = optional_finite(L, 3, "depth", width);
  Error error;
  return end_shape(L, shape_box(mesh, width, height, depth, &error), mesh, &error);
}

static int sphere(lua_State *L) {
  Mesh *mesh = begin_shape(L);
  float radius = optional_finite(L, 1, "radius", 0.5F);
  uint32_t segments = optional_count(L, 2, "segments", 24);
  uint32_t rings = optional_count(L, 3, "rings", (segments + 1) / 2);
  Error error;
  return end_shape(L, shape_sphere(mesh, radius, segments, rings, &error), mesh, &error);
}

static int grid(lua_State *L) {
  Mesh *mesh = begin_shape(L);
  uint32_t nx = check_count(L, 1, "nx");
  uint32_t ny = optional_count(L, 2, "ny", 1);
  uint32_t nz = optional_count(L, 3, "nz", 1);
  float spacing = optional_finite(L, 4, "spacing", 1);
  Error error;
  return end_shape(L, shape_grid(mesh, nx, ny, nz, spacing, &error), mesh, &error);
}

static int plane(lua_State *L) {
  Mesh *mesh = begin_shape(L);
  float width = optional_finite(L, 1, "width", 1);
  float depth = optional_finite(L, 2, "depth", width);
  uint32_t across = optional_count(L, 3, "x_segments", 1);
  uint32_t along = optional_count(L, 4, "z_segments", across);
  Error error;
  return end_shape(L, shape_plane(mesh, width, depth, across, along, &error), mesh, &error);
}

static int round_shape(lua_State *L, bool (*shape)(Mesh *, float, float, uint32_t, Error *)) {
  Mesh *mesh = begin_shape(L);
  float radius = optional_finite(L, 1, "radius", 0.5F);
  float height = optional_finite(L, 2, "height", 2 * radius);
  uint32_t segments = optional_count(L, 3, "segments", 24);
  Error error;
  return end_shape(L, shape(mesh, radius, height, segments, &error), mesh, &error);
}

static int cylinder(lua_State *L) {
  return round_shape(L, shape_cylinder);
}

static int cone(lua_State *L) {
  return round_shape(L, shape_cone);
}

static int torus(lua_State *L) {
  Mesh *mesh = begin_shape(L);
  float radius = optional_finite(L, 1, "radius", 0.5F);
  float tube = optional_finite(L, 2, "tube_radius", radius / 4);
  uint32_t segments = optional_count(L, 3, "segments", 32);
  uint32_t sides = optional_count(L, 4, "sides", 16);
  Error error;
  return end_shape(L, shape_torus(mesh, radius, tube, segments, sides, &error), mesh, &error);
}

static void read_indices(lua_State *L, int index, Mesh *mesh) {
  Elements given = check_elements(L, index, "indices", ELEMENT_UINT);
  if (given.count % 3 != 0)
    script_fail(L, "indices come three to a triangle, but there are %zu", given.count);
  Error error;
  uint32_t *indices = mesh_add_indices(mesh, given.count, &error);
  require_success(L, indices, &error);
  for (size_t i = 0; i < given.count; i++) {
    indices[i] = given.words[i].u - 1;
    if (indices[i] >= mesh->vertex_count)
      script_fail(L, "item %zu of indices is %u, but the vertices run from 1 to %zu", i + 1,
                  given.words[i].u, mesh->vertex_count);
  }
}

// Any other name is an attribute of the script's own, unless it is one slip from a known one.
static ElementType column_type(lua_State *L, int index, const char *name, size_t count) {
  static const char *const known[] = {"position", "normal", "uv", "color", "indices"};
  Suggestion suggestion = {.wrong = name};
  for (size_t i = 0; i < COUNT_OF(known); i++) {
    if (string_equal(name, known[i])) return attribute_builtin(name)->type;
    suggestion_offer(&suggestion, known[i]);
  }
  bool is_numbered = strspn(name + strlen(name) - (name[0] != 0), "0123456789") > 0; // uv2
  bool is_slip = suggestion.distance == 1 && strlen(name) > 2 && !is_numbered;
  Error error;
  if (is_slip && !push_field(L, 1, suggestion.nearest))
    require_success(L, suggestion_fail(&suggestion, "option", &error), &error);
  if (!attribute_name_is_valid(name))
    script_fail(L, "'%s' cannot name an attribute: use letters, digits and _", name);
  return infer_element_type(L, index, name, count);
}

static void read_column(lua_State *L, const char *name, Mesh *mesh) {
  int top = lua_gettop(L);
  int index = push_field(L, 1, name);
  if (!index) script_fail(L, "a geometry needs '%s'", name);
  ElementType type = column_type(L, index, name, mesh->vertex_count);
  Elements given = check_elements(L, index, name, type);
  if (mesh->columns.count == 0) mesh->vertex_count = given.count;
  if (given.count != mesh->vertex_count)
    script_fail(L, "%s has %zu elements, but position has %zu", name, given.count,
                mesh->vertex_count);
  Error error;
  Word *words = mesh_add_column(mesh, name, type, &error);
  require_success(L, words, &error);
  memcpy(words, given.words, given.count * element_bytes(type));
  lua_settop(L, top);
}

static int create(lua_State *L) {
  lua_settop(L, 1);
  size_t count = push_sorted_keys(L, 1, "the options", 0);
  Mesh *mesh = mesh_in_scope(L);
  read_column(L, "position", mesh);
  for (size_t i = 0; i < count; i++) {
    const char *name = key_at(L, 2, i);
    if (!string_equal(name, "position") && !string_equal(name, "indices"))
      read_column(L, name, mesh);
  }
  int indices = push_field(L, 1, "indices");
  if (indices) read_indices(L, indices, mesh);
  bool implies_triangles = !indices && mesh->vertex_count % 3 == 0;
  push_geometry(L, mesh)->implies_triangles = implies_triangles;
  return 1;
}

static int create_levels(lua_State *L) {
  lua_settop(L, 2);
  size_t count = check_list(L, 1, "the levels");
  if (count < 1 || count > MAX_LEVELS) reject(L, 1, "the levels", "1 to %d geometries", MAX_LEVELS);
  float below[MAX_LEVELS];
  check_vector(L, 2, "the list of sizes", count - 1, below);
  Geometry *levels[MAX_LEVELS];
  for (size_t i = 0; i < count; i++) {
    lua_rawgeti(L, 1, (lua_Integer)i + 1);
    levels[i] = handle_check(L, -1, &geometry_type, "each level");
  }
  Error error;
  handle_new(L, &geometry_type);
  handle_adopt(L, geometry_with_levels(levels, below, count, &error), &error);
  return 1;
}

static const Geometry *finest(lua_State *L) {
  return ((Geometry *)handle_self(L, &geometry_type))->levels[0];
}

static int get_count(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)finest(L)->mesh.vertex_count);
  return 1;
}

static int get_bounds(lua_State *L) {
  const Geometry *geometry = finest(L);
  push_vector(L, geometry->least, 3);
  push_vector(L, geometry->most, 3);
  return 2;
}

static int get_attributes(lua_State *L) {
  const Mesh *mesh = &finest(L)->mesh;
  lua_newtable(L);
  array_each (const Column, column, &mesh->columns)
    set_string(L, column->name, element_type_names[column->type]);
  return 1;
}

static void push_indices(lua_State *L, const Geometry *geometry) {
  size_t count = geometry_range(geometry, false).count;
  lua_createtable(L, (int)count, 0);
  for (size_t i = 0; i < count; i++) {
    size_t vertex = geometry->implies_triangles ? i : geometry->mesh.indices[i];
    lua_pushinteger(L, (lua_Integer)vertex + 1);
    lua_rawseti(L, -2, (lua_Integer)i + 1);
  }
}

const Column *require_column(lua_State *L, const Mesh *mesh, const char *name) {
  const Column *column = mesh_column(mesh, name);
  if (column) return column;
  Suggestion suggestion = {.wrong = name};
  suggestion_offer(&suggestion, "indices");
  array_each (const Column, other, &mesh->columns) suggestion_offer(&suggestion, other->name);
  Error error;
  suggestion_fail(&suggestion, "attribute", &error);
  script_raise(L, &error);
}

static int read_attribute(lua_State *L) {
  const Geometry *geometry = finest(L);
  const char *name = check_string(L, 2, "the attribute");
  if (string_equal(name, "indices")) return push_indices(L, geometry), 1;
  const Column *column = require_column(L, &geometry->mesh, name);
  push_elements(L, column->type, column->words, geometry->mesh.vertex_count);
  return 1;
}

static int release(lua_State *L) {
  return handle_release(L, &geometry_type);
}

void geometry_open(lua_State *L) {
  static const luaL_Reg methods[] = {{"count", get_count},           {"bounds", get_bounds},
                                     {"attributes", get_attributes}, {"read", read_attribute},
                                     {"release", release},           {0}};
  static const luaL_Reg functions[] = {{"geometry", create}, {"levels", create_levels},
                                       {"box", box},         {"sphere", sphere},
                                       {"grid", grid},       {"plane", plane},
                                       {"cone", cone},       {"cylinder", cylinder},
                                       {"torus", torus},     {0}};
  handle_register(L, &geometry_type, methods, NULL);
  luaL_setfuncs(L, functions, 0);
}
