// Where in its shape a particle starts, in the emitter's own frame. Round shapes stand along y.
#include "mote/random.glsl"

struct Start {
  vec3 position;
  vec3 heading; // the way that it leaves unless it is told another
  vec3 outward;
  vec4 color;
};

struct Shape {
  vec3 from, to, size;
  vec2 radius; // inner and outer
  float arc, angle, height;
  bool surface;
};

uniform Shape emitter_shape;

const vec3 EMITTER_UP = vec3(0, 1, 0);

// Counter-clockwise from +x, seen from above.
vec3 emitter_on_arc(float arc) {
  float angle = arc * random();
  return vec3(cos(angle), 0, -sin(angle));
}

// A share of the outer radius that fills a ring (in 2 dimensions) or a shell (in 3) evenly.
float emitter_reach(Shape shape, float dimensions) {
  float inner = shape.surface ? 1.0 : max(shape.radius.x / max(shape.radius.y, 1e-30), 1e-6);
  return pow(mix(1.0, pow(inner, dimensions), random()), 1.0 / dimensions);
}

#if defined(EMITTER_SHAPE_point)
Start emitter_start(Shape shape) {
  return Start(vec3(0), EMITTER_UP, random_direction(), vec4(1));
}

#elif defined(EMITTER_SHAPE_line)
Start emitter_start(Shape shape) {
  vec3 outward = quat_rotate(quat_from_to(EMITTER_UP, shape.to - shape.from),
                             emitter_on_arc(radians(360.0)));
  return Start(mix(shape.from, shape.to, random()), EMITTER_UP, outward, vec4(1));
}

#elif defined(EMITTER_SHAPE_circle)
Start emitter_start(Shape shape) {
  vec3 outward = emitter_on_arc(shape.arc);
  return Start(outward * shape.radius.y * emitter_reach(shape, 2.0), EMITTER_UP, outward, vec4(1));
}

#elif defined(EMITTER_SHAPE_box)
Start emitter_start(Shape shape) {
  vec3 place = random_range(vec3(-0.5), vec3(0.5));
  vec3 areas = shape.size.yzx * shape.size.zxy;
  float pick = random() * (areas.x + areas.y + areas.z);
  vec3 face =
      pick < areas.x ? vec3(1, 0, 0) : pick < areas.x + areas.y ? EMITTER_UP : vec3(0, 0, 1);
  vec3 normal = dot(place, face) < 0.0 ? -face : face;
  vec3 position = shape.size * (shape.surface ? mix(place, 0.5 * normal, face) : place);
  vec3 outward = shape.surface || position == vec3(0) ? normal : normalize(position);
  return Start(position, EMITTER_UP, outward, vec4(1));
}

#elif defined(EMITTER_SHAPE_sphere)
Start emitter_start(Shape shape) {
  vec3 outward = random_in_cone(EMITTER_UP, shape.angle);
  return Start(outward * shape.radius.y * emitter_reach(shape, 3.0), outward, outward, vec4(1));
}

#elif defined(EMITTER_SHAPE_cone)
// Paths fan out from the base, by `angle` at its rim.
Start emitter_start(Shape shape) {
  vec3 across = emitter_on_arc(shape.arc);
  float reach = emitter_reach(shape, 2.0);
  vec3 heading = across * sin(shape.angle * reach) + EMITTER_UP * cos(shape.angle * reach);
  vec3 position = across * shape.radius.y * reach + heading * shape.height * random();
  return Start(position, heading, heading, vec4(1));
}

#elif defined(EMITTER_SHAPE_mesh)
#include "mote/mesh.glsl"

Start emitter_start(Shape shape) {
  MeshPoint point = mesh_point(vec3(random(), random(), random()));
  return Start(point.position, point.normal, point.normal, point.color);
}
#endif
