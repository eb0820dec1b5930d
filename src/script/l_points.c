// mote.load_particles, mote.load_geometry and particles:save
#include "asset/load.h"
#include "asset/ply.h"
#include "script/fields.h"
#include "script/objects.h"
#include "script/specs.h"

typedef struct Loading {
  Cloud cloud;
  CloudOptions options;
  const char *columns[CLOUD_MOST_FIELDS + 1];
  const char *path;
  Gpu *gpu;
  Specs more; // than the file has
  Particles *particles;
} Loading;

static void finish_loading(void *storage) {
  Loading *loading = storage;
  cloud_free(&loading->cloud);
  object_release(loading->particles);
}

// The options' table keeps the strings alive.
static void read_columns(lua_State *L, int list, Loading *loading) {
  size_t count = check_list(L, list, "columns");
  if (count > CLOUD_MOST_FIELDS) reject(L, list, "columns", "at most %d names", CLOUD_MOST_FIELDS);
  for (size_t i = 0; i < count; i++, lua_pop(L, 1)) {
    lua_rawgeti(L, list, (lua_Integer)i + 1);
    loading->columns[i] = check_string(L, -1, "each of columns");
  }
  loading->options.columns = loading->columns;
}

static Loading *begin_loading(lua_State *L, const Field *fields) {
  static const char *const marks[] = {".", ",", NULL};
  lua_settop(L, 2);
  default_to_table(L, 2, "the options");
  float color_range = 0;
  fields_read(L, 2, fields, &color_range);

  Loading *loading = script_scope(L, sizeof *loading, finish_loading);
  loading->path = script_push_path(L, 1, PATH_READ);
  loading->options.color_range = color_range;
  int decimal = push_field(L, 2, "decimal"), columns = push_field(L, 2, "columns");
  if (decimal) loading->options.decimal_mark = *marks[check_choice(L, decimal, "decimal", marks)];
  if (columns) read_columns(L, columns, loading);
  if ((decimal || columns) && file_kind(loading->path) != FILE_TABLE)
    script_fail(L, "the options columns and decimal are only for tables, such as CSV and XYZ");
  return loading;
}

static void load(lua_State *L, Loading *loading) {
  Error error;
  if (!load_cloud(&loading->cloud, loading->path, &loading->options,
                  (ModelOptions){script_admit_callback, L}, &error))
    script_raise(L, &error);
}

static void push_origin(lua_State *L, const Cloud *cloud) {
  push_vector(L, (float[3]){0}, 3);
  for (int i = 0; i < 3; i++) {
    lua_pushnumber(L, cloud->origin[i]);
    lua_rawseti(L, -2, i + 1);
  }
}

static bool add_more(const Specs *more, const Mesh *mesh, AttributeSpec *specs, size_t *count,
                     Error *error) {
  for (size_t i = 0; i < more->count; i++) {
    const AttributeSpec *spec = &more->items[i];
    const Column *column = mesh_column(mesh, spec->name);
    if (!column) specs[(*count)++] = *spec;
    if (column && column->type != spec->type)
      return error_set(error, "the attribute '%s' is a %s, but the file's is a %s", spec->name,
                       element_type_names[spec->type], element_type_names[column->type]);
  }
  return true;
}

static bool make_particles(Loading *loading, const Cloud *cloud, Error *error) {
  size_t count = cloud->mesh.columns.count;
  AttributeSpec *specs = memory_new((count + loading->more.count) * sizeof *specs);
  for (size_t i = 0; i < count; i++) {
    const Column *column = &cloud->mesh.columns.items[i];
    specs[i] = attribute_spec(column->name, column->type);
    if (i < cloud->defaults.count) specs[i].initial = cloud->defaults.items[i];
  }
  if (add_more(&loading->more, &cloud->mesh, specs, &count, error))
    loading->particles = particles_create(loading->gpu, cloud->count, specs, count, NULL, error);
  free(specs);
  if (!loading->particles) error_prefix(error, "cannot load %s: ", loading->path);
  return loading->particles;
}

