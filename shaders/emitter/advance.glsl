// Moves the head of a sub-emitter's ring past its births.
uniform usamplerBuffer sums;
uniform uint capacity;

layout(std430) buffer Head { uint head[]; };

void main() {
  if (invocation() > 0u) return;
  head[0] = (head[0] + min(texelFetch(sums, textureSize(sums) - 1).x, capacity)) % capacity;
}
