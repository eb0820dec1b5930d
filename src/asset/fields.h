// From the named numbers of someone else's file to attributes: which fields make up a position or a
// colour, what range the colours have, and whether positions need an origin to fit in floats.
#pragma once

#include "asset/cloud.h"

#include <float.h>
#include <math.h>

typedef enum FileFieldKind {
  FIELD_NUMBER, // of no declared range
  FIELD_BYTE,
  FIELD_INT,
  FIELD_UINT,
  FIELD_SKIPPED,
} FileFieldKind;

typedef struct FileField {
  char *name; // as the file spells it
  FileFieldKind kind;
  // What the first pass saw.
  size_t count;
  double least, most;
  double loss; // the most that a value changes as a float
  bool fractional;
  bool placed; // in an attribute
} FileField;

// Where one field's numbers go.
typedef struct Route {
  size_t field;
  Word *words;
  size_t stride;
  double offset, divisor;
  bool is_float;
} Route;

typedef struct FileFields {
  const char *file; // for messages, as is
  long line;        // where the names are
  Array(FileField) list;
  Array(Route) routes;
  CloudWriter writer;
} FileFields;

// False, with nothing noted, for a value that a float cannot hold.
static inline bool field_see(FileField *field, double value) {
  if (!(fabs(value) <= FLT_MAX)) return false;
  if (field->count == 0 || value < field->least) field->least = value;
  if (field->count == 0 || value > field->most) field->most = value;
  field->count++;
  double loss = fabs(value - (float)value);
  if (loss > field->loss) field->loss = loss;
  if (!field->fractional)
    field->fractional = fabs(value) < 0x1p53 && value != (double)(int64_t)value;
  return true;
}

// Between the passes: gives the cloud its columns and origin.
bool fields_plan(FileFields *fields, Cloud *cloud, size_t count, const CloudOptions *options,
                 Error *error);
// The second pass: a point, as a value for each field. Then cloud_end(&fields->writer).
bool fields_store(FileFields *fields, const double *values, Error *error);
void fields_free(FileFields *fields);
