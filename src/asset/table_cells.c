#include "asset/table_cells.h"

#include <string.h>

enum { LONGEST_GROUPED_NUMBER = 64 };

static bool holds(Span span, char c) {
  return memchr(span.start, c, span_length(span)) != NULL;
}

static bool is_padding(char c) {
  return is_blank(c) || c == ',' || c == ';' || c == '|';
}

// From an opening quote to just past its partner, or NULL. A quote inside is doubled.
static const char *skip_quoted(const char *at, const char *end) {
  while ((at = memchr(at + 1, '"', (size_t)(end - at - 1))))
    if (++at == end || *at != '"') return at;
  return NULL;
}

// Only a quote that starts a cell and whose partner ends one can hide a line end, so that a stray
// one, as in 5", swallows no rows.
static void run_on(Lines *lines, Span *line) {
  for (const char *at = line->start; at < line->end; at++) {
    if (*at != '"' || (at > line->start && !is_padding(at[-1]))) continue;
    const char *after = skip_quoted(at, lines->rest.end);
    if (!after || (after < lines->rest.end && !is_padding(*after) && *after != '\n')) return;
    for (Span more; line->end < after && lines_next(lines, &more);) line->end = more.end;
    at = after - 1;
  }
}

// A formula that went wrong in a spreadsheet must not turn its row into a comment.
static bool starts_with_fault(Span line) {
  static const char *const faults[] = {"#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!"};
  for (size_t i = 0; *line.start == '#' && i < COUNT_OF(faults); i++)
    if (span_skip(&line, faults[i])) return true;
  return false;
}

bool table_next_line(Lines *lines, Span *line, bool *is_comment) {
  while (lines_next(lines, line)) {
    const char *at = line->start;
    while (at < line->end && (is_padding(*at) || *at == '"' || *at == '\x1A')) at++;
    if (at == line->end) continue;
    Span text = span_trim(*line);
    *is_comment = !starts_with_fault(text) &&
                  (span_skip(&text, "#") || span_skip(&text, "//") || span_skip(&text, "%"));
    if (*is_comment)
      *line = text;
    else if (holds(*line, '"'))
      run_on(lines, line);
    return true;
  }
  return false;
}

static Span trim_cell(Span cell) {
  static const char hard_space[] = "\xC2\xA0";
  cell = span_trim(cell);
  while (span_length(cell) >= 2 && memcmp(cell.start, hard_space, 2) == 0) cell.start += 2;
  while (span_length(cell) >= 2 && memcmp(cell.end - 2, hard_space, 2) == 0) cell.end -= 2;
  if (span_length(cell) >= 2 && *cell.start == '"' && cell.end[-1] == '"')
    cell = (Span){cell.start + 1, cell.end - 1};
  return span_trim(cell);
}

static const char *cell_end(const char *at, const char *end, char delimiter) {
  while (at < end && *at == ' ') at++;
  const char *after_quotes = at < end && *at == '"' ? skip_quoted(at, end) : NULL;
  if (after_quotes) at = after_quotes;
  while (at < end && (delimiter == ' ' ? !is_blank(*at) : *at != delimiter)) at++;
  return at;
}

static bool starts_remark(Span rest) {
  return span_skip(&rest, "# ") || span_skip(&rest, "// ");
}

void table_split(Span line, char delimiter, Row *row) {
  for (row->count = 0;; line.start++) {
    if (delimiter == ' ') line = span_trim(line);
    if (delimiter == ' ' && row->count > 0 && starts_remark(line)) return;
    Span cell = {line.start, cell_end(line.start, line.end, delimiter)};
    if (row->count < CLOUD_MOST_FIELDS) row->cells[row->count] = trim_cell(cell);
    row->count++;
    line.start = cell.end;
    if (span_is_empty(line)) return;
  }
}

// 1,234,567.8: groups of three digits, after a first of one to three.
static bool grouped_number(Span cell, char decimal_mark, double *number) {
  char group_mark = decimal_mark == '.' ? ',' : '.', digits[LONGEST_GROUPED_NUMBER];
  if (span_length(cell) > sizeof digits) return false;
  size_t length = 0, run = 0, groups = 0;
  const char *at = cell.start;
  for (; at < cell.end && *at != decimal_mark; at++) {
    if (*at != group_mark) {
      digits[length++] = *at;
      run += *at >= '0' && *at <= '9';
      continue;
    }
    if (groups++ == 0 ? run == 0 || run > 3 || digits[length - run] == '0' : run != 3) return false;
    run = 0;
  }
  while (at < cell.end) digits[length++] = *at++;
  return groups > 0 && run == 3 &&
         span_number((Span){digits, digits + length}, decimal_mark, number);
}

bool table_number(Span cell, char decimal_mark, double *number, Mark *mark) {
  *mark = MARK_NONE;
  if (decimal_mark)
    return span_number(cell, decimal_mark, number) || grouped_number(cell, decimal_mark, number);
  if (span_number(cell, '.', number)) {
    if (holds(cell, '.')) *mark = MARK_POINT;
    return true;
  }
  double grouped = 0;
  if (span_number(cell, ',', number) && cell.end[-1] != ',' && *cell.start != ',') {
    *mark = grouped_number(cell, '.', &grouped) ? MARK_DOUBTFUL_COMMA : MARK_COMMA;
    return true;
  }
  // Without both marks, 1,234,567 could as well be three numbers.
  if (!holds(cell, '.') || !holds(cell, ',')) return false;
  *mark = grouped_number(cell, '.', number) ? MARK_POINT : MARK_COMMA;
  return *mark == MARK_POINT || grouped_number(cell, ',', number);
}
