// The values that follow a PLY header, one at a time, whether they are text or binary. Binary data
// is streamed, so a large file is never in memory.
#pragma once

#include "asset/ply_header.h"
#include "base/element.h"

#include <stdint.h>
#include <stdio.h>

enum { PLY_WINDOW = 1 << 16 };

typedef struct PlyData {
  const PlyHeader *header;
  const PlyElement *element; // with `record`, the place for messages
  size_t record;

  Lines first_line, lines; // text
  Span line;

  FILE *stream; // binary
  size_t first_byte, size;
  size_t at, filled;
  uint8_t window[PLY_WINDOW];
} PlyData;

void ply_data_rewind(PlyData *data);
bool ply_data_begin_record(PlyData *data, const PlyElement *element, size_t record, Error *error);
bool ply_data_value(PlyData *data, const PlyType *type, double *value, Error *error);
// All the values of a binary record that has no lists, which is much faster.
bool ply_data_fixed_record(PlyData *data, double *values, Error *error);
// Binary values of four bytes, with their bits untouched.
bool ply_data_words(PlyData *data, Word *words, size_t count, Error *error);
bool ply_data_end_record(PlyData *data, Error *error);
// Fails if there is more than the header declared.
bool ply_data_end(PlyData *data, Error *error);

// Puts the file and the current line or record before the message in `error`.
bool ply_data_locate(const PlyData *data, Error *error);
