// Copies an attribute into the order of the grid. TEXELS and SCALAR are the types that hold it.
uniform TEXELS values;
uniform usamplerBuffer slots;
uniform uint width; // in components

layout(std430) writeonly buffer Sorted { SCALAR sorted[]; };

void main() {
  uint rank = invocation();
  if (rank >= particle_count) return;
  int slot = int(texelFetch(slots, int(rank)).x);
  SCALAR value[4] = {
    texelFetch(values, slot).x, texelFetch(values, slot).y,
    texelFetch(values, slot).z, texelFetch(values, slot).w,
  };
  for (uint i = 0u; i < 4u; i++)
    if (i < width) sorted[rank * width + i] = value[i];
}
