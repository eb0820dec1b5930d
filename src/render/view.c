#include "render/view.h"

#include <cglm/cglm.h>
#include <string.h>

void view_init(View *view, const Camera *camera, const vec2 size, float pixel_scale) {
  *view = (View){.matrices = camera_matrices(camera, size[0] / size[1]),
                 .orthographic = camera->ortho > 0 ? 1 : 0,
                 .pixel_scale = pixel_scale,
                 .size = {size[0], size[1]},
                 .near = camera->near,
                 .far = camera_far(camera)};
  for (int axis = 0; axis < 3; axis++) {
    view->position[axis] = camera->position[axis];
    view->forward[axis] = -view->matrices.view[axis][2];
  }
}

void view_set_lights(View *view, const float ambient[4], const Light *lights, size_t count) {
  const float *forward = view->forward;
  Light headlight = {{-forward[0], -forward[1], -forward[2], 0}, {1, 1, 1}};
  view->light_count = count ? (uint32_t)count : 1;
  memcpy(view->lights, count ? lights : &headlight, view->light_count * sizeof(Light));
  memcpy(view->ambient, ambient, sizeof view->ambient);
}

static void find_clip_rows(const View *view, mat4 model, mat4 rows) {
  glm_mat4_mul((vec4 *)view->matrices.view_projection, model, rows);
  glm_mat4_transpose(rows);
}

void view_planes(const View *view, mat4 model, vec4 planes[6]) {
  mat4 rows;
  find_clip_rows(view, model, rows);
  for (size_t axis = 0; axis < 3; axis++) {
    glm_vec4_add(rows[3], rows[axis], planes[2 * axis]);
    glm_vec4_sub(rows[3], rows[axis], planes[2 * axis + 1]);
  }
  glm_vec4_copy(rows[2], planes[4]); // depth starts at 0, and not at -w
  for (size_t i = 0; i < 6; i++) {
    float length = glm_vec3_norm(planes[i]);
    glm_vec4_scale(planes[i], isnormal(length) ? 1 / length : 0, planes[i]);
  }
}

void view_divisor(const View *view, mat4 model, vec4 row) {
  mat4 rows;
  find_clip_rows(view, model, rows);
  glm_vec4_copy(rows[3], row);
}

float view_pixels_per_unit(const View *view) {
  return view->matrices.projection[1][1] * view->size[1] / (2 * view->pixel_scale);
}

// Gershgorin's bound on the largest singular value: exact unless the transform shears.
float transform_stretch(mat4 model) {
  float most = 0;
  for (int i = 0; i < 3; i++) {
    float sum = 0;
    for (int j = 0; j < 3; j++) sum += fabsf(glm_vec3_dot(model[i], model[j]));
    most = glm_max(most, sum);
  }
  return sqrtf(most);
}

bool transform_mirrors(mat4 model) {
  mat3 axes;
  glm_mat4_pick3(model, axes);
  return glm_mat3_det(axes) < 0;
}
