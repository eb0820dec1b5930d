#include "gpu/glsl_assemble.h"

#include "gpu/glsl_guard.h"
#include "gpu/glsl_token.h"

#include <ctype.h>
#include <string.h>

typedef Array(const char *) Names;

// Functions that take different numbers of arguments can never be mistaken for each other.
static bool collide(const Declaration *own, const Declaration *builtin) {
  bool functions = own->kind == DECLARES_FUNCTION && builtin->kind == DECLARES_FUNCTION;
  return builtin->builtin && string_equal(own->name, builtin->name) &&
         (!functions || own->parameters == builtin->parameters);
}

static Names shadowed_names(const Assembly *assembly) {
  Names names = {0};
  if (!assembly->parts[1]) return names;
  array_each (const Declaration, own, &assembly->parts[1]->declarations)
    for (size_t part = 0; part < 2 && !own->builtin; part++)
      array_each (const Declaration, other, &assembly->parts[part]->declarations)
        if (collide(own, other)) array_push(&names, own->name);
  return names;
}

static bool is_listed(const Names *names, const Token *token) {
  array_each (const char *const, name, names)
    if (token_is(token, *name)) return true;
  return false;
}

static void append_renamed(Text *text, const Glsl *glsl, const Names *shadowed) {
  const char *source = text_string(&glsl->text);
  const char *copied = source;
  Tokens tokens = glsl_tokenize(shadowed->count ? source : "", false);
  bool in_struct = false; // a member keeps its name, as does each `.member`
  for (const Token *token = tokens.items + 1; token->kind != TOKEN_END; token++) {
    if (token_is(token, "{") && token[-1].kind == TOKEN_NAME)
      in_struct = token_is(token - 2, "struct");
    if (token_is(token, "}")) in_struct = false;
    bool member = token_is(token - 1, ".") || (in_struct && token_in(token + 1, " , ; [ "));
    if (member || !is_listed(shadowed, token)) continue;
    if (!glsl_passage_at(glsl, (size_t)(token->start - source))->builtin) continue;
    text_format(text, "%.*smote_shadowed_", (int)(token->start - copied), copied);
    copied = token->start;
  }
  array_free(&tokens);
  text_format(text, "%s", copied);
}

// Extensions must be asked for before any code. The line stays behind as a comment.
static void hoist_extensions(Text *text, size_t own_offset) {
  Text hoisted = {0};
  Tokens tokens = glsl_tokenize(text->chars + own_offset, false);
  array_each (const Token, token, &tokens) {
    if (!token->starts_directive || !token_is(token + 1, "extension")) continue;
    text_format(&hoisted, "%.*s\n", (int)strcspn(token->start, "/\n"), token->start);
    memset(text->chars + (token->start - text->chars), '/', 2);
  }
  array_free(&tokens);
  text_append(&hoisted, text->chars, text->length);
  text_free(text);
  *text = hoisted;
}

static long count_lines(const Text *text) {
  long lines = 0;
  for (size_t i = 0; i < text->length; i++) lines += text->chars[i] == '\n';
  return lines;
}

Assembly glsl_assemble(const char *defines, const Glsl *builtin, const Glsl *own) {
  Assembly assembly = {.parts = {builtin, own}};
  Names shadowed = shadowed_names(&assembly);
  Text body = {0};
  text_format(&body, "%s\n", defines);
  append_renamed(&body, builtin, &shadowed);
  size_t own_offset = body.length;
  Text unguarded = {0};
  if (own) append_renamed(&unguarded, own, &shadowed);
  glsl_guard_shared(&body, text_string(&unguarded));
  text_free(&unguarded);
  hoist_extensions(&body, own_offset);
  text_format(&assembly.text, "#version 450 core\n%s", body.chars);
  text_free(&body);
  array_free(&shadowed);

  assembly.first_lines[1] = count_lines(&assembly.text) + 1 - (own ? count_lines(&own->text) : 0);
  assembly.first_lines[0] = assembly.first_lines[1] - count_lines(&builtin->text);
  return assembly;
}

static const char *find_word(const char *line, const char *end, const char *lower_case) {
  size_t length = strlen(lower_case);
  for (; line + length <= end; line++) {
    size_t same = 0;
    while (same < length && tolower((unsigned char)line[same]) == lower_case[same]) same++;
    if (same == length) return line;
  }
  return NULL;
}

// Mesa writes "0:12(5): error: why", NVIDIA "0(12) : error C0000: why", and AMD and Intel
// "ERROR: 0:12: why". Returns the line, or 0, and moves `entry` to the cause.
static long parse_entry(const char **entry, const char *end) {
  const char *at = *entry;
  if (string_starts_with(at, "ERROR: ")) at += strlen("ERROR: ");
  if (at[0] != '0' || (at[1] != ':' && at[1] != '(') || !isdigit((unsigned char)at[2])) return 0;
  char *rest = NULL;
  long line = strtol(at + 2, &rest, 10);
  at = rest + strspn(rest, "0123456789():\t ");
  const char *colon = memchr(at, ':', (size_t)(end - at));
  if (colon && find_word(at, colon, "error") == at) at = colon + 1 + strspn(colon + 1, " ");
  *entry = at;
  return line;
}

static size_t offset_of_line(const Glsl *glsl, long line) {
  // The end of the text stands for its last line that holds anything.
  size_t last = glsl->text.length;
  while (last > 0 && isspace((unsigned char)glsl->text.chars[last - 1])) last--;
  size_t offset = 0;
  for (; line > 0 && offset < last; offset++) line -= glsl->text.chars[offset] == '\n';
  return offset;
}

bool glsl_explain_log(const Assembly *assembly, const char *log, Error *error) {
  const char *entry = find_word(log, log + strlen(log), "error");
  if (!entry) entry = log;
  while (entry > log && entry[-1] != '\n') entry--;
  const char *end = entry + strcspn(entry, "\n");
  long line = parse_entry(&entry, end);
  error_set(error, "GLSL error: %.*s", (int)(end - entry), entry);

  size_t part = assembly->parts[1] && line >= assembly->first_lines[1];
  if (line >= assembly->first_lines[part]) {
    const Glsl *glsl = assembly->parts[part];
    glsl_locate_error(glsl, offset_of_line(glsl, line - assembly->first_lines[part]), error);
  }
  return glsl_blame_script(assembly->parts[1], error);
}
