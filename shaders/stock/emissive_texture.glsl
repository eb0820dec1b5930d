// The surface of a model's part whose glow has a texture.
uniform sampler2D emissive_texture;

void surface(inout Surface s) {
  s.emissive = linear_to_srgb(srgb_to_linear(s.emissive) * texture(emissive_texture, s.uv).rgb);
}
