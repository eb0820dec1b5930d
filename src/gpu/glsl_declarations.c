// Lists the global names that GLSL declares. The driver forgets those that go unused, and says
// nothing of functions or of `readonly`.
#include "gpu/glsl.h"

#include "gpu/glsl_token.h"

#define QUALIFIERS                                                                                 \
  " const in out inout uniform buffer shared flat smooth noperspective centroid sample invariant " \
  "precise coherent volatile restrict readonly writeonly highp mediump lowp "
#define IMAGE_FORMATS " rgba8 rgba16f rgba32f r8 r16f r32f rg16f rg32f r32ui r32i "

typedef struct Qualifiers {
  bool uniform, storage, read_only;
  const Token *image_format;
} Qualifiers;

static Declaration *declare(Glsl *glsl, const Token *name, DeclarationKind kind) {
  size_t offset = (size_t)(name->start - glsl->text.chars);
  return array_push(&glsl->declarations,
                    (Declaration){.name = token_copy(name),
                                  .kind = kind,
                                  .offset = offset,
                                  .builtin = glsl_passage_at(glsl, offset)->builtin});
}

static const Token *skip_array_size(const Token *token) {
  while (token_is(token, "[")) token = token_skip_group(token);
  return token;
}

static const Token *read_qualifiers(const Token *token, Qualifiers *qualifiers) {
  while (true) {
    if (token_is(token, "layout") && token_is(token + 1, "(")) {
      for (const Token *end = token_skip_group(token + 1); token < end; token++)
        if (token_in(token, IMAGE_FORMATS)) qualifiers->image_format = token;
    } else if (token_in(token, QUALIFIERS)) {
      qualifiers->uniform |= token_is(token, "uniform");
      qualifiers->storage |= token_is(token, "buffer");
      qualifiers->read_only |= token_is(token, "readonly");
      token++;
    } else {
      return token;
    }
  }
}

// Reads `a, b[2] = ...;` and returns the token after it.
static const Token *read_variables(Glsl *glsl, const Token *token, Qualifiers qualifiers) {
  while (token->kind == TOKEN_NAME) {
    Declaration *variable =
        declare(glsl, token, qualifiers.uniform ? DECLARES_UNIFORM : DECLARES_OTHER);
    variable->read_only = qualifiers.read_only;
    if (qualifiers.image_format) variable->image_format = token_copy(qualifiers.image_format);
    if (token_is(token + 1, "[") && token[2].kind == TOKEN_NUMBER && token_is(token + 3, "]"))
      variable->array_length = strtoul(token[2].start, NULL, 0);

    while (token->kind != TOKEN_END && !token_in(token, " , ; "))
      token = token_in(token, " ( [ { ") ? token_skip_group(token) : token + 1;
    if (!token_is(token, ",")) break;
    token++;
  }
  return token_is(token, ";") ? token + 1 : token;
}

static const Token *read_block(Glsl *glsl, const Token *name, Qualifiers qualifiers) {
  const Token *end = token_skip_group(name + 1);
  size_t first = glsl->declarations.count;
  bool members_read_only = true;
  for (const Token *token = name + 2; token < end - 1;) {
    Qualifiers member = {0};
    const Token *type = read_qualifiers(token, &member);
    if (type->kind != TOKEN_NAME) break;
    members_read_only &= member.read_only;
    token = read_variables(glsl, skip_array_size(type + 1), member);
  }
  if (qualifiers.storage && glsl->declarations.count > first) {
    Declaration *last = &glsl->declarations.items[glsl->declarations.count - 1];
    last->kind = DECLARES_STORAGE;
    last->block = token_copy(name);
    last->read_only = qualifiers.read_only || members_read_only;
  }
  declare(glsl, name, qualifiers.uniform ? DECLARES_UNIFORM : DECLARES_OTHER);
  return read_variables(glsl, end, (Qualifiers){0});
}

// A prototype declares nothing here: that is how mote's code names the function that a user writes.
static const Token *read_function(Glsl *glsl, const Token *name) {
  const Token *body = token_skip_group(name + 1);
  if (!token_is(body, "{")) return body;
  Declaration *function = declare(glsl, name, DECLARES_FUNCTION);
  function->parameters = !token_in(name + 2, " ) void ");
  for (const Token *token = name + 2; token < body; token++) {
    function->parameters += token_is(token, ",");
    function->has_out_parameter |= token_in(token, " out inout ");
  }
  return token_skip_group(body);
}

static const Token *read_statement(Glsl *glsl, const Token *start) {
  Qualifiers qualifiers = {0};
  const Token *type = read_qualifiers(start, &qualifiers);
  if (type->kind == TOKEN_END) return type;
  if (type->kind != TOKEN_NAME || token_is(type, "precision")) return type + 1;
  if (token_is(type + 1, "(")) return token_skip_group(type + 1); // a macro's call
  if (token_is(type + 1, "{")) return read_block(glsl, type, qualifiers);
  if (token_is(type, "struct") && type[1].kind == TOKEN_NAME && token_is(type + 2, "{")) {
    declare(glsl, type + 1, DECLARES_OTHER);
    return read_variables(glsl, token_skip_group(type + 2), qualifiers);
  }
  const Token *name = skip_array_size(type + 1);
  if (name->kind == TOKEN_NAME && token_is(name + 1, "(")) return read_function(glsl, name);
  return read_variables(glsl, name, qualifiers);
}

void glsl_scan_declarations(Glsl *glsl) {
  Tokens tokens = glsl_tokenize(text_string(&glsl->text), true);
  for (const Token *token = tokens.items + 1; token->kind != TOKEN_END;)
    token = read_statement(glsl, token);
  array_free(&tokens);

  tokens = glsl_tokenize(text_string(&glsl->text), false);
  array_each (const Token, token, &tokens) {
    if (!token->starts_directive || !token_is(token + 1, "define")) continue;
    const Token *name = token + 2;
    if (name->kind != TOKEN_NAME || string_starts_with(name->start, "MOTE_")) continue;
    // A macro may assign to what it is given.
    declare(glsl, name, DECLARES_OTHER)->has_out_parameter = true;
  }
  array_free(&tokens);
}
