// A mesh at each instance of a batch, or with MOTE_PARTICLES at each selected slot of a set.
// MOTE_VERTEX_ATTRIBUTES(X) lists the geometry's own attributes that the user's vertex() names.
#include "kernel/clock.glsl"
#include "kernel/particle.glsl"
#include "render/mesh_varyings.glsl"
#include "render/placement.glsl"
#include "render/sky.glsl"
#include "render/view.glsl"

struct Vertex {
  vec3 position, normal; // in the mesh's own space
  vec2 uv;
  vec4 color; // sRGB
#ifndef MOTE_OWN_data
  vec4 data; // what g:draw was given
#endif
#ifndef MOTE_OWN_transform
  mat4 transform; // from the mesh to the world
#endif
  MOTE_VERTEX_ATTRIBUTES(MOTE_MEMBER)
};

#define MOTE_VERTEX_INPUT(type, name) in type mote_vertex_##name;
#define MOTE_VERTEX_LOAD(type, name) v.name = mote_vertex_##name;

in vec3 mote_vertex_position, mote_vertex_normal;
in vec2 mote_vertex_uv;
in vec4 mote_vertex_color;
MOTE_VERTEX_ATTRIBUTES(MOTE_VERTEX_INPUT)
#if defined(MOTE_LIGHTMAP) && defined(MOTE_UV2_TYPE) && !defined(MOTE_OWN_uv2)
in MOTE_UV2_TYPE mote_vertex_uv2;
#endif

#ifdef MOTE_PARTICLES
#ifdef MOTE_EVERY_SLOT
#define mote_instance_slot uint(gl_InstanceID)
#else
in uint mote_instance_slot;
#endif
uniform vec4 mote_fill;
#else
in vec4 mote_instance_x, mote_instance_y, mote_instance_z; // the rows of its transform
in vec4 mote_instance_fill, mote_instance_data;
#endif

#ifdef MOTE_VERTEX_TAKES_PARTICLE
void vertex(inout Vertex v, Particle p);
#else
void vertex(inout Vertex v);
#endif

Vertex mote_load_vertex() {
  Vertex v;
  v.position = mote_vertex_position;
  v.normal = mote_vertex_normal;
  v.uv = vec2(0.0);
  v.color = vec4(1.0);
#ifdef MOTE_VERTEX_UV
  v.uv = mote_vertex_uv;
#endif
#ifdef MOTE_VERTEX_COLOR
  v.color = mote_vertex_color;
#endif
  MOTE_VERTEX_ATTRIBUTES(MOTE_VERTEX_LOAD)
  return v;
}

// The cofactors stay right under uneven scale and need no inverse; a mirror turns them inside out.
// Normals keep their lengths relative to each other, so that blending them commutes with this.
vec3 mote_transform_normal(mat3 m, vec3 normal) {
  mat3 cofactors = mat3(cross(m[1], m[2]), cross(m[2], m[0]), cross(m[0], m[1]));
  vec3 sums = abs(cofactors[0]) + abs(cofactors[1]) + abs(cofactors[2]);
  float unit = 1.0 / max(sums.x + sums.y + sums.z, 1e-36);
  return cofactors * normal * (dot(m[0], cofactors[0]) < 0.0 ? -unit : unit);
}

void main() {
#ifdef MOTE_PARTICLES
  mote_slot = mote_instance_slot;
  mote_color = mote_fill * mote_particle_color(mote_slot);
  mote_data = vec4(0.0);
  mat4 transform = mote_particle_transform(mote_slot);
#else
  mote_slot = 0u;
  mote_color = mote_instance_fill;
  mote_data = mote_instance_data;
  mat4 transform = transpose(
      mat4(mote_instance_x, mote_instance_y, mote_instance_z, vec4(0.0, 0.0, 0.0, 1.0)));
#endif

  Vertex v = mote_load_vertex();
#ifndef MOTE_OWN_data
  v.data = mote_data;
#endif
#ifndef MOTE_OWN_transform
  v.transform = transform;
#endif
#if defined(MOTE_VERTEX_TAKES_PARTICLE)
  vertex(v, mote_load_particle(mote_slot));
#elif defined(MOTE_VERTEX_FUNCTION)
  vertex(v);
#endif
#ifndef MOTE_OWN_data
  mote_data = v.data;
#endif
#ifndef MOTE_OWN_transform
  transform = v.transform;
#endif

#if defined(MOTE_VERTEX_COLOR) || defined(MOTE_VERTEX_FUNCTION)
  mote_color *= vec4(srgb_to_linear(v.color.rgb), v.color.a);
#endif
#ifdef MOTE_MIXED_WINDING
  mote_mirrored = int(determinant(mat3(transform)) < 0.0);
#endif
  mote_uv = v.uv;
#if !defined(MOTE_LIGHTMAP)
#elif defined(MOTE_OWN_uv2)
  mote_uv2 = vec2(v.uv2);
#elif defined(MOTE_UV2_TYPE)
  mote_uv2 = vec2(mote_vertex_uv2);
#else
  mote_uv2 = v.uv;
#endif
  mote_world_position = (transform * vec4(v.position, 1.0)).xyz;
  mote_world_normal = mote_transform_normal(mat3(transform), v.normal);
  gl_Position = mote_camera.view_projection * vec4(mote_world_position, 1.0);
#ifdef MOTE_SKY
  gl_Position = mote_sky_position(mote_world_position);
  mote_world_position += mote_camera.position;
#endif
#ifdef MOTE_EVERY_SLOT
  if (!mote_is_alive(mote_slot) || !mote_is_finite(mote_world_position))
    gl_Position = vec4(2.0, 2.0, 2.0, 1.0);
#endif
}
