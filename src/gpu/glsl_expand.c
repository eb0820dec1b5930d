// Replaces each `#include "name"` with the file: the user's own if there is one, else mote's.
// Each copy gets a guard, because an include may sit under an #if that only the driver can decide.
#include "gpu/glsl.h"

#include "base/embedded.h"
#include "base/file.h"
#include "base/hash.h"
#include "base/suggest.h"
#include "gpu/glsl_token.h"

#include <inttypes.h>
#include <string.h>
#include <unistd.h>

enum { MAX_INCLUDE_DEPTH = 32, MAX_TEXT_BYTES = 4 << 20 };

#define EMBEDDED_FOLDER "shaders/"

typedef struct Piece {
  const char *text;
  const char *file;   // NULL for the text that a script gave directly
  const char *folder; // where the user's files are looked for; NULL to find only mote's
  bool builtin;
} Piece;

typedef struct Expansion {
  Glsl *glsl;
  const GlslSource *source;
  Array(uint64_t) seen; // files that are open, or were surely included already
  size_t depth, conditions;
} Expansion;

static bool expand(Expansion *expansion, const Piece *piece, Error *error);

static void begin_passage(Glsl *glsl, const Piece *piece, long line) {
  char *file = piece->file ? string_copy(piece->file) : NULL;
  array_push(&glsl->passages, (Passage){glsl->text.length, file, line, piece->builtin});
}

static bool expand_once(Expansion *expansion, const Piece *piece, Error *error) {
  // By content, so that two paths to one file agree.
  uint64_t identity = hash_bytes(HASH_START, piece->text, strlen(piece->text));
  array_each (uint64_t, seen, &expansion->seen)
    if (*seen == identity) return true;
  if (expansion->depth >= MAX_INCLUDE_DEPTH)
    return error_set(error, "includes are nested more than %d deep", MAX_INCLUDE_DEPTH);

  size_t seen_before = expansion->seen.count;
  array_push(&expansion->seen, identity);
  Text *text = &expansion->glsl->text;
  text_format(text, "#ifndef MOTE_FILE_%" PRIx64 "\n#define MOTE_FILE_%" PRIx64 "\n", identity,
              identity);
  if (piece->builtin) text_format(text, "// file: %s\n", piece->file);
  expansion->depth++;
  bool expanded = expand(expansion, piece, error);
  expansion->depth--;
  text_format(text, "#endif\n");
  if (expansion->conditions > 0) expansion->seen.count = seen_before;
  return expanded;
}

static bool expand_file(Expansion *expansion, const char *path, Error *error) {
  Text text = {0};
  Text folder = {0};
  path_folder(&folder, path);
  bool expanded = file_read_text(path, &text, error);
  if (expanded && strlen(text_string(&text)) != text.length)
    expanded = error_set(error, "%s is not GLSL: it holds a NUL byte", path);
  Piece piece = {.text = text_string(&text), .file = path, .folder = text_string(&folder)};
  expanded = expanded && expand_once(expansion, &piece, error);
  text_free(&text);
  text_free(&folder);
  return expanded;
}

static bool admit(const GlslSource *source, const char *path, Error *error) {
  return !source->admit || source->admit(source->context, path, error);
}

static bool expand_embedded(Expansion *expansion, const char *name, Error *error) {
  Suggestion suggestion = {.wrong = name};
  for (const EmbeddedFile *file = embedded_files; file->name; file++) {
    if (!string_starts_with(file->name, EMBEDDED_FOLDER)) continue;
    const char *short_name = file->name + strlen(EMBEDDED_FOLDER);
    if (string_equal(short_name, name))
      return expand_once(expansion, &(Piece){file->start, file->name, NULL, true}, error);
    if (string_starts_with(short_name, "mote/")) suggestion_offer(&suggestion, short_name);
  }
  if (string_starts_with(name, "mote/")) return suggestion_fail(&suggestion, "include", error);
  return error_set(error, "cannot find the include '%s'", name);
}

static bool expand_include(Expansion *expansion, const Piece *from, const char *name,
                           Error *error) {
  if (!from->folder) return expand_embedded(expansion, name, error);
  Text path = {0};
  path_join(&path, from->folder, name);
  bool expanded = admit(expansion->source, path.chars, error) &&
                  (access(path.chars, F_OK) == 0 ? expand_file(expansion, path.chars, error)
                                                 : expand_embedded(expansion, name, error));
  text_free(&path);
  return expanded;
}

// `rest` follows the word "include". Sets `end` to the place after the file's name.
static bool read_include(Expansion *expansion, const Piece *from, const char *rest,
                         const char **end, Error *error) {
  rest += strspn(rest, " \t");
  size_t length = *rest ? strcspn(rest + 1, "\">\n") : 0;
  if ((*rest != '"' && *rest != '<') || length == 0 ||
      rest[length + 1] != (*rest == '"' ? '"' : '>'))
    return error_set(error, "#include needs a file name in quotes");
  *end = rest + length + 2;
  Text name = {0};
  text_append(&name, rest + 1, length);
  bool expanded = expand_include(expansion, from, name.chars, error);
  text_free(&name);
  return expanded;
}

typedef struct Cursor {
  const char *at; // the piece has been copied up to here
  long line;
} Cursor;

static void copy_up_to(Glsl *glsl, Cursor *cursor, const char *end) {
  text_append(&glsl->text, cursor->at, (size_t)(end - cursor->at));
  for (; cursor->at < end; cursor->at++) cursor->line += *cursor->at == '\n';
}

static bool expand_directive(Expansion *expansion, const Piece *piece, const Token *hash,
                             Cursor *cursor, Error *error) {
  Glsl *glsl = expansion->glsl;
  const Token *word = hash + 1;
  if (token_in(word, " if ifdef ifndef ")) expansion->conditions++;
  if (token_is(word, "endif") && expansion->conditions > 0) expansion->conditions--;
  if (!token_in(word, " include version line ")) return true;

  copy_up_to(glsl, cursor, hash->start);
  size_t offset = glsl->text.length;
  if (!token_is(word, "include")) {
    error_set(error, "leave out #%.*s: mote writes its own", (int)word->length, word->start);
    return glsl_locate_error(glsl, offset, error);
  }
  text_format(&glsl->text, "\n");
  if (!read_include(expansion, piece, word->start + word->length, &cursor->at, error))
    return !error->located && glsl_locate_error(glsl, offset, error);
  begin_passage(glsl, piece, cursor->line);
  return true;
}

static bool expand(Expansion *expansion, const Piece *piece, Error *error) {
  Glsl *glsl = expansion->glsl;
  if (glsl->text.length + strlen(piece->text) > MAX_TEXT_BYTES)
    return error_set(error, "the GLSL is over %d MiB with its includes", MAX_TEXT_BYTES >> 20);
  begin_passage(glsl, piece, 1);
  Cursor cursor = {piece->text, 1};
  Tokens tokens = glsl_tokenize(piece->text, false);
  bool expanded = true;
  array_each (const Token, token, &tokens)
    if (expanded && token->starts_directive && token->start >= cursor.at)
      expanded = expand_directive(expansion, piece, token, &cursor, error);
  array_free(&tokens);
  text_format(&glsl->text, "%s\n", cursor.at);
  return expanded;
}

bool glsl_expand(Glsl *glsl, const GlslSource *source, Error *error) {
  Expansion expansion = {.glsl = glsl, .source = source};
  bool expanded =
      source->text
          ? expand(&expansion, &(Piece){.text = source->text, .folder = source->folder}, error)
          : admit(source, source->path, error) && expand_file(&expansion, source->path, error);
  array_free(&expansion.seen);
  return expanded;
}
