// Lays a quad over each moving ball, in texels from the middle of the ball field. The mesh's `uv`
// is 1 along each axis on which this quad is the ball's copy beyond the far edge.
#include "fluid/cells.glsl"

uniform vec2 extent, cell_size;

void vertex(inout Vertex v, Particle p) {
#ifdef HAS_size
  vec2 radius = 0.5 * abs(p.size) / extent;
#else
  vec2 radius = 0.5 / extent;
#endif
  vec2 center = p.position.xy / extent;
  if (wraps) center -= round(center);
  center += v.uv * (1.0 - 2.0 * step(0.0, center));
  vec2 corner = clamp(center + v.position.xy * radius, -0.5, 0.5);

  vec2 velocity = p.velocity.xy / cell_size;
  bool stirs = velocity != vec2(0.0) && mote_is_finite(vec3(velocity, 0.0)) &&
               mote_is_finite(vec3(center, radius.x));
  v.transform = mat4(1.0);
  v.position = vec3(stirs ? corner * camera.size : vec2(0.0), 0.0);
  v.uv = (corner - center) / radius;
  v.data = vec4(limit_speed(clamp(velocity, -1e18, 1e18)), 0.0, 1.0);
}
