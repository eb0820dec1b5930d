// With no header, the first three columns of numbers are a position. Three more are a normal if
// they always have length 1, and a colour if they lie in 0..1 or are whole and lie in 0..255.
#include "asset/table_layout.h"

typedef struct Guess {
  FileFields *fields;
  const bool *off_unit;
  bool has_normal, has_color;
} Guess;

static const FileField *triple_at(const Guess *guess, size_t first) {
  if (first + 3 > guess->fields->list.count || first + 3 > TABLE_GUESSED_COLUMNS) return NULL;
  const FileField *triple = guess->fields->list.items + first;
  for (size_t i = 0; i < 3; i++)
    if (triple[i].kind == FIELD_SKIPPED) return NULL;
  return triple;
}

static bool could_be_normal(const Guess *guess, size_t first) {
  return !guess->has_normal && triple_at(guess, first) && !guess->off_unit[first];
}

static bool could_be_color(const Guess *guess, size_t first) {
  const FileField *triple = triple_at(guess, first);
  bool in_unit = triple && !guess->has_color, in_bytes = in_unit;
  for (size_t i = 0; triple && i < 3; i++) {
    in_unit &= triple[i].least >= 0 && triple[i].most <= 1;
    in_bytes &= triple[i].least >= 0 && triple[i].most <= 255 && !triple[i].fractional;
  }
  return in_unit || in_bytes;
}

// Names the fields from `first` on, and gives their number.
static size_t name_fields(const Guess *guess, size_t first, const char *names) {
  FileField *field = guess->fields->list.items + first;
  size_t count = 0;
  for (Span rest = span_of(names); !span_is_empty(rest); count++) {
    free(field[count].name);
    field[count].name = span_copy(span_take_word(&rest));
  }
  return count;
}

static size_t fail_between(const Guess *guess, size_t first, const char *readings, Error *error) {
  error_at(error, guess->fields->file, guess->fields->line,
           "the columns from %zu on could be %s: add a header line, or give the option `columns`",
           first + 1, readings);
  return 0;
}

// Gives the number of columns that it dealt with, or 0 for an error.
static size_t guess_at(Guess *guess, size_t first, Error *error) {
  bool normal = could_be_normal(guess, first), color = could_be_color(guess, first);
  if (normal && color) return fail_between(guess, first, "'r g b' or 'nx ny nz'", error);
  guess->has_normal |= normal;
  if (normal) return name_fields(guess, first, "nx ny nz");
  if (!color) return 1;

  bool has_fourth = could_be_color(guess, first + 1) && !could_be_normal(guess, first + 3);
  guess->has_color = true;
  if (!has_fourth) return name_fields(guess, first, "r g b");
  const FileField *fourth = &guess->fields->list.items[first + 3];
  if (fourth->least == fourth->most && (fourth->most == 255 || fourth->most == 1))
    return name_fields(guess, first, "r g b a");
  return fail_between(guess, first, "'r g b a' or 'intensity r g b'", error);
}

bool table_guess_names(FileFields *fields, const bool off_unit[TABLE_GUESSED_COLUMNS], bool is_pts,
                       Error *error) {
  static const char *const axes[] = {"x", "y", "z"};
  Guess guess = {fields, off_unit};
  size_t at = 0, count = fields->list.count;
  for (size_t axis = 0; axis < 3 && at < count; at++)
    if (fields->list.items[at].kind != FIELD_SKIPPED) name_fields(&guess, at, axes[axis++]);
  if (is_pts && (count == at + 1 || count == at + 4)) at += name_fields(&guess, at, "intensity");
  for (size_t taken = 0; at < count; at += taken)
    if (!(taken = guess_at(&guess, at, error))) return false;
  return true;
}
