// A particle as a unit box or sphere, and where the ray through a pixel meets it.
#include "raster/footprint.glsl"
#include "render/placement.glsl"

uniform vec3 mote_half_size;
uniform float mote_most_pixels;

MoteFootprint mote_solid_footprint(uint slot) {
  mat3 turn = mote_particle_rotation(slot);
  vec3 scale = mote_particle_scale(slot) * mote_half_size;
  return mote_footprint(mote_particle_position(slot),
                        mat3(turn[0] * scale.x, turn[1] * scale.y, turn[2] * scale.z));
}

// One that is flattened has a frame with no inverse.
bool mote_takes_solid(MoteFootprint f) {
  float volume = abs(determinant(f.frame));
  return all(bvec4(mote_is_unclipped(f), mote_is_small(f, mote_most_pixels), volume > 1e-30,
                   volume < 1e30));
}

// Along it, t is depth from the particle's centre. Starting there, not at the eye, keeps the
// numbers small however far away the particle is.
struct MoteRay {
  vec3 origin, direction;
};

// `unframe` is the inverse of the footprint's frame.
MoteRay mote_pixel_ray(MoteFootprint f, mat3 unframe, ivec2 pixel) {
  vec3 aside = mat2x3(unframe) * (vec2(pixel) - f.center);
  return MoteRay(aside * f.w, aside * mote_perspective + unframe[2]);
}

#ifdef MOTE_SPHERE

// A sphere is its mesh, facets and all: in a crowd, a round outline would change many pixels.
uniform vec2 mote_facet_angles; // of one segment and one ring
uniform vec2 mote_facet_bulges; // the secants of half of each

const int MOTE_MOST_FACET_STEPS = 8;

// The plane of the facet that lies towards `point`: its dot product with any point on it is 1.
vec3 mote_facet_towards(vec3 point) {
  float around = atan(point.x, point.z == 0.0 ? 1e-20 : point.z);
  around = (floor(around / mote_facet_angles.x) + 0.5) * mote_facet_angles.x;
  vec2 outwards = vec2(sin(around), cos(around)) * mote_facet_bulges.x;
  float down = clamp(atan(max(dot(point.xz, outwards), 1e-20), point.y), 0.0, 3.1415);
  down = (floor(down / mote_facet_angles.y) + 0.5) * mote_facet_angles.y;
  return vec3(outwards * sin(down), cos(down)).xzy * mote_facet_bulges.y;
}

// From the round sphere, steps to the plane of the facet below, until the point is on it. The mesh
// is convex, so no step overshoots, and a ray that leaves a plane behind has missed.
bool mote_hit(MoteRay ray, out float t) {
  float square = dot(ray.direction, ray.direction);
  t = -dot(ray.origin, ray.direction) / square;
  vec3 closest = ray.origin + t * ray.direction;
  float inside = 1.0 - dot(closest, closest);
  t -= sqrt(max(inside, 0.0) / square);

  bool hits = inside >= 0.0, settled;
  int steps = 0;
  do {
    vec3 point = ray.origin + t * ray.direction;
    vec3 plane = mote_facet_towards(point);
    float above = dot(plane, point) - 1.0, slope = dot(plane, ray.direction);
    hits = hits && (above < 1e-4 || slope < 0.0);
    settled = above < 1e-4 || !hits;
    if (!settled) t -= above / slope;
  } while (!settled && ++steps < MOTE_MOST_FACET_STEPS);
  return hits;
}

#else

// Where it hits, the ray is between every pair of faces at once.
bool mote_hit(MoteRay ray, out float t) {
  vec3 pace = 1.0 / mix(ray.direction, vec3(1e-20), lessThan(abs(ray.direction), vec3(1e-20)));
  vec3 enters = -ray.origin * pace - abs(pace), leaves = -ray.origin * pace + abs(pace);
  t = max(enters.x, max(enters.y, enters.z));
  return t <= min(leaves.x, min(leaves.y, leaves.z));
}

#endif
