// A piece of GLSL with its includes expanded. It knows where each of its lines came from, what it
// declares, and which struct members it touches. No GL: programs are assembled from these.
#pragma once

#include "base/array.h"
#include "base/object.h"
#include "gpu/gpu.h"

typedef enum DeclarationKind {
  DECLARES_FUNCTION,
  DECLARES_UNIFORM,
  DECLARES_STORAGE, // a storage block, under the name of its last member
  DECLARES_OTHER,
} DeclarationKind;

typedef struct Declaration {
  char *name;
  DeclarationKind kind;
  size_t offset; // in the text
  bool builtin;
  char *block;        // storage: the block's own name
  char *image_format; // image uniforms: from the layout, if it is there
  bool read_only;
  size_t array_length; // 0 unless it is a plain number
  size_t parameters;   // functions
  bool has_out_parameter;
} Declaration;

// Every `.name`, once for each type that it was seen on.
typedef struct MemberUse {
  char *name;
  char *owner; // the struct's type, or NULL if that is not plain to see
  size_t offset;
  bool written; // unless it surely is not
} MemberUse;

// A run of whole lines from one place. `file` is NULL for the text that a script gave directly.
typedef struct Passage {
  size_t offset;
  char *file;
  long line;
  bool builtin;
} Passage;

typedef struct Glsl {
  Object object;
  struct GlslLibrary *library;
  Text text;
  uint64_t hash;
  Array(Passage) passages;
  Array(Declaration) declarations;
  Array(MemberUse) members;
  char *name;   // of an embedded file, or NULL
  char *given;  // the text that a script gave directly, or NULL
  char *script; // the Lua file and line that made this
  long script_line;
  bool script_is_readable;
} Glsl;

// Every Glsl alive. It owns the embedded ones.
typedef struct GlslLibrary {
  Array(Glsl *) alive;
} GlslLibrary;

typedef struct GlslSource {
  const char *text, *path; // one or the other
  const char *folder;      // where `text` finds its includes
  const char *script;
  long script_line;
  bool script_is_readable; // so that an error can be traced to its line there
  // Asked before each of the user's files is read. May be NULL.
  bool (*admit)(void *context, const char *path, Error *error);
  void *context;
} GlslSource;

GlslLibrary *gpu_glsl(Gpu *gpu);
Glsl *glsl_create(GlslLibrary *library, const GlslSource *source, Error *error);
// A file under shaders/, which the library keeps.
const Glsl *glsl_embedded(GlslLibrary *library, const char *name, Error *error);
bool glsl_library_has(const GlslLibrary *library, uint64_t hash);
void glsl_library_free(GlslLibrary *library);

// These accept NULL, as GLSL with nothing in it.
const Declaration *glsl_find(const Glsl *glsl, const char *name, DeclarationKind kind);
bool glsl_mentions(const Glsl *glsl, const char *word);
typedef enum Access { ACCESS_NONE, ACCESS_READ, ACCESS_WRITE } Access;
Access glsl_member_access(const Glsl *glsl, const char *owner, const char *name);

const Passage *glsl_passage_at(const Glsl *glsl, size_t offset);
// Gives an error the file and line of `offset`, as the user would look for them.
bool glsl_locate_error(const Glsl *glsl, size_t offset, Error *error);
// Gives an error that has no location the line of the script that made this.
bool glsl_blame_script(const Glsl *glsl, Error *error);

// The steps of glsl_create, each in a file of its own.
bool glsl_expand(Glsl *glsl, const GlslSource *source, Error *error);
bool glsl_check_depth(const Glsl *glsl, Error *error);
void glsl_scan_declarations(Glsl *glsl);
void glsl_scan_members(Glsl *glsl);