// Each batch goes straight to the GPU, so the points are never in memory twice.
static bool upload_batch(void *context, const Cloud *cloud, size_t first, Error *error) {
  Loading *loading = context;
  if (!loading->particles && !make_particles(loading, cloud, error)) return false;
  for (size_t i = 0; i < cloud->mesh.columns.count; i++)
    buffer_write(loading->particles->attributes.items[i].buffer, first, cloud->mesh.vertex_count,
                 cloud->mesh.columns.items[i].words);
  return true;
}

static int load_particles(lua_State *L) {
  static const Field fields[] = {
      {"color_range", FIELD_POSITIVE}, {"columns"}, {"decimal"}, {"attributes"}, {"defaults"}, {0}};
  Loading *loading = begin_loading(L, fields);
  int attributes = push_field(L, 2, "attributes"), defaults = push_field(L, 2, "defaults");
  if (attributes) specs_read(L, attributes, &loading->more);
  specs_start_alive(&loading->more);
  if (defaults) specs_read_defaults(L, defaults, &loading->more);
  loading->gpu = script_context(L)->gpu;
  loading->options.sink = upload_batch;
  loading->options.context = loading;
  load(L, loading);
  loading->particles->head = loading->cloud.head;
  handle_new(L, &particles_type);
  handle_adopt(L, object_retain(loading->particles), NULL);
  push_origin(L, &loading->cloud);
  return 2;
}

// A saved set may lack a position, or have given a usual name to something else.
static void check_drawable(lua_State *L, const char *path, const Mesh *mesh) {
  static const Builtin usual[] = {BUILTIN_POSITION, BUILTIN_NORMAL, BUILTIN_UV, BUILTIN_COLOR};
  for (size_t i = 0; i < COUNT_OF(usual); i++) {
    const AttributeSpec *spec = &builtin_attributes[usual[i]];
    const Column *column = mesh_column(mesh, spec->name);
    if (column ? column->type != spec->type : usual[i] == BUILTIN_POSITION)
      script_fail(L, "%s cannot be a geometry: it needs '%s' to be a %s", path, spec->name,
                  element_type_names[spec->type]);
  }
  array_each (const Column, column, &mesh->columns)
    if (!attribute_name_is_valid(column->name))
      script_fail(L, "%s cannot be a geometry: '%s' cannot name an attribute", path, column->name);
}

static int load_geometry(lua_State *L) {
  static const Field fields[] = {{"color_range", FIELD_POSITIVE}, {"columns"}, {"decimal"}, {0}};
  Loading *loading = begin_loading(L, fields);
  load(L, loading);
  check_drawable(L, loading->path, &loading->cloud.mesh);
  push_geometry(L, &loading->cloud.mesh);
  push_origin(L, &loading->cloud);
  return 2;
}

static int save(lua_State *L) {
  const Particles *particles = handle_self(L, &particles_type);
  const char *path = script_push_path(L, 2, PATH_WRITE);
  Cloud *cloud = &((Loading *)script_scope(L, sizeof(Loading), finish_loading))->cloud;
  cloud->mesh.vertex_count = particles->capacity;
  cloud->head = particles->head;
  Error error;
  array_each (const Attribute, attribute, &particles->attributes) {
    Word *words = mesh_add_column(&cloud->mesh, attribute->name, attribute->buffer->type, &error);
    require_success(L, words, &error);
    buffer_read(attribute->buffer, 0, particles->capacity, words);
    array_push(&cloud->defaults, attribute->initial);
  }
  require_success(L, ply_save(cloud, path, &error), &error);
  return 0;
}

void points_open(lua_State *L) {
  handle_extend(L, &particles_type, (luaL_Reg[]){{"save", save}, {0}});
  luaL_setfuncs(
      L, (luaL_Reg[]){{"load_particles", load_particles}, {"load_geometry", load_geometry}, {0}},
      0);
}
