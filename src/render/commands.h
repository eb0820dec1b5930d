// What `g` records. It holds a reference to all that it names, and touches no GL.
#pragma once

#include "render/geometry.h"
#include "render/material.h"
#include "render/sprite.h"
#include "render/view.h"
#include "sim/particles.h"

typedef enum CommandKind { COMMAND_MESH, COMMAND_PARTICLES, COMMAND_SPRITES } CommandKind;
typedef enum Layer { LAYER_WORLD, LAYER_SCREEN, LAYER_COUNT } Layer;

extern const char *const command_kind_names[], *const layer_names[];

// What a draw of a particle set needs beyond a mesh's.
typedef struct SetDraw {
  Particles *particles;
  Buffer *colors; // may be NULL
  SpriteStyle style;
  Origin origin;
} SetDraw;

typedef struct Command {
  mat4 transform;
  float fill[4]; // linear
  float data[4];
  CommandKind kind;
  Blend blend;        // never BLEND_AUTO
  Geometry *geometry; // NULL for sprites
  Look *look;
  SetDraw *set; // NULL for a mesh
} Command;

// What push and pop save.
typedef struct Pen {
  mat4 transform;
  float fill[4]; // linear
  Buffer *fill_buffer;
  Material *material; // NULL for the default
} Pen;

typedef struct CommandList {
  float background[4], ambient[4]; // sRGB
  Camera camera;
  Array(Light) lights;
  Environment environment;
  ShadowOptions shadows;
  Array(Command) layers[LAYER_COUNT];

  Layer layer;
  Pen pen;
  Array(Pen) saved;
  Look *default_look;
} CommandList;

// Lets go of what was recorded, and keeps the storage. A zeroed list needs this once.
void commands_reset(CommandList *list);
void commands_free(CommandList *list);

bool commands_push(CommandList *list, Error *error);
bool commands_pop(CommandList *list, Error *error);
void commands_fill(CommandList *list, const float srgb[4]);
bool commands_fill_buffer(CommandList *list, Buffer *colors, Error *error);
void commands_use_material(CommandList *list, Material *material);
Look *commands_look(const CommandList *list);
bool commands_light(CommandList *list, Light light, Error *error);

bool commands_mesh(CommandList *list, Geometry *geometry, const float data[4], Error *error);
// Sprites if `geometry` is NULL. `set.colors` is chosen here.
bool commands_set(CommandList *list, Geometry *geometry, Look *look, SetDraw set, Error *error);

// Whether a buffer holds colours, and enough of them for a set that may be NULL.
bool colors_check(const Buffer *colors, const Particles *particles, Error *error);
