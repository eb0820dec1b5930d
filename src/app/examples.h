// The examples that the binary carries.
#pragma once

#include "base/embedded.h"
#include "base/text.h"

// `name` is as the list gives it; ".lua" may follow.
const EmbeddedFile *example_find(const char *name, Error *error);
// A line for each: its name, and the sentence that it opens with.
void examples_list(Text *list);
