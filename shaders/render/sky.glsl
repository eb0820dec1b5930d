// Where a mesh of the sky lands: round the camera wherever that goes, and behind everything.
#include "render/view.glsl"

// A parallel view would see one point of the sky, so it gets the usual field of view.
vec4 mote_sky_position(vec3 offset) {
  vec3 seen = mat3(mote_camera.view) * offset;
  vec2 zoom = vec2(mote_camera.projection[0][0], mote_camera.projection[1][1]);
  if (mote_camera.orthographic != 0.0) zoom *= sqrt(3.0) / zoom.y;
  return vec4(zoom * seen.xy, 0.0, -seen.z);
}
