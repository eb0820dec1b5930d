#include "raster/solid_varyings.glsl"
#include "raster/tile_corner.glsl"
#include "render/view.glsl"

uniform mat4 mote_model;

void main() {
  gl_Position = mote_tile_corner();
  vec2 zoom = vec2(mote_camera.projection[0][0], mote_camera.projection[1][1]);
  vec3 aside = vec3(gl_Position.xy / zoom, 0.0) * mat3(mote_camera.view);
  mote_world_step = mote_camera.forward + aside * (1.0 - mote_camera.orthographic);
  mote_world_origin =
      mote_camera.position + aside * mote_camera.orthographic + mote_world_step * mote_camera.near;

  mat3 to_set = inverse(mat3(mote_model));
  mote_set_origin = to_set * (mote_world_origin - mote_model[3].xyz);
  mote_set_step = to_set * mote_world_step;
  mote_set_normals = transpose(to_set);
}
