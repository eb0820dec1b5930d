// The names that files give to the parts of the built-in attributes.
#pragma once

#include "asset/span.h"
#include "base/text.h"

#include "base/element.h"

typedef struct FieldGroup {
  const char *attribute;
  ElementType type;
  size_t required;          // the components after these may be absent
  const char *spellings[4]; // for each component, the best first, with spaces between
  const char *unless;       // a name that gives the others another meaning
} FieldGroup;

// Position is first. Ends with a NULL attribute.
extern const FieldGroup field_groups[];

// Ignores letter case, punctuation and a unit in brackets: "Pos_X (m)" is "posx".
bool field_name_is(Span name, Span spelling);
bool field_name_among(Span name, const char *spellings);

// Appends the nearest thing to `name` that GLSL can spell; nothing if it has no letter or digit.
void field_name_to_identifier(const char *name, Text *identifier);
