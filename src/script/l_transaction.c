// The part of a reload's transaction that is in C: what each kind of object needs to be put back.
// lua/runtime/transaction.lua finds the objects.
#include "gpu/backup.h"
#include "script/objects.h"
#include "sim/kernel.h"

// One object as it was. Only the fields of its type are used.
typedef struct Saved {
  const HandleType *type;
  void *object;
  Backup *backup;
  size_t capacity, head;
  Uniforms uniforms;
  Look *look;
} Saved;

// Its user value is a table from each object's address to its handle.
typedef Array(Saved) Transaction;

enum { TRANSACTION = 1, HANDLES = 3 };

static const char type_key[] = "mote.transaction";

static void guard(lua_State *L, const HandleType *type, void *object);

static void guard_uniforms(lua_State *L, const Uniforms *uniforms) {
  array_each (const Uniform, uniform, uniforms) {
    guard(L, &buffer_type, uniform->buffer);
    guard(L, &texture_type, uniform->texture);
  }
}

static void guard_parts(lua_State *L, const HandleType *type, void *object) {
  if (type == &particles_type) {
    array_each (const Attribute, attribute, &((Particles *)object)->attributes)
      guard(L, &buffer_type, attribute->buffer);
  } else if (type == &kernel_type) {
    guard_uniforms(L, &((Kernel *)object)->uniforms);
  } else if (type == &material_type) {
    const Look *look = ((Material *)object)->look;
    guard(L, &buffer_type, look->colors);
    guard(L, &texture_type, look->texture);
    for (Map map = 0; map < MAP_COUNT; map++) guard(L, &texture_type, look->maps[map]);
    guard_uniforms(L, &look->uniforms);
  } else if (type == &target_type) {
    const Target *target = object;
    for (size_t i = 0; i < target->drawn.color_count; i++) {
      guard(L, &texture_type, target->colors[i]);
      guard(L, &texture_type, target->drawn.colors[i]);
    }
    guard(L, &texture_type, target->drawn.depth);
    guard(L, &texture_type, target->depth_copy);
  }
}

// The reference that this takes is what puts off a release.
static Saved save(const HandleType *type, void *object) {
  Saved saved = {.type = type, .object = object_retain(object)};
  if (type == &buffer_type) saved.backup = backup_buffer(object);
  if (type == &texture_type) saved.backup = backup_texture(object);
  if (type == &kernel_type) uniforms_put_all(&saved.uniforms, &((Kernel *)object)->uniforms);
  if (type == &material_type) saved.look = object_retain(((Material *)object)->look);
  if (type == &particles_type) {
    saved.capacity = ((Particles *)object)->capacity;
    saved.head = ((Particles *)object)->head;
  }
  return saved;
}

static bool restore(const Saved *saved, Error *error) {
  if (saved->type == &kernel_type) {
    Kernel *kernel = saved->object;
    uniforms_free(&kernel->uniforms);
    uniforms_put_all(&kernel->uniforms, &saved->uniforms);
  }
  if (saved->type == &material_type) material_set(saved->object, saved->look);
  if (saved->type == &particles_type) {
    ((Particles *)saved->object)->capacity = saved->capacity;
    ((Particles *)saved->object)->head = saved->head;
  }
  return !saved->backup || backup_restore(saved->backup, error);
}

static void guard(lua_State *L, const HandleType *type, void *object) {
  if (!object) return;
  bool known = lua_rawgetp(L, HANDLES, object) != LUA_TNIL;
  lua_pop(L, 1);
  if (known) return;
  handle_push(L, type, object);
  lua_rawsetp(L, HANDLES, object);
  Transaction *transaction = lua_touserdata(L, TRANSACTION);
  array_push(transaction, save(type, object));
  guard_parts(L, type, object);
}

static Transaction *check_transaction(lua_State *L) {
  Transaction *transaction = luaL_checkudata(L, TRANSACTION, type_key);
  lua_settop(L, HANDLES - 1);
  lua_getiuservalue(L, TRANSACTION, 1);
  return transaction;
}

static int forget(lua_State *L) {
  Transaction *transaction = lua_touserdata(L, TRANSACTION);
  array_each (Saved, saved, transaction) {
    if (saved->backup) backup_free(saved->backup);
    uniforms_free(&saved->uniforms);
    object_release(saved->look);
    object_release(saved->object);
  }
  array_free(transaction);
  return 0;
}

// core.new_transaction()
static int create(lua_State *L) {
  *(Transaction *)lua_newuserdatauv(L, sizeof(Transaction), 1) = (Transaction){0};
  if (luaL_newmetatable(L, type_key)) luaL_setfuncs(L, (luaL_Reg[]){{"__gc", forget}, {0}}, 0);
  lua_setmetatable(L, -2);
  lua_newtable(L);
  lua_setiuservalue(L, -2, 1);
  return 1;
}

// core.guard(transaction, userdata) passes over what is not a live object.
static int guard_value(lua_State *L) {
  check_transaction(L);
  const Handle *handle = handle_any(L, 2);
  if (handle && !handle->type->gone) guard(L, handle->type, handle->object);
  return 0;
}

// core.end_transaction(transaction, undo) -> nothing, or what could not be undone
static int end(lua_State *L) {
  Transaction *transaction = check_transaction(L);
  bool whole = true;
  Error error;
  for (size_t i = 0; lua_toboolean(L, 2) && i < transaction->count; i++) {
    const Saved *saved = &transaction->items[i];
    whole &= restore(saved, &error);
    lua_rawgetp(L, HANDLES, saved->object);
    handle_revive(L, saved->object);
    lua_pop(L, 1);
  }
  forget(L);
  if (!whole) lua_pushstring(L, error.message);
  return !whole;
}

void transaction_open(lua_State *L) {
  static const luaL_Reg functions[] = {
      {"new_transaction", create}, {"guard", guard_value}, {"end_transaction", end}, {0}};
  luaL_setfuncs(L, functions, 0);
}
