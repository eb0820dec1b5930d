layout(location = 2) in vec3 position;
layout(location = 3) in vec3 color;

layout(location = 0) uniform mat4 view_projection;
layout(location = 5) uniform vec2 half_size;

flat out vec3 light;

void main() {
  light = color;
  gl_Position = view_projection * vec4(position, 1);
  gl_Position.xy += (vec2(2 * (gl_VertexID & 1), gl_VertexID & 2) - 1.0) * half_size * gl_Position.w;
}
