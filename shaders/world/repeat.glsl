// Samples a texture as if it repeated, whatever its own wrap is. The steps to the neighbouring
// pixels are those of the unbroken coordinates, or each repeat would end in a line of blur.
struct Repeat {
  vec2 uv, across, down;
};

Repeat repeat_at(vec2 uv) {
  return Repeat(fract(uv), dFdx(uv), dFdy(uv));
}

vec4 sample_repeat(sampler2D image, Repeat at) {
  return textureGrad(image, at.uv, at.across, at.down);
}

vec4 sample_repeat(sampler2DArray images, Repeat at, float layer) {
  return textureGrad(images, vec3(at.uv, layer), at.across, at.down);
}
