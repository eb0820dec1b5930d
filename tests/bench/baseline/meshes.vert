layout(location = 0) in vec3 vertex_position;
layout(location = 1) in vec3 vertex_normal;
layout(location = 2) in vec3 position;
layout(location = 3) in vec3 color;
layout(location = 4) in vec4 rotation;
layout(location = 5) in vec3 scale;

layout(location = 0) uniform mat4 view_projection;

out vec3 surface_position, surface_normal;
flat out vec3 albedo;

vec3 rotate(vec3 v) {
  return v + 2.0 * cross(rotation.xyz, cross(rotation.xyz, v) + rotation.w * v);
}

void main() {
#ifdef ORIENTED
  surface_position = position + rotate(vertex_position * scale);
  surface_normal = rotate(vertex_normal / scale);
#else
  surface_position = position + vertex_position;
  surface_normal = vertex_normal;
#endif
  albedo = color;
  gl_Position = view_projection * vec4(surface_position, 1);
}
