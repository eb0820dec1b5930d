#include "base/suggest.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { COMPARED_LENGTH = 48 };

static size_t least(size_t a, size_t b) {
  return a < b ? a : b;
}

// Edit distance without regard to case, in which swapping two neighbours is one edit.
static size_t edit_distance(const char *a, const char *b) {
  size_t rows = strnlen(a, COMPARED_LENGTH);
  size_t columns = strnlen(b, COMPARED_LENGTH);
  size_t cost[COMPARED_LENGTH + 1][COMPARED_LENGTH + 1];
  for (size_t i = 0; i <= rows; i++) {
    for (size_t j = 0; j <= columns; j++) {
      if (i == 0 || j == 0) {
        cost[i][j] = i + j;
        continue;
      }
      bool same = tolower((unsigned char)a[i - 1]) == tolower((unsigned char)b[j - 1]);
      cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1, cost[i - 1][j - 1] + !same);
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
        cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
    }
  }
  return cost[rows][columns];
}

static void list_name(Suggestion *suggestion, const char *name) {
  size_t used = strlen(suggestion->offered), room = sizeof suggestion->offered - used;
  suggestion->is_cut |= strlen(name) + strlen(", ") >= room;
  if (!suggestion->is_cut)
    snprintf(suggestion->offered + used, room, "%s%s", used ? ", " : "", name);
}

// Further than this, it is another word and not a slip.
static bool is_near(const Suggestion *suggestion) {
  size_t typed = strlen(suggestion->wrong), distance = suggestion->distance;
  size_t length = strlen(suggestion->nearest);
  bool spells_out = length >= 3 && strncmp(suggestion->wrong, suggestion->nearest, length) == 0;
  return spells_out || distance <= 1 || (distance == 2 && typed > 2) || distance <= typed / 3;
}

void suggestion_offer(Suggestion *suggestion, const char *name) {
  list_name(suggestion, name);
  // An abbreviation is as near as a slip of two letters, however much it leaves out.
  size_t distance = edit_distance(suggestion->wrong, name);
  size_t typed = strlen(suggestion->wrong);
  if (typed >= 3 && strncmp(suggestion->wrong, name, typed) == 0) distance = least(distance, 2);

  bool tie_won = distance == suggestion->distance && strcmp(name, suggestion->nearest) < 0;
  if (suggestion->nearest[0] && distance >= suggestion->distance && !tie_won) return;
  snprintf(suggestion->nearest, sizeof suggestion->nearest, "%s", name);
  suggestion->distance = distance;
}

bool suggestion_fail(const Suggestion *suggestion, const char *what, Error *error) {
  if (!suggestion->nearest[0])
    return error_set(error, "unknown %s '%s'; there are none", what, suggestion->wrong);
  if (!is_near(suggestion))
    return error_set(error, "unknown %s '%s'; the nearest is '%s', of: %s%s", what,
                     suggestion->wrong, suggestion->nearest, suggestion->offered,
                     suggestion->is_cut ? ", ..." : "");
  return error_set(error, "unknown %s '%s'; did you mean '%s'?", what, suggestion->wrong,
                   suggestion->nearest);
}

int name_index(const char *name, const char *const *names, const char *what, Error *error) {
  for (int i = 0; names[i]; i++)
    if (strcmp(name, names[i]) == 0) return i;
  Suggestion suggestion = {.wrong = name};
  for (int i = 0; names[i]; i++) suggestion_offer(&suggestion, names[i]);
  suggestion_fail(&suggestion, what, error);
  return -1;
}
