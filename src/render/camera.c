#include "render/camera.h"

#include <cglm/cglm.h>
#include <cglm/clipspace/ortho_rh_zo.h>
#include <cglm/clipspace/persp_rh_zo.h>

// Reversed depth keeps its precision at any distance in perspective, but not in a parallel view.
static const float PERSPECTIVE_FAR = 100000, ORTHO_FAR = 20000;
static const float SCREEN_DEPTH = 100000; // to either side of z = 0

const Camera default_camera = {
    .position = {0, 0, 10}, .up = {0, 1, 0}, .fov = GLM_PIf / 3, .near = 0.1F};

float camera_far(const Camera *camera) {
  if (camera->far > 0) return camera->far;
  return camera->near + (camera->ortho > 0 ? ORTHO_FAR : PERSPECTIVE_FAR);
}

static bool has_length(const vec3 vector) {
  float square = glm_vec3_norm2((float *)vector);
  return isnormal(square);
}

bool camera_check(const Camera *camera, Error *error) {
  vec3 sight;
  glm_vec3_sub((float *)camera->target, (float *)camera->position, sight);
  if (!has_length(sight))
    return error_set(error, "the camera looks nowhere: its position and target must be apart, by "
                            "a distance that a float can hold");
  if (!has_length(camera->up)) return error_set(error, "the camera's up must have a length");
  if (camera->fov >= GLM_PIf)
    return error_set(error, "fov must be below pi, not %g: it is in radians", camera->fov);
  if (camera->ortho == 0 && camera->near <= 0)
    return error_set(error, "near must be above 0 in perspective, not %g", camera->near);
  if (camera_far(camera) <= camera->near)
    return error_set(error, "far (%g) must be beyond near (%g)", camera_far(camera), camera->near);
  return true;
}

Camera camera_for_screen(float width, float height) {
  return (Camera){.position = {width / 2, height / 2, -1},
                  .target = {width / 2, height / 2, 0},
                  .up = {0, -1, 0},
                  .near = -SCREEN_DEPTH,
                  .far = SCREEN_DEPTH,
                  .ortho = height};
}

static void find_view(Camera camera, mat4 view) {
  vec3 forward;
  glm_vec3_sub(camera.target, camera.position, forward);
  glm_vec3_divs(forward, glm_vec3_norm(forward), forward);
  glm_vec3_divs(camera.up, glm_vec3_norm(camera.up), camera.up);
  // Looking along `up` leaves the roll open. Straight down, -z is the top of the picture.
  vec3 candidates[] = {{camera.up[0], camera.up[1], camera.up[2]}, {0, 0, forward[1]}, {0, 1, 0}};
  size_t chosen = 0;
  for (vec3 side; chosen < 2; chosen++) {
    glm_vec3_cross(forward, candidates[chosen], side);
    if (glm_vec3_norm(side) > 1e-6F) break;
  }
  glm_lookat(GLM_VEC3_ZERO, forward, candidates[chosen], view);
  glm_vec3_negate(camera.position);
  glm_translate(view, camera.position);
}

CameraMatrices camera_matrices(const Camera *camera, float aspect) {
  CameraMatrices matrices;
  find_view(*camera, matrices.view);
  // With the planes swapped, depth is 1 at the near one.
  float top = camera->ortho / 2;
  if (camera->ortho > 0)
    glm_ortho_rh_zo(-top * aspect, top * aspect, -top, top, camera_far(camera), camera->near,
                    matrices.projection);
  else
    glm_perspective_rh_zo(camera->fov, aspect, camera_far(camera), camera->near,
                          matrices.projection);
  glm_mat4_mul(matrices.projection, matrices.view, matrices.view_projection);
  return matrices;
}

void camera_ray(const Camera *camera, const vec2 place, const vec2 size, vec3 origin,
                vec3 direction) {
  CameraMatrices matrices = camera_matrices(camera, size[0] / size[1]);
  vec3 aside = {(2 * place[0] / size[0] - 1) / matrices.projection[0][0],
                (1 - 2 * place[1] / size[1]) / matrices.projection[1][1], 0};
  vec3 ahead = {0, 0, -1};
  if (camera->ortho == 0) {
    glm_vec3_add(ahead, aside, ahead);
    glm_vec3_zero(aside);
  }
  glm_inv_tr(matrices.view);
  glm_mat4_mulv3(matrices.view, aside, 1, origin);
  glm_mat4_mulv3(matrices.view, ahead, 0, direction);
  glm_vec3_normalize(direction);
}

void camera_project(const Camera *camera, const vec3 point, const vec2 size, vec3 place) {
  CameraMatrices matrices = camera_matrices(camera, size[0] / size[1]);
  vec4 seen, clip;
  glm_mat4_mulv(matrices.view, (vec4){point[0], point[1], point[2], 1}, seen);
  glm_mat4_mulv(matrices.projection, seen, clip);
  place[0] = (1 + clip[0] / clip[3]) * size[0] / 2;
  place[1] = (1 - clip[1] / clip[3]) * size[1] / 2;
  place[2] = -seen[2];
}
