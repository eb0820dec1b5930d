// mote.buffer
#include "script/elements.h"
#include "script/objects.h"

const HandleType buffer_type = {"buffer", "Buffer"};

typedef struct Range {
  size_t first, count;
} Range;

static int create(lua_State *L) {
  Gpu *gpu = script_context(L)->gpu;
  ElementType type = (ElementType)check_choice(L, 1, "type", element_type_names);
  size_t count = check_count(L, 2, "count");
  if (count > buffer_limit(gpu, type))
    script_fail(L, "a count of %zu is too large: this driver holds at most %zu of %s", count,
                buffer_limit(gpu, type), element_type_names[type]);
  Error error;
  handle_new(L, &buffer_type);
  handle_adopt(L, buffer_create(gpu, type, count, NULL, &error), &error);
  return 1;
}

static size_t check_first(lua_State *L, int index, const Buffer *buffer) {
  if (lua_isnoneornil(L, index)) return 0;
  return (size_t)check_whole(L, index, "first", 1, (lua_Integer)buffer->count + 1) - 1;
}

static void check_fits(lua_State *L, const Buffer *buffer, Range range) {
  if (range.count <= buffer->count - range.first) return;
  script_fail(L, "%zu elements from element %zu do not fit in a buffer of %zu %s", range.count,
              range.first + 1, buffer->count, element_type_names[buffer->type]);
}

// The arguments `first` and `count`, which default to all that there is.
static Range check_range(lua_State *L, int index, const Buffer *buffer) {
  size_t first = check_first(L, index, buffer);
  Range range = {first, optional_count(L, index + 1, "count", (uint32_t)(buffer->count - first))};
  check_fits(L, buffer, range);
  return range;
}

static void copy_from(lua_State *L, Buffer *buffer, size_t first, Buffer *source) {
  if (source->type != buffer->type)
    script_fail(L, "a buffer of %s cannot be copied into one of %s",
                element_type_names[source->type], element_type_names[buffer->type]);
  check_fits(L, buffer, (Range){first, source->count});
  if (source != buffer) buffer_copy(buffer, first, source, 0, source->count);
}

static int write_data(lua_State *L) {
  Buffer *buffer = handle_self(L, &buffer_type);
  size_t first = check_first(L, 3, buffer);
  Buffer *source = handle_test(L, 2, &buffer_type);
  if (source) return copy_from(L, buffer, first, source), 0;
  Elements data = check_elements(L, 2, "the data", buffer->type);
  check_fits(L, buffer, (Range){first, data.count});
  buffer_write(buffer, first, data.count, data.words);
  return 0;
}

static int fill(lua_State *L) {
  Buffer *buffer = handle_self(L, &buffer_type);
  Range range = check_range(L, 3, buffer);
  buffer_fill(buffer, range.first, range.count, check_element(L, 2, "the value", buffer->type));
  return 0;
}

static const Word *fetch(lua_State *L, Buffer *buffer, Range range) {
  Word *words = script_scope(L, range.count * element_bytes(buffer->type), NULL);
  buffer_read(buffer, range.first, range.count, words);
  return words;
}

static int read_elements(lua_State *L) {
  Buffer *buffer = handle_self(L, &buffer_type);
  Range range = check_range(L, 2, buffer);
  push_elements(L, buffer->type, fetch(L, buffer, range), range.count);
  return 1;
}

static int read_bytes(lua_State *L) {
  Buffer *buffer = handle_self(L, &buffer_type);
  Range range = check_range(L, 2, buffer);
  const void *bytes = fetch(L, buffer, range);
  lua_pushlstring(L, bytes, range.count * element_bytes(buffer->type));
  return 1;
}

static int get_type(lua_State *L) {
  lua_pushstring(L, element_type_names[((Buffer *)handle_self(L, &buffer_type))->type]);
  return 1;
}

static int length(lua_State *L) {
  lua_pushinteger(L, (lua_Integer)((Buffer *)handle_self(L, &buffer_type))->count);
  return 1;
}

static int release(lua_State *L) {
  return handle_release(L, &buffer_type);
}

void buffer_open(lua_State *L) {
  static const luaL_Reg methods[] = {{"write", write_data},
                                     {"fill", fill},
                                     {"read", read_elements},
                                     {"bytes", read_bytes},
                                     {"type", get_type},
                                     {"release", release},
                                     {0}};
  handle_register(L, &buffer_type, methods, length);
  luaL_setfuncs(L, (luaL_Reg[]){{"buffer", create}, {0}}, 0);
}
