// mote.material
#include "script/fields.h"
#include "script/objects.h"

const HandleType material_type = {"material", "Material"};

#define VALUE(member, kind)                                                                        \
  { #member, FIELD_##kind, offsetof(LookValues, member) }

static const Field fields[] = {
    VALUE(emissive, COLOR),
    VALUE(specular, COLOR),
    VALUE(lightmap_offset, VEC2),
    VALUE(lightmap_scale, VEC2),
    VALUE(glow, NOT_NEGATIVE),
    VALUE(roughness, NOT_NEGATIVE),
    VALUE(metallic, NOT_NEGATIVE),
    VALUE(alpha, FINITE),
    VALUE(cutoff, NOT_NEGATIVE),
    VALUE(soft, NOT_NEGATIVE),
    VALUE(bias, FINITE),
    VALUE(reach, NOT_NEGATIVE),
    VALUE(unlit, BOOLEAN),
    VALUE(depth_test, BOOLEAN),
    VALUE(sort, BOOLEAN),
    VALUE(compact, BOOLEAN),
    VALUE(sky, BOOLEAN),
    VALUE(fog, BOOLEAN),
    VALUE(character, BOOLEAN),
    VALUE(rim, BOOLEAN),
    VALUE(cast_shadows, BOOLEAN),
    VALUE(receive_shadows, BOOLEAN),
    {"cull", FIELD_CHOICE, offsetof(LookValues, cull), cull_names},
    {"glow_from", FIELD_CHOICE, offsetof(LookValues, glow_from), glow_source_names},
    {"albedo"},
    {"blend"},
    {"depth_write"},
    {"texture"},
    {"specular_texture"},
    {"emissive_texture"},
    {"lightmap"},
    {"vertex"},
    {"surface"},
    {"uniforms"},
    {0}};

static const Field equation_fields[] = {
    {"operation", FIELD_CHOICE, offsetof(BlendEquation, operation), blend_operation_names},
    {"source", FIELD_CHOICE, offsetof(BlendEquation, source), blend_factor_names},
    {"destination", FIELD_CHOICE, offsetof(BlendEquation, destination), blend_factor_names},
    {0}};

static void release_look(void *storage) {
  object_release(*(Look **)storage);
}

Look *look_in_scope(lua_State *L, const Look *model) {
  Look **look = script_scope(L, sizeof(Look *), release_look);
  return *look = look_draft(model);
}

// A buffer takes the place of the colour, and the other way round.
static void read_albedo_option(lua_State *L, int options, Look *look) {
  int albedo = push_field(L, options, "albedo");
  if (!albedo) return;
  Buffer *colors = handle_test(L, albedo, &buffer_type);
  Error error;
  require_success(L, !colors || colors_check(colors, NULL, &error), &error);
  for (size_t i = 0; i < 4; i++) look->values.albedo[i] = 1;
  if (!colors) check_color(L, albedo, "albedo", look->values.albedo);
  object_release(look->colors);
  look->colors = object_retain(colors);
}

void read_blend_option(lua_State *L, int options, Look *look) {
  int blend = push_field(L, options, "blend");
  if (!blend) return;
  LookValues *values = &look->values;
  if (lua_istable(L, blend)) {
    values->blend = BLEND_EQUATION;
    values->equation = (BlendEquation){OPERATION_ADD, FACTOR_ONE, FACTOR_ONE};
    fields_read(L, blend, equation_fields, &values->equation);
  } else {
    values->blend = (Blend)check_choice(L, blend, "blend", blend_names);
    values->equation = (BlendEquation){0};
  }
}

static void read_texture(lua_State *L, int options, const char *name, Texture **held) {
  int given = push_field(L, options, name);
  if (!given) return;
  Texture *texture = lua_toboolean(L, given) ? handle_check(L, given, &texture_type, name) : NULL;
  object_release(*held);
  *held = object_retain(texture);
}

void read_texture_option(lua_State *L, int options, Look *look) {
  read_texture(L, options, "texture", &look->texture);
}

void read_depth_write_option(lua_State *L, int options, Look *look) {
  int given = push_field(L, options, "depth_write");
  if (!given) return;
  if (lua_type(L, given) == LUA_TSTRING && string_equal(lua_tostring(L, given), "auto"))
    look->values.depth_write = CHOICE_AUTO;
  else
    look->values.depth_write = check_boolean(L, given, "depth_write") ? CHOICE_YES : CHOICE_NO;
}

static void read_code_option(lua_State *L, int options, const char *name, Glsl **code) {
  int given = push_field(L, options, name);
  if (!given) return;
  Glsl *glsl = lua_toboolean(L, given) ? check_glsl(L, given, name, false) : NULL;
  object_release(*code);
  *code = glsl;
}

static Look *changed_look(lua_State *L, int options, const Look *model) {
  luaL_checkstack(L, COUNT_OF(fields), NULL); // what is read stays on the stack
  Look *look = look_in_scope(L, model);
  fields_read(L, options, fields, &look->values);
  read_albedo_option(L, options, look);
  read_blend_option(L, options, look);
  read_texture_option(L, options, look);
  for (Map map = 0; map < MAP_COUNT; map++)
    read_texture(L, options, map_names[map], &look->maps[map]);
  if (push_field(L, options, "emissive")) look->values.has_emissive = true;
  read_depth_write_option(L, options, look);
  read_code_option(L, options, "vertex", &look->vertex);
  read_code_option(L, options, "surface", &look->surface);
  uniforms_drop_undeclared(&look->uniforms, look->vertex, look->surface);
  int uniforms = push_field(L, options, "uniforms");
  if (uniforms) uniforms_put_all(&look->uniforms, check_uniforms(L, uniforms));

  Origin origin = script_origin(L);
  look->origin = (Origin){string_copy(origin.file), origin.line};
  Error error;
  require_success(L, look_seal(look, &error), &error);
  return look;
}

static int push_material(lua_State *L, int options, const Look *model) {
  default_to_table(L, options, "the options");
  Look *look = changed_look(L, options, model);
  handle_new(L, &material_type);
  handle_adopt(L, material_create(look), NULL);
  return 1;
}

static int create(lua_State *L) {
  return push_material(L, 1, NULL);
}

static int copy(lua_State *L) {
  return push_material(L, 2, ((Material *)handle_self(L, &material_type))->look);
}

static int set(lua_State *L) {
  Material *material = handle_self(L, &material_type);
  check_table(L, 2, "the options");
  material_set(material, changed_look(L, 2, material->look));
  lua_pushvalue(L, 1);
  return 1;
}

static void push_blend(lua_State *L, const LookValues *values) {
  if (values->blend != BLEND_EQUATION) {
    lua_pushstring(L, blend_names[values->blend]);
    return;
  }
  lua_newtable(L);
  for (const Field *field = equation_fields; field->name; field++) {
    field_push(L, field, &values->equation);
    lua_setfield(L, -2, field->name);
  }
}

// NULL if the field is not a texture.
static Texture *const *texture_field(const Look *look, const char *name) {
  for (Map map = 0; map < MAP_COUNT; map++)
    if (string_equal(name, map_names[map])) return &look->maps[map];
  return string_equal(name, "texture") ? &look->texture : NULL;
}

static void push_look_field(lua_State *L, const Look *look, const Field *field) {
  const char *name = field->name;
  const LookValues *values = &look->values;
  const Glsl *code = string_equal(name, "vertex") ? look->vertex : look->surface;
  if (field->kind != FIELD_OTHER)
    field_push(L, field, values);
  else if (string_equal(name, "albedo") && look->colors)
    handle_push(L, &buffer_type, look->colors);
  else if (string_equal(name, "albedo"))
    push_vector(L, values->albedo, 4);
  else if (string_equal(name, "blend"))
    push_blend(L, values);
  else if (string_equal(name, "depth_write") && values->depth_write == CHOICE_AUTO)
    lua_pushliteral(L, "auto");
  else if (string_equal(name, "depth_write"))
    lua_pushboolean(L, values->depth_write == CHOICE_YES);
  else if (texture_field(look, name))
    handle_push(L, &texture_type, *texture_field(look, name));
  else if (string_equal(name, "uniforms"))
    push_uniforms(L, &look->uniforms);
  else
    lua_pushstring(L, code ? code->given : NULL);
}

void push_look(lua_State *L, const Look *look) {
  lua_newtable(L);
  for (const Field *field = fields; field->name; field++) {
    push_look_field(L, look, field);
    lua_setfield(L, -2, field->name);
  }
}

static int get(lua_State *L) {
  const Material *material = handle_self(L, &material_type);
  push_look_field(L, material->look, field_named(L, fields, check_string(L, 2, "the field")));
  return 1;
}

static int release(lua_State *L) {
  return handle_release(L, &material_type);
}

void material_open(lua_State *L) {
  static const luaL_Reg methods[] = {
      {"set", set}, {"get", get}, {"copy", copy}, {"release", release}, {0}};
  handle_register(L, &material_type, methods, NULL);
  luaL_setfuncs(L, (luaL_Reg[]){{"material", create}, {0}}, 0);
}
