// mote.sort and mote.scan
#include "gpu/section.h"
#include "script/fields.h"
#include "script/objects.h"

enum { KEY_BITS = 32 };

static Buffer *check_scalars(lua_State *L, int index, const char *name) {
  Buffer *buffer = handle_check(L, index, &buffer_type, name);
  if (element_components(buffer->type) > 1)
    script_fail(L, "%s must be a buffer of uint, int or float, not of %s: sort indices instead",
                name, element_type_names[buffer->type]);
  return buffer;
}

static Buffer *check_uints(lua_State *L, int index, const char *name) {
  Buffer *buffer = handle_check(L, index, &buffer_type, name);
  if (buffer->type != ELEMENT_UINT)
    script_fail(L, "%s must be a buffer of uint, not of %s", name,
                element_type_names[buffer->type]);
  return buffer;
}

static void read_count_option(lua_State *L, int options, SortJob *job) {
  int count = push_field(L, options, "count");
  if (!count) return;
  if (!handle_test(L, count, &buffer_type)) {
    job->capacity = (size_t)check_whole(L, count, "count", 0, (lua_Integer)job->capacity);
    return;
  }
  job->count = check_uints(L, count, "count");
  if (job->count->count == 0) script_fail(L, "the buffer given as count is empty");
  if (job->count == job->keys || job->count == job->values)
    script_fail(L, "count must not be a buffer that is being sorted");
}

static void read_bits_option(lua_State *L, int options, SortJob *job) {
  int bits = push_field(L, options, "bits");
  if (!bits) return;
  job->bits = (unsigned)check_whole(L, bits, "bits", 1, KEY_BITS);
  if (job->keys->type != ELEMENT_UINT)
    script_fail(L, "bits is for keys of uint, and these are %s",
                element_type_names[job->keys->type]);
}

static int sort(lua_State *L) {
  static const Field fields[] = {
      {"descending", FIELD_BOOLEAN, offsetof(SortJob, descending)}, {"count"}, {"bits"}, {0}};
  int options = lua_istable(L, 2) && lua_isnoneornil(L, 3) ? 2 : 3;
  SortJob job = {.keys = check_scalars(L, 1, "keys")};
  job.capacity = job.keys->count;
  if (options == 3 && !lua_isnoneornil(L, 2)) job.values = check_scalars(L, 2, "values");
  if (job.values == job.keys) script_fail(L, "keys and values must be different buffers");
  if (job.values && job.values->count != job.keys->count)
    script_fail(L, "there are %zu keys, but %zu values", job.keys->count, job.values->count);
  default_to_table(L, options, "the options");
  fields_read(L, options, fields, &job);
  read_count_option(L, options, &job);
  read_bits_option(L, options, &job);

  const ScriptContext *context = script_context(L);
  Error error;
  gpu_section(context->gpu, "sort");
  bool sorted = sort_pairs(&context->renderer->sort, job, &error);
  gpu_section(context->gpu, NULL);
  require_success(L, sorted, &error);
  return 0;
}

static int scan(lua_State *L) {
  Buffer *values = check_uints(L, 1, "values");
  Buffer *sums = check_uints(L, 2, "sums");
  if (sums->count != values->count + 1)
    script_fail(L, "sums must hold %zu, one more than values, and holds %zu", values->count + 1,
                sums->count);

  const ScriptContext *context = script_context(L);
  Error error;
  gpu_section(context->gpu, "scan");
  bool scanned = scan_exclusive(&context->simulation->selection.scan, sums, values, values->count,
                                SCAN_VALUES, &error);
  gpu_section(context->gpu, NULL);
  require_success(L, scanned, &error);
  return 0;
}

void sort_open(lua_State *L) {
  luaL_setfuncs(L, (luaL_Reg[]){{"sort", sort}, {"scan", scan}, {0}}, 0);
}
