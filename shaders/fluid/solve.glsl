// The exact pressure on the coarsest grid, in one group of SIDE by SIDE. The Laplacian only scales
// each wave, so: transform, divide, and transform back. The waves are those of the cosine transform
// between walls, and of Hartley's with wrap-around.
layout(local_size_x = SIDE, local_size_y = SIDE) in;

uniform sampler2D divergence;
uniform writeonly image2D result;
uniform vec2 coupling; // 1 over the square of each side of a cell
uniform bool wraps;

const float PI = 3.14159265;

shared float values[2][SIDE][SIDE];

ivec2 cell = ivec2(gl_LocalInvocationID.xy), size = imageSize(result);
bool periodic = wraps;

// Wave `k` of an orthonormal set of `n`, at cell `i`.
float wave(float k, float i, float n) {
  float turns = periodic ? k * i / n - 0.125 : k * (i + 0.5) / (2.0 * n);
  return sqrt((periodic || k > 0.0 ? 2.0 : 1.0) / n) * cos(2.0 * PI * (turns - round(turns)));
}

// Each axis has its own array, so that one barrier a transform is enough.
float transform(float value, int axis, bool back) {
  int own = cell[axis], line = cell[1 - axis], count = size[axis];
  values[axis][own][line] = value;
  memoryBarrierShared();
  barrier();
  float sum = 0.0;
  for (int i = 0; i < count; i++)
    sum += values[axis][i][line] * wave(back ? i : own, back ? own : i, count);
  return sum;
}

void main() {
  float value = texelFetch(divergence, min(cell, size - 1), 0).x;
  value = transform(transform(value, 0, false), 1, false);
  vec2 sine = sin((periodic ? PI : PI / 2.0) * vec2(min(cell, size - 1)) / vec2(size));
  // Pressure is only fixed up to a constant: take the one whose mean is 0.
  value = min(cell, size - 1) == ivec2(0) ? 0.0 : value / dot(-4.0 * coupling, sine * sine);
  imageStore(result, cell, vec4(transform(transform(value, 0, true), 1, true)));
}
