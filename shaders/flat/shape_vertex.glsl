// Fits the square round a shape, with room for its smooth edge. shape_surface.glsl has the data.
void vertex(inout Vertex v) {
  vec2 side = 2.0 * v.position.xy - 1.0;
  vec3 corner = (v.transform * vec4(side * v.data.xy, 0.0, 1.0)).xyz;
  vec2 scale = vec2(length(v.transform[0].xyz), length(v.transform[1].xyz));
  v.uv = side * (v.data.xy + 1.5 * abs(mote_texel_length(corner)) / max(scale, 1e-20));
  v.position.xy = v.uv;
}
