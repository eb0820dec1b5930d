#include "sim/particle_glsl.h"

#include <stdio.h>

typedef struct Prefixed {
  char name[128];
} Prefixed;

static Prefixed prefixed(const char *prefix, const char *name) {
  Prefixed result;
  snprintf(result.name, sizeof result.name, "%s%s", prefix, name);
  return result;
}

static Access access_to(const ParticleCode *code, const char *name) {
  Access first = glsl_member_access(code->sources[0], "Particle", name);
  Access second = glsl_member_access(code->sources[1], "Particle", name);
  Access access = first > second ? first : second;
  return !access && code->needs_dead && string_equal(name, "dead") ? ACCESS_READ : access;
}

static bool asks_about(const ParticleCode *code, const char *name) {
  Prefixed macro = prefixed("HAS_", name);
  return glsl_mentions(code->sources[0], macro.name) || glsl_mentions(code->sources[1], macro.name);
}

static void define_list(const ParticleCode *code, const char *macro, Access least, Text *defines) {
  text_format(defines, "#define %s(MOTE_X)", macro);
  if (code->particles)
    array_each (const Attribute, attribute, &code->particles->attributes)
      if (access_to(code, attribute->name) >= least)
        text_format(defines, " MOTE_X(%s, %s)", element_type_names[attribute->buffer->type],
                    attribute->name);
  text_format(defines, "\n");
}

void particle_code_define_presence(const ParticleCode *code, Text *defines) {
  if (!code->particles) return;
  array_each (const Attribute, attribute, &code->particles->attributes)
    define_if(defines, prefixed("HAS_", attribute->name).name, asks_about(code, attribute->name));
}

void particle_code_define(const ParticleCode *code, Text *defines) {
  particle_code_define_presence(code, defines);
  define_list(code, "MOTE_ATTRIBUTES", ACCESS_READ, defines);
  bool has_index = code->particles && particles_find(code->particles, "index");
  define_if(defines, "MOTE_OWN_INDEX", has_index && access_to(code, "index"));
}

void particle_code_define_stores(const ParticleCode *code, Text *defines) {
  define_list(code, "MOTE_WRITTEN", ACCESS_WRITE, defines);
}

void particle_code_bind(const ParticleCode *code, Program *program) {
  if (!code->particles) return;
  array_each (const Attribute, attribute, &code->particles->attributes) {
    program_bind_buffer(program, prefixed("mote_in_", attribute->name).name, attribute->buffer);
    program_bind_buffer(program, prefixed("mote_out_", attribute->name).name, attribute->buffer);
  }
}

static bool is_missing(const ParticleCode *code, const MemberUse *member, Error *error) {
  if (!member->owner || !string_equal(member->owner, "Particle") ||
      string_equal(member->name, "index") || asks_about(code, member->name))
    return false;
  if (code->particles) return !particles_require(code->particles, member->name, error);
  error_set(error, "the material reads the attribute '%s', but g:draw has no particles",
            member->name);
  return true;
}

void particle_code_explain(const ParticleCode *code, Error *error) {
  for (size_t i = 0; i < COUNT_OF(code->sources); i++) {
    if (!code->sources[i]) continue;
    array_each (const MemberUse, member, &code->sources[i]->members) {
      if (!is_missing(code, member, error)) continue;
      // With mote's own code, the mistake is in the line that chose the set.
      if (!glsl_passage_at(code->sources[i], member->offset)->builtin)
        glsl_locate_error(code->sources[i], member->offset, error);
      return;
    }
  }
}
