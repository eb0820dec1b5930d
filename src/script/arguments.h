// Reads plain values from the Lua stack. Each raises "<name> must be ..., not ..." for a wrong
// one. Tables are read raw, so no script code runs in the middle of a binding.
#pragma once

#include "script/binding.h"

#include <stddef.h>

_Noreturn void reject(lua_State *L, int index, const char *name, const char *wanted, ...)
    PRINTF_LIKE(4);
const char *article_for(const char *noun);
// Raises `error` unless `succeeded`.
void require_success(lua_State *L, bool succeeded, const Error *error);

float check_finite(lua_State *L, int index, const char *name);
float optional_finite(lua_State *L, int index, const char *name, float otherwise);
lua_Integer check_whole(lua_State *L, int index, const char *name, lua_Integer least,
                        lua_Integer most);
// From 0 to the most that anything on the GPU can be counted in.
uint32_t check_count(lua_State *L, int index, const char *name);
uint32_t optional_count(lua_State *L, int index, const char *name, uint32_t otherwise);
bool check_boolean(lua_State *L, int index, const char *name);
// Has no zero byte.
const char *check_string(lua_State *L, int index, const char *name);
// The place of a string in `choices`, which ends in NULL.
int check_choice(lua_State *L, int index, const char *name, const char *const *choices);
void check_table(lua_State *L, int index, const char *name);
// Puts an empty table in the place of a nil or missing argument.
void default_to_table(lua_State *L, int index, const char *name);
// The length of a table that has no other keys.
size_t check_list(lua_State *L, int index, const char *name);

// Exactly `count` finite numbers.
void check_vector(lua_State *L, int index, const char *name, size_t count, float *vector);
void check_color(lua_State *L, int index, const char *name, float color[4]);
void warn_of_byte_color(lua_State *L, const float color[4]);
// False unless it is "#rrggbb" or "#rrggbbaa".
bool parse_color(const char *text, size_t length, float color[4]);

// Pushes the shortest decimal that rounds to the float, so that a setting of 0.3 reads back as 0.3.
void push_float(lua_State *L, float value);
// Pushes a mote.vec2, vec3 or vec4; for any other count, a plain list.
void push_vector(lua_State *L, const float *vector, size_t count);
// core.set_vector_types(vec2, vec3, vec4), with their metatables
int set_vector_types(lua_State *L);

// Pushes a table's value, and gives its stack index; for nil, pushes nothing and gives 0.
int push_field(lua_State *L, int table, const char *key);
// Pushes a list of the table's string keys in order, and gives their number. Other keys are an
// error, but for those of a list of `listed` values.
size_t push_sorted_keys(lua_State *L, int table, const char *name, size_t listed);
// Of such a list, which keeps the string alive.
const char *key_at(lua_State *L, int keys, size_t place);

// Each sets a field of the table on top of the stack.
void set_number(lua_State *L, const char *key, double value);
void set_integer(lua_State *L, const char *key, uint64_t value);
void set_string(lua_State *L, const char *key, const char *value);
void set_vector(lua_State *L, const char *key, const float *vector, size_t count);
