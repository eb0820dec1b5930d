// Splits GLSL into tokens, dropping comments. Enough to find names; the driver judges the syntax.
#pragma once

#include "base/array.h"

typedef enum TokenKind { TOKEN_END, TOKEN_NAME, TOKEN_NUMBER, TOKEN_SYMBOL } TokenKind;

typedef struct Token {
  TokenKind kind;
  const char *start;
  size_t length;
  bool in_directive;     // on a preprocessor line
  bool starts_directive; // that line's '#'
} Token;

typedef Array(Token) Tokens;

// Has a TOKEN_END before the first real token and after the last, so looking one step either way
// is safe. With `code_only`, preprocessor lines are left out. Free with array_free.
Tokens glsl_tokenize(const char *text, bool code_only);

bool token_is(const Token *token, const char *spelling);
// `spellings` has a space on both sides of each: " in out ".
bool token_in(const Token *token, const char *spellings);
char *token_copy(const Token *token);
// From an opening bracket of any kind to the token after its partner, or to the end.
const Token *token_skip_group(const Token *opening);
