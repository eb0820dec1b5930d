#include "gpu/glsl_token.h"

#include <ctype.h>
#include <string.h>

static bool is_name_part(char c) {
  return isalnum((unsigned char)c) || c == '_';
}

static size_t splice_length(const char *at) {
  return at[0] == '\\' && at[1] == '\n' ? 2 : 0;
}

// Of a comment, or of space within a line; 0 if there is none at `at`.
static size_t blank_length(const char *at) {
  if (at[0] == '/' && at[1] == '/') return strcspn(at, "\n");
  if (at[0] == '/' && at[1] == '*') {
    const char *end = strstr(at + 2, "*/");
    return end ? (size_t)(end + 2 - at) : strlen(at);
  }
  return *at != '\n' && isspace((unsigned char)*at) ? 1 : splice_length(at);
}

static size_t symbol_length(const char *at) {
  if ((at[0] == '<' || at[0] == '>') && at[1] == at[0]) return at[2] == '=' ? 3 : 2;
  if (at[1] == '=' && strchr("+-*/%&|^=!<>", at[0])) return 2;
  return at[1] == at[0] && strchr("+-&|^#", at[0]) ? 2 : 1;
}

static Token read_token(const char *at) {
  Token token = {.start = at};
  if (isdigit((unsigned char)at[at[0] == '.'])) {
    token.kind = TOKEN_NUMBER;
    while (is_name_part(at[token.length]) || at[token.length] == '.') token.length++;
  } else if (is_name_part(*at)) {
    token.kind = TOKEN_NAME;
    while (is_name_part(at[token.length])) token.length++;
  } else {
    token.kind = TOKEN_SYMBOL;
    token.length = symbol_length(at);
  }
  return token;
}

Tokens glsl_tokenize(const char *text, bool code_only) {
  Tokens tokens = {0};
  array_push(&tokens, (Token){.start = text});
  bool line_start = true;
  bool in_directive = false;
  while (*text) {
    size_t length = blank_length(text);
    if (*text == '\n') {
      line_start = true;
      in_directive = false;
      length = 1;
    } else if (length == 0) {
      Token token = read_token(text);
      token.starts_directive = line_start && token_is(&token, "#");
      token.in_directive = in_directive |= token.starts_directive;
      if (!code_only || !in_directive) array_push(&tokens, token);
      line_start = false;
      length = token.length;
    }
    text += length;
  }
  array_push(&tokens, (Token){.start = text});
  return tokens;
}

bool token_is(const Token *token, const char *spelling) {
  return strncmp(token->start, spelling, token->length) == 0 && spelling[token->length] == '\0';
}

bool token_in(const Token *token, const char *spellings) {
  for (const char *at = spellings; at[0] && at[1]; at += strcspn(at + 1, " ") + 1)
    if (strncmp(at + 1, token->start, token->length) == 0 && at[token->length + 1] == ' ')
      return token->length > 0;
  return false;
}

char *token_copy(const Token *token) {
  char *copy = memory_new(token->length + 1);
  return memcpy(copy, token->start, token->length);
}

const Token *token_skip_group(const Token *opening) {
  size_t depth = 0;
  const Token *token = opening;
  for (; token->kind != TOKEN_END; token++) {
    if (token_in(token, " ( [ { ")) depth++;
    if (token_in(token, " ) ] } ") && --depth == 0) return token + 1;
  }
  return token;
}
