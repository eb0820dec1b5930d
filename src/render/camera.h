// A camera as scripts describe it, and the matrices that follow from it.
#pragma once

#include "base/error.h"

#include <cglm/types.h>

typedef struct Camera {
  vec3 position, target, up;
  float fov;   // vertical
  float near;  // along the line of sight
  float far;   // 0 for the default
  float ortho; // the height in view, or 0 for perspective
  bool orbit;
} Camera;

extern const Camera default_camera;

typedef struct CameraMatrices {
  mat4 view, projection, view_projection;
} CameraMatrices;

bool camera_check(const Camera *camera, Error *error);
float camera_far(const Camera *camera);
// The camera of g:screen(): x runs right and y down from the top left corner.
Camera camera_for_screen(float width, float height);
CameraMatrices camera_matrices(const Camera *camera, float aspect);

// Places in a picture of `size` count from its top left corner.
void camera_ray(const Camera *camera, const vec2 place, const vec2 size, vec3 origin,
                vec3 direction);
// Gives the place of a point, then its distance along the line of sight.
void camera_project(const Camera *camera, const vec3 point, const vec2 size, vec3 place);
