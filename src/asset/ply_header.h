// What a PLY file says that it holds.
#pragma once

#include "asset/span.h"
#include "base/array.h"

typedef enum PlyFormat { PLY_ASCII, PLY_LITTLE_ENDIAN, PLY_BIG_ENDIAN } PlyFormat;

typedef struct PlyType {
  const char *name, *alias;
  size_t bytes;
  enum { PLY_SIGNED, PLY_UNSIGNED, PLY_REAL } kind;
} PlyType;

typedef struct PlyProperty {
  Span name;
  const PlyType *type;
  const PlyType *length_type; // of a list
} PlyProperty;

typedef struct PlyElement {
  Span name;
  size_t count;
  long line;
  Array(PlyProperty) properties;
  bool has_lists;
  size_t fixed_bytes; // of a binary record, if it has none
} PlyElement;

// Its spans point into the text that it was read from.
typedef struct PlyHeader {
  const char *file;
  PlyFormat format;
  Array(PlyElement) elements;
  const PlyElement *vertex;
  Array(Span) notes; // what follows each "comment mote"
} PlyHeader;

// Whether `start`, the first bytes of a file, declares a binary format.
bool ply_is_binary(Span start);
// Leaves `lines` at the first byte of the data. Free the header even if this fails.
bool ply_header_read(PlyHeader *header, const char *file, Lines *lines, Error *error);
void ply_header_free(PlyHeader *header);
