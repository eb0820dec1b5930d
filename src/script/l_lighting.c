// The methods of `g` that light a frame and fill its air.
#include "base/color.h"
#include "script/fields.h"
#include "script/objects.h"

#include <cglm/cglm.h>

enum { USUAL_SHADOW_RESOLUTION = 2048 };

typedef struct LightOptions {
  vec3 place;
  float color[4], intensity, rim;
} LightOptions;

// Its resolution is 0 if the light's options ask for none.
static ShadowOptions check_shadows(lua_State *L, int light_options) {
  static const Field fields[] = {{"resolution", FIELD_COUNT, offsetof(ShadowOptions, resolution)},
                                 {"center", FIELD_VEC3, offsetof(ShadowOptions, center)},
                                 {"radius", FIELD_POSITIVE, offsetof(ShadowOptions, radius)},
                                 {0}};
  int given = push_field(L, light_options, "shadows");
  if (!given || !lua_toboolean(L, given)) return (ShadowOptions){0};
  ShadowOptions options = {.resolution = USUAL_SHADOW_RESOLUTION};
  if (lua_isboolean(L, given)) return options;
  if (!lua_istable(L, given)) reject(L, given, "shadows", "true, false or a table of options");
  fields_read(L, given, fields, &options);
  options.has_center = push_field(L, given, "center");
  uint32_t most = gpu_limits(script_context(L)->gpu)->texture_size;
  if (options.resolution > most)
    script_fail(L, "this driver's shadows have a resolution of at most %u, not %u", most,
                options.resolution);
  return options;
}

int graphics_light(lua_State *L) {
  static const Field fields[] = {{"direction", FIELD_VEC3, offsetof(LightOptions, place)},
                                 {"position", FIELD_VEC3, offsetof(LightOptions, place)},
                                 {"color", FIELD_COLOR, offsetof(LightOptions, color)},
                                 {"intensity", FIELD_FINITE, offsetof(LightOptions, intensity)},
                                 {"rim", FIELD_NOT_NEGATIVE, offsetof(LightOptions, rim)},
                                 {"shadows"},
                                 {0}};
  CommandList *list = graphics_self(L);
  LightOptions options = {.color = {1, 1, 1, 1}, .intensity = 1};
  fields_read(L, 2, fields, &options);
  bool is_point = push_field(L, 2, "position");
  if (is_point == (push_field(L, 2, "direction") != 0))
    script_fail(L, "a light needs either a direction or a position");
  float length = glm_vec3_norm(options.place);
  if (!is_point && !isnormal(length)) script_fail(L, "a light's direction must have a length");
  ShadowOptions shadows = check_shadows(L, 2);
  if (shadows.resolution && is_point) script_fail(L, "only a light with a direction casts shadows");
  if (shadows.resolution && list->shadows.resolution)
    script_fail(L, "only one light in a frame casts shadows");

  Light made = {.place[3] = is_point, .rim = options.rim};
  glm_vec3_divs(options.place, is_point ? 1 : -length, made.place);
  color_to_linear(options.color, options.color);
  glm_vec3_scale(options.color, options.intensity, made.color);
  shadows.light = (uint32_t)list->lights.count;
  Error error;
  require_success(L, commands_light(list, made, &error), &error);
  if (shadows.resolution) list->shadows = shadows;
  return 0;
}

static bool turns_off(lua_State *L) {
  return lua_isboolean(L, 2) && !lua_toboolean(L, 2);
}

// Fog that names no colour hides things in the background so far.
static void read_fog(lua_State *L, const Field *fields, void *fog, float color[4]) {
  glm_vec4_ucopy(graphics_self(L)->background, color);
  default_to_table(L, 2, "the options");
  fields_read(L, 2, fields, fog);
  color_to_linear(color, color);
}

int graphics_fog(lua_State *L) {
  static const Field fields[] = {{"color", FIELD_COLOR, offsetof(Fog, color)},
                                 {"near", FIELD_FINITE, offsetof(Fog, near)},
                                 {"far", FIELD_FINITE, offsetof(Fog, far)},
                                 {"least", FIELD_NOT_NEGATIVE, offsetof(Fog, least)},
                                 {"most", FIELD_NOT_NEGATIVE, offsetof(Fog, most)},
                                 {0}};
  CommandList *list = graphics_self(L);
  Fog fog = {.far = 100, .most = turns_off(L) ? 0 : 1};
  if (!turns_off(L)) read_fog(L, fields, &fog, fog.color);
  if (fog.far <= fog.near)
    script_fail(L, "the fog's far (%g) must be beyond its near (%g)", fog.far, fog.near);
  if (fog.least > fog.most || fog.most > 1)
    script_fail(L, "the fog's least (%g) and most (%g) must be in that order, from 0 to 1",
                fog.least, fog.most);
  list->environment.fog = fog;
  return 0;
}

int graphics_height_fog(lua_State *L) {
  static const Field fields[] = {{"color", FIELD_COLOR, offsetof(HeightFog, color)},
                                 {"height", FIELD_FINITE, offsetof(HeightFog, height)},
                                 {"falloff", FIELD_POSITIVE, offsetof(HeightFog, falloff)},
                                 {"density", FIELD_NOT_NEGATIVE, offsetof(HeightFog, density)},
                                 {0}};
  CommandList *list = graphics_self(L);
  HeightFog fog = {.falloff = 1, .density = turns_off(L) ? 0 : 0.1F};
  if (!turns_off(L)) read_fog(L, fields, &fog, fog.color);
  list->environment.height_fog = fog;
  return 0;
}
