// How Lua holds a counted C object. There is one userdata for an object at a time, so `==` works.
#pragma once

#include "script/binding.h"

typedef struct HandleType {
  const char *name;       // in messages
  const char *class_name; // under which `mote` holds the methods
  const char *gone;       // says why a released one is no use; NULL for the usual words
} HandleType;

typedef struct Handle {
  const HandleType *type;
  void *object; // NULL once released
  size_t cpu_bytes;
} Handle;

// Adds the class to the table on top of the stack. `length` is for `#`, and may be NULL.
void handle_register(lua_State *L, const HandleType *type, const luaL_Reg *methods,
                     lua_CFunction length);
// Adds more methods to a class in the table on top of the stack.
void handle_extend(lua_State *L, const HandleType *type, const luaL_Reg *methods);

// A constructor pushes an empty handle, makes the object, then has the handle adopt it.
Handle *handle_new(lua_State *L, const HandleType *type);
// For the handle on top of the stack. Raises `error` if `object` is NULL.
void handle_adopt(lua_State *L, void *object, const Error *error);
// Pushes the handle of an object that C holds, or nil for NULL.
void handle_push(lua_State *L, const HandleType *type, void *object);

// The object if the value is one of this type that can be used, and otherwise NULL.
void *handle_peek(lua_State *L, int index, const HandleType *type);
// The handle of any type at `index`, or NULL.
Handle *handle_any(lua_State *L, int index);
// These raise for a released one. The first gives NULL for a value of another type.
void *handle_test(lua_State *L, int index, const HandleType *type);
void *handle_check(lua_State *L, int index, const HandleType *type, const char *name);
void *handle_self(lua_State *L, const HandleType *type);

// The body of a `release` method. Releasing again does nothing.
int handle_release(lua_State *L, const HandleType *type);
// Ends the handle of an object, if it has one.
void handle_revoke(lua_State *L, const void *object);
// Gives the handle on top of the stack its object back, if it has been released.
void handle_revive(lua_State *L, void *object);
// mote.objects()
int handle_list(lua_State *L);

// Tells the collector of GPU memory that has been taken, and of `cpu_bytes` that the handle on top
// of the stack has come to hold. Raises if those pass the script's limit.
void script_charge(lua_State *L, size_t cpu_bytes);
// Pushes zeroed storage that lasts until the binding returns or raises; then `finish` gets it.
void *script_scope(lua_State *L, size_t bytes, void (*finish)(void *storage));
