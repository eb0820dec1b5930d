// Drivers compile an expression by recursion, and overflow the stack on one that is deep enough.
#include "gpu/glsl.h"

#include "gpu/glsl_token.h"

enum { MOST_BRACKETS = 256, MOST_OPERATORS = 4096 };

typedef struct Nesting {
  size_t depth;
  size_t operators[MOST_BRACKETS + 1]; // in the expression at each depth, with those round it
} Nesting;

static bool follow(Nesting *nesting, const Token *symbol, Error *error) {
  size_t *operators = &nesting->operators[nesting->depth];
  if (token_in(symbol, " ( [ { ")) {
    if (++nesting->depth > MOST_BRACKETS)
      return error_set(error, "brackets are nested more than %d deep", MOST_BRACKETS);
    operators[1] = operators[0];
  } else if (token_in(symbol, " ) ] } ")) {
    nesting->depth -= nesting->depth > 0;
  } else if (token_in(symbol, " , ; # ")) {
    operators[0] = nesting->depth > 0 ? operators[-1] : 0;
  } else if (++operators[0] > MOST_OPERATORS) {
    return error_set(error, "an expression has more than %d operators", MOST_OPERATORS);
  }
  return true;
}

bool glsl_check_depth(const Glsl *glsl, Error *error) {
  const char *text = text_string(&glsl->text);
  Tokens tokens = glsl_tokenize(text, false);
  Nesting nesting = {0};
  bool good = true;
  array_each (const Token, token, &tokens)
    if (good && token->kind == TOKEN_SYMBOL && !follow(&nesting, token, error))
      good = glsl_locate_error(glsl, (size_t)(token->start - text), error);
  array_free(&tokens);
  return good;
}
