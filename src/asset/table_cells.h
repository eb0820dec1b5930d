// The rows of a table, their cells, and the numbers in those.
#pragma once

#include "asset/cloud.h"
#include "asset/span.h"

typedef struct Row {
  size_t count; // may be more than are kept
  Span cells[CLOUD_MOST_FIELDS];
} Row;

// The next line that has something in it, with any more lines that a quoted cell runs on to. A
// comment comes without its mark.
bool table_next_line(Lines *lines, Span *line, bool *is_comment);
// A delimiter of ' ' stands for any run of blanks. Cells lose their quotes and outer blanks.
void table_split(Span line, char delimiter, Row *row);

// What a number shows of its file's decimal mark.
typedef enum Mark {
  MARK_NONE,
  MARK_POINT,
  MARK_COMMA,
  MARK_DOUBTFUL_COMMA, // 1,234, which is read as a fraction
} Mark;

// With a `decimal_mark` of 0, either will do. The other may group thousands.
bool table_number(Span cell, char decimal_mark, double *number, Mark *mark);
