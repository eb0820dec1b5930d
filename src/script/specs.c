#include "script/specs.h"

#include "base/suggest.h"
#include "script/elements.h"
#include "script/fields.h"

static AttributeSpec check_builtin(lua_State *L, int index) {
  const char *name = check_string(L, index, "each listed attribute");
  const AttributeSpec *builtin = attribute_builtin(name);
  if (builtin) return *builtin;
  Suggestion suggestion = {.wrong = name};
  for (size_t i = 0; i < BUILTIN_COUNT; i++)
    suggestion_offer(&suggestion, builtin_attributes[i].name);
  Error error;
  suggestion_fail(&suggestion, "attribute", &error);
  script_fail(L, "%s (One of your own needs a type: %s = \"float\".)", error.message, name);
}

void specs_read(lua_State *L, int attributes, Specs *specs) {
  check_table(L, attributes, "attributes");
  size_t listed = lua_rawlen(L, attributes);
  size_t named = push_sorted_keys(L, attributes, "attributes", listed);
  int keys = lua_gettop(L);
  if (listed > MOST_ATTRIBUTES || listed + named > MOST_ATTRIBUTES)
    script_fail(L, "a particle set has at most %d attributes", MOST_ATTRIBUTES);
  for (size_t i = 0; i < listed; i++, lua_pop(L, 1)) {
    lua_rawgeti(L, attributes, (lua_Integer)i + 1);
    specs->items[specs->count++] = check_builtin(L, -1);
  }
  for (size_t i = 0; i < named; i++, lua_pop(L, 1)) {
    const char *name = key_at(L, keys, i);
    int type = check_choice(L, push_field(L, attributes, name), "type", element_type_names);
    specs->items[specs->count++] = attribute_spec(name, (ElementType)type);
  }
}

static AttributeSpec *require_spec(lua_State *L, Specs *specs, const char *name) {
  Suggestion suggestion = {.wrong = name};
  for (size_t i = 0; i < specs->count; i++) {
    if (string_equal(specs->items[i].name, name)) return &specs->items[i];
    suggestion_offer(&suggestion, specs->items[i].name);
  }
  Error error;
  suggestion_fail(&suggestion, "attribute", &error);
  script_raise(L, &error);
}

void specs_read_defaults(lua_State *L, int defaults, Specs *specs) {
  size_t count = push_sorted_keys(L, defaults, "defaults", 0);
  int keys = lua_gettop(L);
  for (size_t i = 0; i < count; i++, lua_pop(L, 1)) {
    AttributeSpec *spec = require_spec(L, specs, key_at(L, keys, i));
    spec->initial = check_element(L, push_field(L, defaults, spec->name), spec->name, spec->type);
  }
}

void specs_start_alive(Specs *specs) {
  for (size_t i = 0; i < specs->count; i++)
    if (string_equal(specs->items[i].name, "dead")) specs->items[i].initial = (Element){0};
}
