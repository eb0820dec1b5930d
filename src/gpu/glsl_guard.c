#include "gpu/glsl_guard.h"

#include "gpu/glsl_token.h"

#include <string.h>

typedef Array(const Token *) Names;

// A subscript that is waiting for its closing bracket.
typedef struct Subscript {
  const Token *variable, *opening;
  size_t depth;
} Subscript;

typedef struct Guard {
  Text *text;
  const char *copied;
  Names names; // where each is declared
  Array(Subscript) open;
  size_t depth;          // of square brackets
  const Token *variable; // the shared one that the tokens up to here select from, or NULL
} Guard;

static Names find_shared(const Tokens *tokens) {
  Names names = {0};
  bool declaring = false;
  for (const Token *token = tokens->items + 1; token->kind != TOKEN_END;) {
    if (token_is(token, "shared")) declaring = !token_in(token + 1, " , ) "); // not a layout
    if (token_is(token, ";")) declaring = false;
    bool is_type = token_in(token - 1, " shared highp "); // as in `shared vec4[8] tile`
    if (declaring && !is_type && token->kind == TOKEN_NAME && token_in(token + 1, " [ , ; "))
      array_push(&names, token);
    token = declaring && token_in(token, " [ { ") ? token_skip_group(token) : token + 1;
  }
  return names;
}

static bool uses_shared(const Guard *guard, const Token *token) {
  // After a type it is being declared; a directive's last word is no type.
  bool is_declared = token[-1].kind == TOKEN_NAME && !token[-1].in_directive &&
                     !token_in(token - 1, " return else do ");
  if (is_declared || !token_in(token + 1, " [ . ")) return false;
  bool found = false;
  array_each (const Token *const, name, &guard->names) {
    if (*name == token) return false;
    found |= (*name)->length == token->length &&
             memcmp((*name)->start, token->start, token->length) == 0;
  }
  return found;
}

static void copy_up_to(Guard *guard, const char *end) {
  text_append(guard->text, guard->copied, (size_t)(end - guard->copied));
  guard->copied = end;
}

// The compiler checks those.
static bool is_literal(const Token *opening) {
  return opening[1].kind == TOKEN_NUMBER && token_is(opening + 2, "]");
}

static void open_subscript(Guard *guard, const Token *bracket) {
  guard->depth++;
  if (!guard->variable) return;
  array_push(&guard->open, (Subscript){guard->variable, bracket, guard->depth});
  guard->variable = NULL;
  if (is_literal(bracket)) return;
  copy_up_to(guard, bracket->start + 1);
  text_format(guard->text, "mote_within((");
}

// With 0 for each index, so that none is worked out twice.
static void append_length(Text *text, const Subscript *subscript) {
  for (const Token *token = subscript->variable; token < subscript->opening;) {
    bool is_index = token_is(token, "[");
    text_append(text, is_index ? "[0]" : token->start, is_index ? strlen("[0]") : token->length);
    token = is_index ? token_skip_group(token) : token + 1;
  }
  text_format(text, ".length()");
}

static void close_subscript(Guard *guard, const Token *bracket) {
  const Subscript *last = guard->open.count ? &guard->open.items[guard->open.count - 1] : NULL;
  bool is_ours = last && last->depth == guard->depth;
  guard->depth--;
  guard->variable = is_ours ? last->variable : NULL;
  if (!is_ours) return;
  guard->open.count--;
  if (is_literal(last->opening)) return;
  copy_up_to(guard, bracket->start);
  text_format(guard->text, "), ");
  append_length(guard->text, last);
  text_format(guard->text, ")");
}

void glsl_guard_shared(Text *text, const char *source) {
  Tokens tokens = glsl_tokenize(strstr(source, "shared") ? source : "", false);
  Guard guard = {.text = text, .copied = source, .names = find_shared(&tokens)};
  for (const Token *token = tokens.items + 1; token->kind != TOKEN_END; token++) {
    if (token_is(token, "["))
      open_subscript(&guard, token);
    else if (token_is(token, "]"))
      close_subscript(&guard, token);
    else if (!token_is(token, ".") && !token_is(token - 1, "."))
      guard.variable = uses_shared(&guard, token) ? token : NULL;
  }
  text_format(text, "%s", guard.copied);
  array_free(&guard.open);
  array_free(&guard.names);
  array_free(&tokens);
}
