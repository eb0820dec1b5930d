// Finds which struct members GLSL reads and writes, so that a kernel loads and stores only those.
// Where it cannot tell, it says "written": that costs a store, never a result.
#include "gpu/glsl.h"

#include "gpu/glsl_token.h"

#include <string.h>

#define ASSIGNMENTS " = += -= *= /= %= &= |= ^= <<= >>= ++ -- "
#define WRITING_FUNCTIONS " modf frexp uaddCarry usubBorrow umulExtended imulExtended "

typedef struct Variable {
  const Token *name; // its type is the token before
  size_t depth;
} Variable;

typedef struct Scan {
  Glsl *glsl;
  Array(Variable) variables;
  Array(const Token *) open_parentheses;
  size_t depth;
  bool macros_take_members; // so any name that is a whole argument may be one
} Scan;

static bool same_spelling(const Token *a, const Token *b) {
  return a->length == b->length && memcmp(a->start, b->start, a->length) == 0;
}

static const Token *type_of(const Scan *scan, const Token *owner) {
  if (owner->kind != TOKEN_NAME || owner->in_directive || token_is(owner - 1, ".")) return NULL;
  for (size_t i = scan->variables.count; i-- > 0;)
    if (same_spelling(scan->variables.items[i].name, owner))
      return scan->variables.items[i].name - 1;
  return NULL;
}

static bool may_write_arguments(const Glsl *glsl, const Token *callee) {
  if (token_in(callee, WRITING_FUNCTIONS)) return true;
  array_each (const Declaration, declaration, &glsl->declarations)
    if (declaration->has_out_parameter && token_is(callee, declaration->name)) return true;
  return false;
}

// Or alone in parentheses.
static bool is_whole_argument(const Token *first, const Token *after) {
  return token_in(first - 1, " ( , ") && token_in(after, " ) , ");
}

static bool may_be_written(const Scan *scan, const Token *member) {
  const Token *owner = member - 2;
  if (member->in_directive || owner->kind != TOKEN_NAME || token_in(owner - 1, " . ++ -- "))
    return true;
  const Token *after = member + 1;
  while (token_is(after, "[") || (token_is(after, ".") && after[1].kind == TOKEN_NAME))
    after = token_is(after, "[") ? token_skip_group(after) : after + 2;
  if (after->kind == TOKEN_NAME || token_in(after, ASSIGNMENTS)) return true;
  if (!is_whole_argument(owner, after)) return false;
  if (scan->open_parentheses.count == 0) return false;
  const Token *callee = scan->open_parentheses.items[scan->open_parentheses.count - 1] - 1;
  return callee->kind != TOKEN_NAME || may_write_arguments(scan->glsl, callee);
}

static void note_member(Glsl *glsl, const Token *name, const Token *type, bool written) {
  array_each (MemberUse, member, &glsl->members) {
    bool same_owner = type ? member->owner && token_is(type, member->owner) : !member->owner;
    if (!same_owner || !token_is(name, member->name)) continue;
    member->written |= written;
    return;
  }
  array_push(&glsl->members, (MemberUse){token_copy(name), type ? token_copy(type) : NULL,
                                         (size_t)(name->start - glsl->text.chars), written});
}

// As in `#define FIELD(name) p.name`.
static bool is_macro_parameter(const Token *name) {
  for (const Token *token = name; token->in_directive && !token->starts_directive;) {
    token--;
    if (same_spelling(token, name) && is_whole_argument(token, token + 1)) return true;
  }
  return false;
}

static void follow_members(Scan *scan, const Token *name) {
  if (token_is(name - 1, ".")) {
    scan->macros_take_members |= is_macro_parameter(name);
    note_member(scan->glsl, name, type_of(scan, name - 2), may_be_written(scan, name));
  } else if (scan->macros_take_members && is_whole_argument(name, name + 1)) {
    note_member(scan->glsl, name, NULL, true);
  }
}

static bool declares_variable(const Token *token) {
  return token->kind == TOKEN_NAME && token[-1].kind == TOKEN_NAME && !token[-1].in_directive &&
         !token_in(token - 1, " return else do case ") && token_in(token + 1, " = ; , ) ");
}

static void leave_scopes(Scan *scan) {
  while (scan->variables.count > 0 &&
         scan->variables.items[scan->variables.count - 1].depth > scan->depth)
    scan->variables.count--;
}

static void follow_scopes(Scan *scan, const Token *token) {
  bool in_parentheses = scan->open_parentheses.count > 0;
  if (token_is(token, "(")) array_push(&scan->open_parentheses, token);
  if (token_is(token, ")") && in_parentheses) scan->open_parentheses.count--;
  if (token_is(token, "{")) scan->depth++;
  if (token_is(token, "}") && scan->depth > 0) scan->depth--;
  // Parameters and loop counters belong to the body that follows, with or without braces.
  if (token_is(token, "}") || (token_is(token, ";") && !in_parentheses)) leave_scopes(scan);
  if (declares_variable(token))
    array_push(&scan->variables, (Variable){token, scan->depth + in_parentheses});
}

void glsl_scan_members(Glsl *glsl) {
  Scan scan = {.glsl = glsl};
  Tokens tokens = glsl_tokenize(text_string(&glsl->text), false);
  for (const Token *token = tokens.items + 1; token->kind != TOKEN_END; token++) {
    if (!token->in_directive) follow_scopes(&scan, token);
    if (token->kind == TOKEN_NAME) follow_members(&scan, token);
  }
  array_free(&tokens);
  array_free(&scan.variables);
  array_free(&scan.open_parentheses);
}
