#include "gpu/glsl.h"

#include "base/file.h"
#include "base/hash.h"

#include <ctype.h>
#include <string.h>

static void finish(void *self) {
  Glsl *glsl = self;
  GlslLibrary *library = glsl->library;
  for (size_t i = 0; i < library->alive.count; i++)
    if (library->alive.items[i] == glsl)
      library->alive.items[i] = library->alive.items[--library->alive.count];

  array_each (Passage, passage, &glsl->passages) free(passage->file);
  array_each (Declaration, declaration, &glsl->declarations) {
    free(declaration->name);
    free(declaration->block);
    free(declaration->image_format);
  }
  array_each (MemberUse, member, &glsl->members) {
    free(member->name);
    free(member->owner);
  }
  array_free(&glsl->passages);
  array_free(&glsl->declarations);
  array_free(&glsl->members);
  text_free(&glsl->text);
  free(glsl->name);
  free(glsl->given);
  free(glsl->script);
}

Glsl *glsl_create(GlslLibrary *library, const GlslSource *source, Error *error) {
  Glsl *glsl = object_new(sizeof *glsl, finish);
  glsl->library = library;
  glsl->given = source->text ? string_copy(source->text) : NULL;
  glsl->script = source->script ? string_copy(source->script) : NULL;
  glsl->script_line = source->script_line;
  glsl->script_is_readable = source->script_is_readable;
  if (!glsl_expand(glsl, source, error) || !glsl_check_depth(glsl, error)) {
    object_release(glsl);
    return NULL;
  }
  glsl->hash = hash_bytes(HASH_START, glsl->text.chars, glsl->text.length);
  glsl_scan_declarations(glsl);
  glsl_scan_members(glsl);
  array_push(&library->alive, glsl);
  return glsl;
}

const Glsl *glsl_embedded(GlslLibrary *library, const char *name, Error *error) {
  array_each (Glsl *, alive, &library->alive)
    if ((*alive)->name && string_equal((*alive)->name, name)) return *alive;
  Text include = {0};
  text_format(&include, "#include \"%s\"", name);
  Glsl *glsl = glsl_create(library, &(GlslSource){.text = include.chars}, error);
  text_free(&include);
  if (glsl) glsl->name = string_copy(name);
  return glsl;
}

bool glsl_library_has(const GlslLibrary *library, uint64_t hash) {
  array_each (Glsl *const, alive, &library->alive)
    if ((*alive)->hash == hash) return true;
  return false;
}

void glsl_library_free(GlslLibrary *library) {
  for (size_t i = library->alive.count; i-- > 0;)
    if (library->alive.items[i]->name) object_release(library->alive.items[i]);
  array_free(&library->alive);
}

const Declaration *glsl_find(const Glsl *glsl, const char *name, DeclarationKind kind) {
  if (!glsl) return NULL;
  array_each (const Declaration, declaration, &glsl->declarations)
    if (declaration->kind == kind && string_equal(declaration->name, name)) return declaration;
  return NULL;
}

bool glsl_mentions(const Glsl *glsl, const char *word) {
  if (!glsl) return false;
  const char *text = text_string(&glsl->text);
  for (const char *at = strstr(text, word); at; at = strstr(at + 1, word)) {
    unsigned char before = at > text ? (unsigned char)at[-1] : ' ';
    unsigned char after = (unsigned char)at[strlen(word)];
    if (!isalnum(before) && before != '_' && !isalnum(after) && after != '_') return true;
  }
  return false;
}

Access glsl_member_access(const Glsl *glsl, const char *owner, const char *name) {
  Access access = ACCESS_NONE;
  if (!glsl) return access;
  array_each (const MemberUse, member, &glsl->members) {
    if (!string_equal(member->name, name)) continue;
    if (member->owner && !string_equal(member->owner, owner)) continue;
    if (member->written) return ACCESS_WRITE;
    access = ACCESS_READ;
  }
  return access;
}

const Passage *glsl_passage_at(const Glsl *glsl, size_t offset) {
  size_t index = glsl->passages.count - 1;
  while (index > 0 && glsl->passages.items[index].offset > offset) index--;
  return &glsl->passages.items[index];
}

static long count_lines(const char *from, const char *to) {
  long lines = 0;
  for (; from < to; from++) lines += *from == '\n';
  return lines;
}

// The line of the copy of `piece` in `script` that is nearest to `near`, or 0 if there is none.
static long find_line(const char *script, const char *piece, long near) {
  long best = 0;
  long line = 1;
  for (const char *at = *piece ? strstr(script, piece) : NULL; at; at = strstr(at + 1, piece)) {
    line += count_lines(script, at);
    script = at;
    if (best == 0 || labs(line - near) < labs(best - near)) best = line;
  }
  return best;
}

// Lua does not say where a string was written, so this looks for it in the script: all of it, or,
// if it was built from pieces, the one line. `line` counts from the start of the string.
static long line_in_script(const Glsl *glsl, size_t offset, long line) {
  Text script = {0};
  Error unreadable;
  if (!file_read_text(glsl->script, &script, &unreadable)) return 0;
  long found = find_line(text_string(&script), glsl->given, glsl->script_line);
  if (found) {
    found += line - 1;
  } else {
    const char *start = text_string(&glsl->text) + offset;
    while (start > glsl->text.chars && start[-1] != '\n') start--;
    start += strspn(start, " \t");
    Text piece = {0};
    text_append(&piece, start, strcspn(start, "\n"));
    if (piece.length > 3) found = find_line(text_string(&script), piece.chars, glsl->script_line);
    text_free(&piece);
  }
  text_free(&script);
  return found;
}

bool glsl_locate_error(const Glsl *glsl, size_t offset, Error *error) {
  const Passage *passage = glsl_passage_at(glsl, offset);
  const char *text = text_string(&glsl->text);
  long line = passage->line + count_lines(text + passage->offset, text + offset);
  if (passage->builtin) {
    error_set(error, "%s (in mote's %s:%ld)", error->message, passage->file, line);
    return glsl_blame_script(glsl, error);
  }
  if (passage->file) return error_at(error, passage->file, line, "%s", error->message);
  long found = glsl->script_is_readable ? line_in_script(glsl, offset, line) : 0;
  if (found) return error_at(error, glsl->script, found, "%s", error->message);
  error_set(error, "%s (in line %ld of the GLSL)", error->message, line);
  return glsl_blame_script(glsl, error);
}

bool glsl_blame_script(const Glsl *glsl, Error *error) {
  if (error->located || !glsl || !glsl->script) return false;
  return error_at(error, glsl->script, glsl->script_line, "%s", error->message);
}
