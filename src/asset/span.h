// A view of part of a text, and the cutting of it into lines, words and numbers.
#pragma once

#include <stdbool.h>
#include <stddef.h>

typedef struct Span {
  const char *start, *end;
} Span;

// The arguments of a "%.*s" that quotes a file in a message.
#define SPAN_QUOTED(span) (int)(span_length(span) < 60 ? span_length(span) : 60), (span).start

static inline size_t span_length(Span span) {
  return (size_t)(span.end - span.start);
}

static inline bool span_is_empty(Span span) {
  return span.start == span.end;
}

static inline bool is_blank(char c) {
  return c == ' ' || c == '\t' || c == '\r';
}

Span span_of(const char *string);
char *span_copy(Span span);
// Both ignore letter case.
bool span_is(Span span, const char *word);
bool span_skip(Span *span, const char *prefix); // if it starts so

Span span_trim(Span span);
// Each takes from the front of `rest`. The word is empty when there are no more.
Span span_take_until(Span *rest, char separator);
Span span_take_word(Span *rest);

// A decimal number and nothing else, whatever the locale. It may be "nan" or "inf".
bool span_number(Span span, char decimal_mark, double *number);
// Digits only.
bool span_count(Span span, size_t *count);

typedef struct Lines {
  Span rest;
  long number; // of the line last taken
} Lines;

bool lines_next(Lines *lines, Span *line);
