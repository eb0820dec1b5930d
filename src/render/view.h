// The camera and lights of one pass, laid out as shaders/render/view.glsl reads them.
#pragma once

#include "render/camera.h"
#include "render/environment.h"
#include "render/shadow.h"

#include <stddef.h>
#include <stdint.h>

enum { MAX_LIGHTS = 256 };

typedef struct Light {
  float place[4]; // w = 1: a position. w = 0: the direction towards the light
  float color[3]; // linear, times its intensity
  float rim;
} Light;

typedef struct View {
  CameraMatrices matrices;
  mat4 world_view_projection; // of the world's camera, on the screen too
  vec3 position;
  float orthographic;
  vec3 forward;
  float pixel_scale;
  vec2 size;
  float near, far;
  vec3 ambient;
  uint32_t light_count;
  Environment environment;
  ShadowView shadow;
  Light lights[MAX_LIGHTS];
} View;

// Has no lights yet. `size` is in texels.
void view_init(View *view, const Camera *camera, const vec2 size, float pixel_scale);
// With none given, there is one at the camera.
void view_set_lights(View *view, const float ambient[4], const Light *lights, size_t count);

// The six sides of what is in view, in the space that `model` places; unit normals face inwards.
void view_planes(const View *view, mat4 model, vec4 planes[6]);
// Gives, for a position in that space, what perspective divides by: its distance, or 1.
void view_divisor(const View *view, mat4 model, vec4 row);
// How many pixels a unit of length covers where the divisor is 1.
float view_pixels_per_unit(const View *view);
// The most that `model` lengthens anything by, or a little more.
float transform_stretch(mat4 model);
bool transform_mirrors(mat4 model);
