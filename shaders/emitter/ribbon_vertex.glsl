// Bends a strip along where a particle has been, and turns it to the camera. The strip's x counts
// its joints back from the particle, and its y is -1 or 1 for its two edges.
#include "emitter/curves.glsl"

const int WIDTH_ROW = 0, COLOR_ROW = 1;

uniform samplerBuffer history;
uniform int points, newest;
uniform float since_newest, interval, duration;
uniform mat4 model;

// Joint 0 is the particle, and the others are the ticks, newest first.
vec3 joint_position(Particle p, int joint) {
  int entry = int(p.index) * points + (newest + 1 - clamp(joint, 1, points) + points) % points;
  return joint <= 0 || p.age <= 0.0 ? p.position : texelFetch(history, entry).xyz;
}

float joint_ago(int joint) {
  return joint <= 0 ? 0.0 : since_newest + float(joint - 1) * interval;
}

void vertex(inout Vertex v, Particle p) {
  int joint = int(v.position.x);
  vec3 ahead = joint_position(p, joint - 1), here = joint_position(p, joint);
  vec3 behind = joint_position(p, joint + 1);
  if (joint == 0) behind = joint_position(p, 2); // the newest tick may be this very instant

  // The last joint is drawn in toward the one before it, so that the tail glides and does not hop.
  float ago = joint_ago(joint);
  vec3 center = mix(here, ahead, clamp((ago - duration) / interval, 0.0, 1.0));
  float along = min(ago / clamp(p.age, 1e-20, duration), 1.0);

  center = (model * vec4(center, 1.0)).xyz;
  vec3 eye = mote_towards_eye(center);
  vec3 side = cross(mat3(model) * (ahead - behind), eye);
  side *= inversesqrt(max(dot(side, side), 1e-30));

  // As with sprites, one that is thinner than a texel or two is drawn that wide, and dimmed.
  float width = abs(p.size * emitter_curve(WIDTH_ROW, along).x);
  float drawn = max(width, max(2.0 * mote_texel_length(center), 1e-30));
  v.uv = vec2(along, 0.5 + 0.5 * v.position.y);
  v.color = emitter_curve(COLOR_ROW, along) * vec4(1, 1, 1, width / drawn);
  v.position = center + side * (0.5 * drawn * v.position.y);
  v.normal = eye;
  v.transform = mat4(1.0);
}
