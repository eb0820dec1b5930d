#include "script/files.h"

#include "asset/load.h"
#include "base/embedded.h"
#include "base/fence.h"
#include "base/file.h"
#include "platform/watch.h"

#include <dirent.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

static const char folder_key[] = "mote.folder";

static int push_text_unprotected(lua_State *L) {
  const Text *text = lua_touserdata(L, 1);
  lua_pushlstring(L, text_string(text), text->length);
  return 1;
}

// Frees the Text even if Lua has no memory for the string.
static const char *push_and_free(lua_State *L, Text *text) {
  lua_pushcfunction(L, push_text_unprotected);
  lua_pushlightuserdata(L, text);
  int status = lua_pcall(L, 1, 1, 0);
  text_free(text);
  if (status != LUA_OK) lua_error(L);
  return lua_tostring(L, -1);
}

static const char *check_path(lua_State *L, int index) {
  if (lua_type(L, index) != LUA_TSTRING)
    script_fail(L, "a path must be a string, not %s", luaL_typename(L, index));
  size_t length = 0;
  const char *path = lua_tolstring(L, index, &length);
  if (strlen(path) != length) script_fail(L, "a path cannot hold a zero byte");
  return path;
}

const char *script_folder(lua_State *L) {
  lua_getfield(L, LUA_REGISTRYINDEX, folder_key);
  const char *folder = lua_tostring(L, -1);
  lua_pop(L, 1);
  return folder;
}

static bool is_allowed(lua_State *L, const char *path, PathUse use, Error *error) {
  const Fence *fence = script_context(L)->fence;
  if (!fence) return true;
  if (use == PATH_WRITE)
    return error_set(error, "cannot write %s: with --safe, a script writes no files", path);
  return fence_holds(fence, path) ||
         error_set(error, "cannot read %s: with --safe, a script reads only under its own folder",
                   path);
}

const char *script_push_path(lua_State *L, int index, PathUse use) {
  const char *relative = check_path(L, index);
  // An empty path names nothing; joined, it would name the script's folder.
  const char *folder = relative[0] ? script_folder(L) : "";
  Text joined = {0};
  path_join(&joined, folder, relative);
  const char *path = push_and_free(L, &joined);
  Error error;
  if (!is_allowed(L, path, use, &error)) script_raise(L, &error);
  Watch *watch = script_context(L)->watch;
  if (watch) (use == PATH_READ ? watch_add : watch_ignore)(watch, path);
  return path;
}

bool script_admit_file(lua_State *L, const char *path, Error *error) {
  if (!is_allowed(L, path, PATH_READ, error)) return false;
  Watch *watch = script_context(L)->watch;
  if (watch) watch_add(watch, path);
  return true;
}

// core.set_folder(folder)
static int set_folder(lua_State *L) {
  check_path(L, 1);
  lua_settop(L, 1);
  lua_setfield(L, LUA_REGISTRYINDEX, folder_key);
  return 0;
}

// core.resolve(path, writing) -> the path from the working directory
static int resolve(lua_State *L) {
  script_push_path(L, 1, lua_toboolean(L, 2) ? PATH_WRITE : PATH_READ);
  return 1;
}

// core.read_source(resolved) -> UTF-8 text, or nil and a message
static int read_source(lua_State *L) {
  const char *path = check_path(L, 1);
  Text text = {0};
  Error error;
  if (script_admit_file(L, path, &error) && file_read_text(path, &text, &error)) {
    push_and_free(L, &text);
    return 1;
  }
  luaL_pushfail(L);
  lua_pushstring(L, error.message);
  return 2;
}

// core.read_embedded(name) -> its bytes, or nil
static int read_embedded(lua_State *L) {
  const EmbeddedFile *file = embedded_find(luaL_checkstring(L, 1));
  if (file)
    lua_pushlstring(L, file->start, (size_t)(file->end - file->start));
  else
    luaL_pushfail(L);
  return 1;
}

// core.is_file(resolved)
static int is_file(lua_State *L) {
  const char *path = luaL_checkstring(L, 1);
  struct stat status;
  Error unseen;
  lua_pushboolean(L, is_allowed(L, path, PATH_READ, &unseen) && stat(path, &status) == 0 &&
                         S_ISREG(status.st_mode));
  return 1;
}

// core.make_folder(path), if it can; writing there tells why not.
static int make_folder(lua_State *L) {
  mkdir(script_push_path(L, 1, PATH_WRITE), 0777);
  return 0;
}

// core.file_kind(path) -> "ply", "table", "model" or nil, by its extension
static int get_file_kind(lua_State *L) {
  static const char *const names[] = {
      [FILE_PLY] = "ply", [FILE_TABLE] = "table", [FILE_MODEL] = "model"};
  lua_pushstring(L, names[file_kind(check_path(L, 1))]);
  return 1;
}

static int is_listed(const struct dirent *entry) {
  return !string_equal(entry->d_name, ".") && !string_equal(entry->d_name, "..");
}

static int by_bytes(const struct dirent **a, const struct dirent **b) {
  return strcmp((*a)->d_name, (*b)->d_name);
}

// Appends each name with a NUL after it.
static bool read_folder(const char *folder, Text *names, Error *error) {
  struct dirent **entries = NULL;
  int count = scandir(folder, &entries, is_listed, by_bytes);
  if (count < 0) return error_set(error, "cannot list %s: %s", folder, strerror(errno));
  Text path = {0};
  for (int i = 0; i < count; i++) {
    text_clear(&path);
    path_join(&path, folder, entries[i]->d_name);
    struct stat status;
    bool is_folder = stat(path.chars, &status) == 0 && S_ISDIR(status.st_mode);
    text_format(names, "%s%s", entries[i]->d_name, is_folder ? "/" : "");
    text_append(names, "", 1);
    free(entries[i]);
  }
  free((void *)entries);
  text_free(&path);
  return true;
}

// mote.list_files(folder) -> sorted names, or nil and a message
static int list_files(lua_State *L) {
  const char *folder = script_push_path(L, 1, PATH_READ);
  Text names = {0};
  Error error;
  if (!script_admit_file(L, folder, &error) || !read_folder(folder, &names, &error)) {
    luaL_pushfail(L);
    lua_pushstring(L, error.message);
    return 2;
  }
  const char *name = push_and_free(L, &names);
  lua_newtable(L);
  for (lua_Integer i = 1; *name; i++, name += strlen(name) + 1) {
    lua_pushstring(L, name);
    lua_rawseti(L, -2, i);
  }
  return 1;
}

void files_open(lua_State *L, int mote, int core) {
  static const luaL_Reg private_functions[] = {
      {"set_folder", set_folder},   {"resolve", resolve},
      {"read_source", read_source}, {"read_embedded", read_embedded},
      {"is_file", is_file},         {"file_kind", get_file_kind},
      {"make_folder", make_folder}, {0}};
  lua_pushliteral(L, "");
  lua_setfield(L, LUA_REGISTRYINDEX, folder_key);
  lua_pushcfunction(L, list_files);
  lua_setfield(L, mote, "list_files");
  lua_pushvalue(L, core);
  luaL_setfuncs(L, private_functions, 0);
  lua_pop(L, 1);
}
