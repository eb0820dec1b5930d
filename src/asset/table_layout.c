#include "asset/table_layout.h"

#include "asset/field_names.h"

#include <limits.h>

static const char delimiters[] = "\t;|, "; // the first wins a tie

typedef struct Reading {
  Span line;
  long number;
  char delimiter; // 0 for no line
  bool is_comment;
  size_t cells, numbers, blanks;
} Reading;

static size_t kept_cells(const Row *row) {
  return row->count < CLOUD_MOST_FIELDS ? row->count : CLOUD_MOST_FIELDS;
}

static Reading read_with(Reading reading, char delimiter, Row *row) {
  table_split(reading.line, delimiter, row);
  reading.delimiter = delimiter;
  reading.cells = row->count;
  reading.numbers = reading.blanks = 0;
  for (size_t i = 0; i < kept_cells(row); i++) {
    double number = 0;
    Mark mark = MARK_NONE;
    reading.numbers += table_number(row->cells[i], 0, &number, &mark) ||
                       table_number(row->cells[i], '.', &number, &mark) ||
                       table_number(row->cells[i], ',', &number, &mark);
    reading.blanks += span_is_empty(row->cells[i]);
  }
  return reading;
}

// With the delimiter that gives the most numbers and the least else, if any gives two.
static Reading read_as_data(Reading line, Row *row) {
  Reading best = {0};
  long best_score = LONG_MIN;
  for (const char *delimiter = delimiters; *delimiter; delimiter++) {
    Reading reading = read_with(line, *delimiter, row);
    long score = 2 * (long)reading.numbers - (long)reading.cells;
    if (reading.numbers < 2 || score <= best_score) continue;
    best = reading;
    best_score = score;
  }
  return best;
}

static bool names_component(const Row *row, size_t component) {
  for (size_t i = 0; i < kept_cells(row); i++)
    if (field_name_among(row->cells[i], field_groups[0].spellings[component])) return true;
  return false;
}

static Reading read_as_header(Reading line, Row *row) {
  for (const char *delimiter = delimiters; *delimiter; delimiter++) {
    Reading reading = read_with(line, *delimiter, row);
    if (!names_component(row, 0) || !names_component(row, 1)) continue;
    // A row may have x and y among its labels, and a header years among its names.
    if (reading.numbers < 2 || field_name_among(row->cells[0], "x")) return reading;
  }
  return (Reading){0};
}

// The top of a table: titles and comments, perhaps a header, and the first row.
typedef struct Top {
  Reading header, above, first;
  Lines rows;
} Top;

static bool has_plain_header(const Top *top) {
  return top->header.delimiter && !top->header.is_comment;
}

// "Exported on 5 3 2024" has numbers too, so a line that has words is a title if a header follows.
static bool header_follows(Lines lines, Row *row) {
  Reading line = {0};
  for (int i = 0; i < 8 && table_next_line(&lines, &line.line, &line.is_comment); i++) {
    if (!line.is_comment && read_as_header(line, row).delimiter) return true;
    Reading data = read_as_data(line, row);
    if (data.delimiter && data.numbers == data.cells) break;
  }
  return false;
}

// The line as the table's first row, or no line if it is one more title.
static Reading read_as_first_row(const Top *top, Reading line, Lines after, Row *row) {
  Reading data = read_as_data(line, row);
  if (!has_plain_header(top)) {
    bool is_numeric = data.numbers + data.blanks == data.cells;
    return data.delimiter && (is_numeric || !header_follows(after, row)) ? data : (Reading){0};
  }
  // What comes after the last header is a row, and if it is a bad one it is reported.
  Reading alike = read_with(line, top->header.delimiter, row);
  if (alike.numbers == 0 && !data.delimiter && header_follows(after, row)) return (Reading){0};
  return alike.cells != top->header.cells && data.cells == top->header.cells ? data : alike;
}

static Top read_top(Span text, Row *row) {
  Top top = {0};
  Lines lines = {text};
  Reading line = {0};
  for (top.rows = lines; table_next_line(&lines, &line.line, &line.is_comment); top.rows = lines) {
    line.number = lines.number;
    Reading header = read_as_header(line, row);
    if (header.delimiter && !(line.is_comment && has_plain_header(&top))) top.header = header;
    if (header.delimiter || line.is_comment) continue;
    top.first = read_as_first_row(&top, line, lines, row);
    if (top.first.delimiter) break;
    top.above = line;
  }
  return top;
}

// A line of names that are not ours is a header all the same, and not a title to pass over.
static void adopt_line_above(Top *top, Row *row) {
  if (!top->above.number) return;
  Reading above = read_with(top->above, top->first.delimiter, row);
  bool is_prose = above.delimiter == ' ' && above.numbers == 0;
  if (above.cells == top->first.cells && above.cells - above.blanks > 1 && !is_prose)
    top->header = above;
}

static bool add_fields(const Top *top, const char *const *given, FileFields *fields, Row *row,
                       Error *error) {
  const Reading *source = top->header.delimiter ? &top->header : &top->first;
  fields->line = source->number;
  table_split(source->line, source->delimiter, row);
  if (row->count > CLOUD_MOST_FIELDS)
    return error_at(error, fields->file, fields->line, "there are %zu columns, and the most is %d",
                    row->count, CLOUD_MOST_FIELDS);
  size_t named = 0;
  while (given && given[named]) named++;
  if (given && named != row->count)
    return error_at(error, fields->file, fields->line,
                    "there are %zu columns, but the option `columns` names %zu", row->count, named);
  for (size_t i = 0; i < row->count; i++) {
    Span name = given ? span_of(given[i]) : top->header.delimiter ? row->cells[i] : span_of("");
    bool is_unwanted = given && span_is_empty(name);
    array_push(&fields->list,
               (FileField){span_copy(name), is_unwanted ? FIELD_SKIPPED : FIELD_NUMBER});
  }
  return true;
}

static bool find_layout(Span text, const CloudOptions *options, TableLayout *layout,
                        FileFields *fields, Row *row, Error *error) {
  Top top = read_top(text, row);
  if (!top.first.delimiter)
    return error_at(error, fields->file, top.rows.number ? top.rows.number : 1,
                    "there are no points: no row has at least two numbers");
  if (top.header.is_comment && top.header.cells != top.first.cells) top.header = (Reading){0};
  if (!top.header.delimiter) adopt_line_above(&top, row);
  *layout = (TableLayout){top.rows, top.first.delimiter, top.header.delimiter || options->columns};
  Span first_line = span_trim(span_take_until(&text, '\n'));
  if (!span_count(first_line, &layout->declared_rows)) layout->declared_rows = 0;
  return add_fields(&top, options->columns, fields, row, error);
}

bool table_find_layout(Span text, const CloudOptions *options, TableLayout *layout,
                       FileFields *fields, Error *error) {
  Row *row = memory_new(sizeof *row);
  bool found = find_layout(text, options, layout, fields, row, error);
  free(row);
  return found;
}
