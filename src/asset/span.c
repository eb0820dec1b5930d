#include "asset/span.h"

#include "base/memory.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum { MOST_DIGITS = 19, MOST_EXPONENT = 100000 };

Span span_of(const char *string) {
  return (Span){string, string + strlen(string)};
}

char *span_copy(Span span) {
  return memcpy(memory_new(span_length(span) + 1), span.start, span_length(span));
}

bool span_skip(Span *span, const char *prefix) {
  size_t length = strlen(prefix);
  if (span_length(*span) < length || strncasecmp(span->start, prefix, length) != 0) return false;
  span->start += length;
  return true;
}

bool span_is(Span span, const char *word) {
  return span_skip(&span, word) && span_is_empty(span);
}

Span span_trim(Span span) {
  while (span.start < span.end && is_blank(*span.start)) span.start++;
  while (span.start < span.end && is_blank(span.end[-1])) span.end--;
  return span;
}

Span span_take_until(Span *rest, char separator) {
  const char *found = memchr(rest->start, separator, span_length(*rest));
  Span taken = {rest->start, found ? found : rest->end};
  rest->start = found ? found + 1 : rest->end;
  return taken;
}

Span span_take_word(Span *rest) {
  const char *at = rest->start;
  while (at < rest->end && is_blank(*at)) at++;
  const char *start = at;
  while (at < rest->end && !is_blank(*at)) at++;
  rest->start = at;
  return (Span){start, at};
}

bool lines_next(Lines *lines, Span *line) {
  if (span_is_empty(lines->rest)) return false;
  *line = span_take_until(&lines->rest, '\n');
  lines->number++;
  return true;
}

static bool at_digit(Span span) {
  return span.start < span.end && *span.start >= '0' && *span.start <= '9';
}

static bool take_char(Span *span, char c) {
  bool found = span->start < span->end && *span->start == c;
  span->start += found;
  return found;
}

bool span_count(Span span, size_t *count) {
  if (span_is_empty(span) || span_length(span) >= MOST_DIGITS) return false;
  for (*count = 0; at_digit(span); span.start++) *count = *count * 10 + (size_t)(*span.start - '0');
  return span_is_empty(span);
}

// `digits` times ten to the `exponent`.
typedef struct Decimal {
  uint64_t digits;
  int kept;
  long exponent;
} Decimal;

static bool take_digits(Span *span, Decimal *decimal, bool is_fraction) {
  bool any = at_digit(*span);
  for (; at_digit(*span); span->start++) {
    bool fits = decimal->kept < MOST_DIGITS;
    if (fits) decimal->digits = decimal->digits * 10 + (uint64_t)(*span->start - '0');
    decimal->kept += fits && decimal->digits > 0;
    decimal->exponent += !fits - is_fraction;
  }
  return any;
}

static bool take_sign(Span *span) {
  if (at_digit(*span) || take_char(span, '+')) return false;
  return take_char(span, '-') || span_skip(span, "\xE2\x88\x92"); // the typographer's minus
}

static bool take_exponent(Span *span, Decimal *decimal) {
  if (!take_char(span, 'e') && !take_char(span, 'E')) return true;
  bool negative = take_sign(span), any = at_digit(*span);
  long exponent = 0;
  for (; at_digit(*span); span->start++)
    if (exponent < MOST_EXPONENT) exponent = exponent * 10 + (*span->start - '0');
  decimal->exponent += negative ? -exponent : exponent;
  return any;
}

static double decimal_value(Decimal decimal) {
  static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                  1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                  1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
  // Both operands are exact, so the one rounding is right (Clinger's fast path).
  if (decimal.digits >> 53 == 0 && labs(decimal.exponent) < (long)COUNT_OF(powers)) {
    double digits = (double)decimal.digits, power = powers[labs(decimal.exponent)];
    return decimal.exponent < 0 ? digits / power : digits * power;
  }
  char text[48]; // with no decimal mark, which is where locales differ
  snprintf(text, sizeof text, "%llue%ld", (unsigned long long)decimal.digits, decimal.exponent);
  return strtod(text, NULL);
}

bool span_number(Span span, char decimal_mark, double *number) {
  bool negative = take_sign(&span);
  Decimal decimal = {0};
  bool any = take_digits(&span, &decimal, false);
  if (!any && (span_is(span, "nan") || span_is(span, "inf") || span_is(span, "infinity"))) {
    *number = span_is(span, "nan") ? NAN : INFINITY;
    return true;
  }
  if (take_char(&span, decimal_mark)) any |= take_digits(&span, &decimal, true);
  if (!any || !take_exponent(&span, &decimal) || !span_is_empty(span)) return false;
  *number = negative ? -decimal_value(decimal) : decimal_value(decimal);
  return true;
}
