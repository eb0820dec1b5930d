// Finds the right name that is nearest to a wrong one.
#pragma once

#include "base/error.h"

#include <stddef.h>

typedef struct Suggestion {
  const char *wrong;
  char nearest[128]; // empty until a name is offered
  size_t distance;
  char offered[768]; // as many of the names as fit
  bool is_cut;
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *name);
// "unknown <what> 'wrong'; did you mean 'nearest'?", or if none is near, with a list of them all.
bool suggestion_fail(const Suggestion *suggestion, const char *what, Error *error);

// The index of `name` in a list that ends in NULL, or -1 with such an error.
int name_index(const char *name, const char *const *names, const char *what, Error *error);
