// Marching squares finds the edge, to a small part of a pixel, and each piece of it lowers the
// distances of the texels in reach.
#include "asset/distance_field.h"

#include "base/memory.h"

#include <cglm/cglm.h>
#include <stdlib.h>

enum { CENTER = FIELD_FINENESS / 2, INSIDE = 128, MOST_PIECES = 100000 };

typedef struct Tracing {
  const uint8_t *coverage;
  int width, height, spread;
  float *squares; // of each texel's distance from the edge so far
  int pieces;
} Tracing;

static uint8_t coverage_at(const Tracing *tracing, int x, int y) {
  return tracing->coverage[(size_t)y * (size_t)tracing->width * FIELD_FINENESS + (size_t)x];
}

static void add_piece(Tracing *tracing, const vec2 from, const vec2 to) {
  float along_x = to[0] - from[0], along_y = to[1] - from[1];
  float per_square = 1 / glm_max(along_x * along_x + along_y * along_y, 1e-12F);
  int column = (int)from[0], row = (int)from[1], spread = tracing->spread;
  for (int y = row - spread; y <= row + spread + 1; y++) {
    for (int x = column - spread; x <= column + spread + 1; x++) {
      if (x < 0 || y < 0 || x >= tracing->width || y >= tracing->height) continue;
      float dx = (float)x - from[0], dy = (float)y - from[1];
      float share = glm_clamp_zo((dx * along_x + dy * along_y) * per_square);
      dx -= share * along_x;
      dy -= share * along_y;
      float *square = &tracing->squares[y * tracing->width + x];
      *square = glm_min(*square, dx * dx + dy * dy);
    }
  }
  tracing->pieces++;
}

// The cell between the centers of four pixels, of which x, y is the top left.
static void trace_cell(Tracing *tracing, int x, int y) {
  static const int corners[5][2] = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
  vec2 crossings[4];
  int count = 0;
  for (int side = 0; side < 4; side++) {
    const int *start = corners[side];
    const int *end = corners[side + 1];
    int first = coverage_at(tracing, x + start[0], y + start[1]);
    int second = coverage_at(tracing, x + end[0], y + end[1]);
    if ((first >= INSIDE) == (second >= INSIDE)) continue;
    float share = (INSIDE - 0.5F - (float)first) / (float)(second - first);
    for (int axis = 0; axis < 2; axis++) {
      float within = glm_lerp((float)start[axis], (float)end[axis], share);
      crossings[count][axis] = ((float)((axis ? y : x) - CENTER) + within) / FIELD_FINENESS;
    }
    count++;
  }
  for (int i = 0; i + 1 < count; i += 2) add_piece(tracing, crossings[i], crossings[i + 1]);
}

bool distance_field_make(uint8_t *field, int width, int height, int spread,
                         const uint8_t *coverage) {
  int texels = width * height;
  Tracing tracing = {coverage, width, height, spread, memory_new((size_t)texels * sizeof(float))};
  for (int i = 0; i < texels; i++) tracing.squares[i] = (float)(spread * spread);
  for (int y = 0; y + 1 < height * FIELD_FINENESS && tracing.pieces <= MOST_PIECES; y++)
    for (int x = 0; x + 1 < width * FIELD_FINENESS; x++) trace_cell(&tracing, x, y);

  for (int i = 0; i < texels; i++) {
    int x = i % width * FIELD_FINENESS + CENTER, y = i / width * FIELD_FINENESS + CENTER;
    float steps = sqrtf(tracing.squares[i]) * INSIDE / (float)spread;
    if (coverage_at(&tracing, x, y) < INSIDE) steps = -steps;
    field[i] = (uint8_t)glm_clamp(roundf(INSIDE + steps), 0, UINT8_MAX);
  }
  free(tracing.squares);
  return tracing.pieces <= MOST_PIECES;
}
