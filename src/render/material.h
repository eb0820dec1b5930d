// How a surface looks. A Look never changes once it is sealed, so a recorded draw can hold it; a
// Material is what a script holds, and changes by taking a new Look.
#pragma once

#include "gpu/uniforms.h"

typedef enum Blend {
  BLEND_AUTO, // alpha if a plain colour is translucent, and opaque otherwise
  BLEND_OPAQUE,
  BLEND_ALPHA,
  BLEND_PREMULTIPLIED,
  BLEND_ADD,
  BLEND_MULTIPLY,
  BLEND_SCREEN,
  BLEND_EQUATION, // has no name
} Blend;

extern const char *const blend_names[]; // ends in NULL

typedef enum Choice { CHOICE_AUTO, CHOICE_NO, CHOICE_YES } Choice;

// The textures beside the base one. shaders/render/maps.glsl reads them.
typedef enum Map { MAP_SPECULAR, MAP_EMISSIVE, MAP_LIGHT, MAP_COUNT } Map;
typedef enum GlowSource { GLOW_PLAIN, GLOW_LIGHTMAP, GLOW_LIGHTMAP_ALPHA } GlowSource;

extern const char *const map_names[MAP_COUNT];
extern const char *const glow_source_names[]; // ends in NULL

// Compared as bytes. Colours are sRGB.
typedef struct LookValues {
  float albedo[4], emissive[4], specular[4];
  float lightmap_offset[2], lightmap_scale[2];
  float roughness, metallic, alpha, glow;
  float cutoff; // 0 keeps every pixel
  float soft;   // the distance over which it fades in front of the scene
  float bias;   // how much nearer it counts as, among transparent draws
  float reach;  // how far `vertex` may move a vertex
  Blend blend;
  BlendEquation equation;
  Cull cull;
  Choice depth_write;
  GlowSource glow_from;
  bool has_emissive; // until a script names one, an emissive texture shines as it is
  bool unlit, depth_test, sort, compact;
  bool sky, fog, character, rim, cast_shadows, receive_shadows;
} LookValues;

// The line of a script that an error found while rendering belongs to.
typedef struct Origin {
  char *file;
  long line;
} Origin;

typedef struct Look {
  Object object;
  LookValues values;
  Buffer *colors; // for each particle
  Texture *texture, *maps[MAP_COUNT];
  Glsl *vertex, *surface;
  Uniforms uniforms;
  Origin origin;
  uint64_t hash;
  bool reads_scene_depth;
} Look;

// Gives a Look to change and then seal: a copy of `model`, or the default if that is NULL.
Look *look_draft(const Look *model);
bool look_seal(Look *look, Error *error);
bool looks_equal(const Look *a, const Look *b);
bool look_has_maps(const Look *look);
// In the world, with the blend that a draw settled on.
bool look_writes_depth(const Look *look, Blend blend);

typedef struct Material {
  Object object;
  Look *look;
} Material;

// Both take their own reference.
Material *material_create(Look *look);
void material_set(Material *material, Look *look);
