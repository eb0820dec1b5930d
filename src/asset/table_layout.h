// Where a table's rows start, what divides their cells, and what its columns are called.
#pragma once

#include "asset/fields.h"
#include "asset/table_cells.h"

typedef struct TableLayout {
  Lines rows; // just before the first
  char delimiter;
  bool is_named;
  size_t declared_rows; // by a lone number on the first line, as PTS has
} TableLayout;

// Adds a field for each column; without a header or the `columns` option their names are empty.
bool table_find_layout(Span text, const CloudOptions *options, TableLayout *layout,
                       FileFields *fields, Error *error);

enum { TABLE_GUESSED_COLUMNS = 16 };

// Names the fields of a table that has no header, from what the first pass saw. `off_unit` says of
// each column whether it and the next two were ever other than a unit vector.
bool table_guess_names(FileFields *fields, const bool off_unit[TABLE_GUESSED_COLUMNS], bool is_pts,
                       Error *error);
