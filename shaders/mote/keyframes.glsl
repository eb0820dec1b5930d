// For the vertex function of an effect mesh's material: keyframes(v, p) puts the vertex in the frame
// of its draw or particle. An effect mesh sets these uniforms.

// Every vertex of the first frame, then every vertex of the second, and so on.
uniform samplerBuffer keyframes_position, keyframes_normal, keyframes_uv, keyframes_alpha;
uniform bvec4 keyframes_has;  // which of those four there are
uniform ivec2 keyframes_size; // vertices, and frames
uniform bool keyframes_loop;

vec4 keyframes_mix(samplerBuffer keys, ivec2 at, float amount) {
  return mix(texelFetch(keys, at.x), texelFetch(keys, at.y), amount);
}

// `frame` counts from 0.
void keyframes_at(inout Vertex v, float frame) {
  int count = keyframes_size.y;
  frame = keyframes_loop ? mod(frame, float(count)) : clamp(frame, 0.0, float(count - 1));
  int from = clamp(int(frame), 0, count - 1);
  ivec2 at = ivec2(from, (from + 1) % count) * keyframes_size.x + gl_VertexID;
  float amount = frame - float(from);
  if (keyframes_has.x) v.position = keyframes_mix(keyframes_position, at, amount).xyz;
  if (keyframes_has.y) v.normal = keyframes_mix(keyframes_normal, at, amount).xyz;
  if (keyframes_has.z) v.uv = keyframes_mix(keyframes_uv, at, amount).xy;
  if (keyframes_has.w) v.color.a *= keyframes_mix(keyframes_alpha, at, amount).x;
}

void keyframes(inout Vertex v, Particle p) {
#if !defined(MOTE_PARTICLES)
  keyframes_at(v, v.data.x);
  v.color.a *= v.data.y;
#elif defined(HAS_frame)
  keyframes_at(v, float(p.frame));
#elif defined(HAS_age)
  float life = p.age;
#ifdef HAS_lifetime
  life /= max(p.lifetime, 1e-20);
#endif
  keyframes_at(v, life * float(keyframes_size.y - (keyframes_loop ? 0 : 1)));
#endif
}
