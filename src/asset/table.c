#include "asset/table.h"

#include "asset/field_names.h"
#include "asset/table_layout.h"
#include "base/file.h"

#include <string.h>

// The first cell of some kind, for messages.
typedef struct Sighting {
  long line;
  Span cell;
} Sighting;

typedef struct Table {
  const CloudOptions *options;
  TableLayout layout;
  FileFields fields;
  size_t row_count;
  Row row;
  double values[CLOUD_MOST_FIELDS];
  Sighting words[CLOUD_MOST_FIELDS]; // in each column, what is not a finite number
  Sighting marks[MARK_DOUBTFUL_COMMA + 1];
  bool off_unit[TABLE_GUESSED_COLUMNS];
} Table;

static void sight(Sighting *sighting, long line, Span cell) {
  if (!sighting->line) *sighting = (Sighting){line, cell};
}

static bool next_row(Table *table, Lines *lines) {
  Span line;
  bool is_comment = true;
  while (is_comment)
    if (!table_next_line(lines, &line, &is_comment)) return false;
  table_split(line, table->layout.delimiter, &table->row);
  return true;
}

// Empty cells at the end of a row may be there or not.
static bool fit_row(Table *table, const Lines *lines, Error *error) {
  Row *row = &table->row;
  const FileField *fields = table->fields.list.items;
  size_t wanted = table->fields.list.count;
  while (row->count > wanted && row->count <= CLOUD_MOST_FIELDS &&
         span_is_empty(row->cells[row->count - 1]))
    row->count--;
  while (row->count < wanted && !fields[row->count].name[0] && fields[row->count].count == 0)
    row->cells[row->count++] = span_of("");
  if (row->count == wanted) return true;
  bool is_cut = row->count < wanted && span_is_empty(lines->rest);
  return error_at(error, table->fields.file, lines->number,
                  "%sthis row has %zu values, but line %ld has %zu",
                  is_cut ? "the file ends early: " : "", row->count, table->fields.line, wanted);
}

static void see_unit_vectors(Table *table) {
  for (size_t i = 3; i + 3 <= table->row.count && i < TABLE_GUESSED_COLUMNS; i++) {
    const double *v = table->values + i;
    double square = v[0] * v[0] + v[1] * v[1] + v[2] * v[2];
    table->off_unit[i] |= fabs(square - 1) > 0.02;
  }
}

static void see_row(Table *table, long line) {
  for (size_t i = 0; i < table->row.count; i++) {
    FileField *field = &table->fields.list.items[i];
    if (field->kind == FIELD_SKIPPED) continue;
    Span cell = table->row.cells[i];
    Mark mark = MARK_NONE;
    if (table_number(cell, table->options->decimal_mark, &table->values[i], &mark) &&
        field_see(field, table->values[i]))
      sight(&table->marks[mark], line, cell);
    else
      sight(&table->words[i], line, cell);
  }
  if (!table->layout.is_named) see_unit_vectors(table);
}

// A spreadsheet's last row may be its sums, which would pass for a point.
static bool is_total(const Row *row) {
  for (size_t i = 0; i < row->count; i++)
    if (field_name_among(row->cells[i], "total totals grandtotal sum")) return true;
  return false;
}

static bool check_rows(Table *table, Error *error) {
  Lines lines = table->layout.rows;
  long last_line = 0;
  for (; next_row(table, &lines); table->row_count++) {
    if (!fit_row(table, &lines, error)) return false;
    see_row(table, lines.number);
    last_line = lines.number;
  }
  if (table->row_count > 1 && is_total(&table->row))
    return error_at(error, table->fields.file, last_line,
                    "this row is a summary, and not a point: remove it");
  if (table->row_count >= table->layout.declared_rows) return true;
  return error_at(error, table->fields.file, lines.number,
                  "the file ends early, after %zu of the %zu points that line 1 declares",
                  table->row_count, table->layout.declared_rows);
}

static bool check_marks(const Table *table, Error *error) {
  const Sighting *point = &table->marks[MARK_POINT], *comma = &table->marks[MARK_COMMA],
                 *doubtful = &table->marks[MARK_DOUBTFUL_COMMA];
  const Sighting *any_comma = comma->line ? comma : doubtful;
  if (point->line && any_comma->line)
    return error_at(error, table->fields.file, any_comma->line,
                    "'%.*s' has a comma, but '%.*s' on line %ld has a point: if one of them groups "
                    "thousands, give the other as the option `decimal`",
                    SPAN_QUOTED(any_comma->cell), SPAN_QUOTED(point->cell), point->line);
  if (!doubtful->line || comma->line || table->layout.delimiter == ';') return true;
  return error_at(error, table->fields.file, doubtful->line,
                  "the comma in '%.*s' could mark decimals or thousands: give the option "
                  "decimal = \",\" or decimal = \".\"",
                  SPAN_QUOTED(doubtful->cell));
}

// Whether a column with no numbers in it is one of labels, and not of numbers gone wrong.
static bool holds_labels(const Table *table, size_t column) {
  Span name = span_of(table->fields.list.items[column].name), cell = table->words[column].cell;
  for (size_t axis = 0; axis < 3; axis++)
    if (field_name_among(name, field_groups[0].spellings[axis])) return false;
  double number = 0;
  if (span_number(cell, '.', &number)) return false;
  // With no header, a position is the first three columns, or follows one label.
  return table->layout.is_named || column > 2 || span_is_empty(cell) ||
         (column == 0 && table->fields.list.count > 3);
}

static bool fail_at_word(const Table *table, size_t column, Error *error) {
  Sighting word = table->words[column];
  const char *name = table->fields.list.items[column].name;
  double number = 0;
  Mark mark = MARK_NONE;
  if (span_is_empty(word.cell))
    error_set(error, "a value is missing");
  else if (table_number(word.cell, table->options->decimal_mark, &number, &mark))
    error_set(error, "'%.*s' is not finite as a float", SPAN_QUOTED(word.cell));
  else
    error_set(error, "'%.*s' is not a number", SPAN_QUOTED(word.cell));
  return error_at(error, table->fields.file, word.line, "%s, in column %zu%s%s%s", error->message,
                  column + 1, name[0] ? " (" : "", name, name[0] ? ")" : "");
}

// Skips the columns of labels, and reports the first fault in any other.
static bool check_columns(Table *table, Error *error) {
  const Sighting *first = NULL;
  for (size_t i = 0; i < table->fields.list.count; i++) {
    FileField *field = &table->fields.list.items[i];
    if (!table->words[i].line) continue;
    if (field->count == 0 && holds_labels(table, i))
      field->kind = FIELD_SKIPPED;
    else if (!first || table->words[i].line < first->line)
      first = &table->words[i];
  }
  return !first || fail_at_word(table, (size_t)(first - table->words), error);
}

static bool store_rows(Table *table, Error *error) {
  for (Lines lines = table->layout.rows; next_row(table, &lines);) {
    for (size_t i = 0; i < table->fields.list.count; i++) {
      Mark mark = MARK_NONE;
      if (table->fields.list.items[i].kind != FIELD_SKIPPED)
        table_number(table->row.cells[i], table->options->decimal_mark, &table->values[i], &mark);
    }
    if (!fields_store(&table->fields, table->values, error)) return false;
  }
  return cloud_end(&table->fields.writer, error);
}

static bool read_table(Table *table, Cloud *cloud, const Text *text, Error *error) {
  FileFields *fields = &table->fields;
  Span all = span_of(text_string(text));
  if (span_length(all) < text->length)
    return error_set(error, "cannot read %s: it is not text; export it as CSV", fields->file);
  return table_find_layout(all, table->options, &table->layout, fields, error) &&
         check_rows(table, error) && check_columns(table, error) && check_marks(table, error) &&
         (table->layout.is_named ||
          table_guess_names(fields, table->off_unit, path_has_extension(fields->file, "pts"),
                            error)) &&
         fields_plan(fields, cloud, table->row_count, table->options, error) &&
         store_rows(table, error);
}

// Frees the bytes.
static bool read_bytes(Cloud *cloud, const char *name, Text *bytes, const CloudOptions *options,
                       Error *error) {
  Table *table = memory_new(sizeof *table);
  table->options = options;
  table->fields.file = name;
  bool read = file_decode_text(name, bytes, error) && read_table(table, cloud, bytes, error);
  if (!read) cloud_free(cloud);
  fields_free(&table->fields);
  free(table);
  text_free(bytes);
  return read;
}

bool table_load(Cloud *cloud, const char *path, const CloudOptions *options, Error *error) {
  Text bytes = {0};
  return file_read(path, &bytes, error) && read_bytes(cloud, path, &bytes, options, error);
}

bool table_decode(Cloud *cloud, const char *name, const void *bytes, size_t count,
                  const CloudOptions *options, Error *error) {
  Text copy = {0};
  text_append(&copy, bytes, count);
  return read_bytes(cloud, name, &copy, options, error);
}
