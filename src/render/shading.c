#include "render/shading.h"

#include "base/color.h"
#include "sim/particle_glsl.h"

#include <stdio.h>

static const Builtin placing[] = {BUILTIN_POSITION, BUILTIN_ROTATION, BUILTIN_SCALE, BUILTIN_SIZE,
                                  BUILTIN_DEAD};

void placement_define(const Command *command, Text *defines) {
  const Particles *particles = command->set->particles;
  define_if(defines, "MOTE_HAS_ROTATION", particles_builtin(particles, BUILTIN_ROTATION));
  define_if(defines, "MOTE_HAS_SCALE", particles_builtin(particles, BUILTIN_SCALE));
  define_if(defines, "MOTE_HAS_SIZE", particles_builtin(particles, BUILTIN_SIZE));
  define_if(defines, "MOTE_HAS_DEAD", particles_builtin(particles, BUILTIN_DEAD));
  define_if(defines, "MOTE_HAS_COLORS", command->set->colors);
}

void placement_bind(const Command *command, Program *program) {
  for (size_t i = 0; i < COUNT_OF(placing); i++) {
    char name[32];
    snprintf(name, sizeof name, "mote_%s", builtin_attributes[placing[i]].name);
    program_bind_buffer(program, name, particles_builtin(command->set->particles, placing[i]));
  }
  program_bind_buffer(program, "mote_colors", command->set->colors);
  program_set(program, "mote_model", command->transform, 16);
  program_set(program, "mote_fill", command->fill, 4);
}

Program *placement_program(const Canvas *canvas, const Command *command, const char *file,
                           Text *defines, Error *error) {
  placement_define(command, defines);
  Program *program = program_compute(canvas->gpu, file, text_string(defines), NULL, error);
  text_free(defines);
  if (program) placement_bind(command, program);
  return program;
}

void view_bind(const Canvas *canvas, Program *program) {
  program_bind_buffer(program, "mote_view", canvas->target->views[canvas->layer].buffer);
}

static bool takes_particle(const Glsl *glsl, const char *function) {
  const Declaration *declaration = glsl_find(glsl, function, DECLARES_FUNCTION);
  return declaration && declaration->parameters == 2;
}

static void define_code(const Look *look, Text *defines) {
  const Glsl *surface = look->surface;
  define_if(defines, "MOTE_VERTEX_FUNCTION", look->vertex);
  define_if(defines, "MOTE_VERTEX_TAKES_PARTICLE", takes_particle(look->vertex, "vertex"));
  define_if(defines, "MOTE_SURFACE", surface);
  define_if(defines, "MOTE_SURFACE_TAKES_PARTICLE", takes_particle(surface, "surface"));
  define_if(defines, "MOTE_SURFACE_USES_ALBEDO", glsl_member_access(surface, "Surface", "albedo"));
  define_if(defines, "MOTE_SURFACE_USES_EMISSIVE",
            glsl_member_access(surface, "Surface", "emissive"));
  define_if(defines, "MOTE_SURFACE_WRITES_OUTPUTS",
            glsl_member_access(surface, "Surface", "outputs"));
}

static void define_maps(const Look *look, Text *defines) {
  define_if(defines, "MOTE_SPECULAR_TEXTURE", look->maps[MAP_SPECULAR]);
  define_if(defines, "MOTE_EMISSIVE_TEXTURE", look->maps[MAP_EMISSIVE]);
  define_if(defines, "MOTE_LIGHTMAP", look->maps[MAP_LIGHT]);
  define_if(defines, "MOTE_GLOW", look->values.glow > 0);
}

static void bind_maps(const Look *look, Program *program) {
  const LookValues *values = &look->values;
  program_bind_texture(program, "mote_specular_texture", look->maps[MAP_SPECULAR]);
  program_bind_texture(program, "mote_emissive_texture", look->maps[MAP_EMISSIVE]);
  program_bind_texture(program, "mote_lightmap", look->maps[MAP_LIGHT]);
  program_set(program, "mote_lightmap_offset", values->lightmap_offset, 2);
  program_set(program, "mote_lightmap_scale", values->lightmap_scale, 2);
  float glows[3] = {0};
  glows[values->glow_from] = values->glow;
  program_set(program, "mote_glows", glows, 3);
}

static void define_look(const Canvas *canvas, const Command *command, Text *defines) {
  static const char *const blends[] = {[BLEND_OPAQUE] = "MOTE_OPAQUE",
                                       [BLEND_ALPHA] = "MOTE_PREMULTIPLIES",
                                       [BLEND_ADD] = "MOTE_ADDS",
                                       [BLEND_MULTIPLY] = "MOTE_PREMULTIPLIES",
                                       [BLEND_EQUATION] = "MOTE_STRAIGHT",
                                       [BLEND_PREMULTIPLIED] = "MOTE_PREMULTIPLIED",
                                       [BLEND_SCREEN] = "MOTE_PREMULTIPLIES"};
  const Look *look = command->look;
  size_t outputs = canvas->target->drawn.color_count;
  text_format(defines, "#define MOTE_OUTPUTS %zu\n", outputs ? outputs : 1);
  define_if(defines, blends[command->blend], true);
  define_if(defines, "MOTE_UNLIT",
            look->values.unlit || canvas->layer == LAYER_SCREEN || canvas->viewer);
  define_if(defines, "MOTE_CUTOFF", look->values.cutoff > 0);
  define_if(defines, "MOTE_TEXTURE", look->texture);
  define_if(defines, "MOTE_TEXTURE_PREMULTIPLIED", look->texture && look->texture->premultiplied);
  define_if(defines, "MOTE_SCENE_DEPTH", look->reads_scene_depth && canvas->scene_depth);
  define_if(defines, "MOTE_SOFT", look->values.soft > 0);
  define_maps(look, defines);
  define_code(look, defines);
  environment_define(canvas, command, defines);
}

static void bind_look(const Canvas *canvas, const Look *look, Program *program) {
  const LookValues *values = &look->values;
  float albedo[4], specular[4], emissive[4] = {1, 1, 1, 1};
  color_to_linear(values->albedo, albedo);
  color_to_linear(values->specular, specular);
  if (values->has_emissive || !look->maps[MAP_EMISSIVE])
    color_to_linear(values->emissive, emissive);
  albedo[3] *= values->alpha;
  program_set(program, "mote_albedo", albedo, 4);
  program_set(program, "mote_emissive", emissive, 3);
  program_set(program, "mote_specular", specular, 3);
  program_set_float(program, "mote_roughness", values->roughness);
  program_set_float(program, "mote_metallic", values->metallic);
  program_set_float(program, "mote_cutoff", values->cutoff);
  program_set_float(program, "mote_soft", values->soft);
  program_bind_texture(program, "mote_texture", look->texture);
  program_bind_texture(program, "mote_scene_depth", canvas->scene_depth);
  program_bind_texture(program, "mote_shadow_map", canvas->shadow_map);
  bind_maps(look, program);
}

static Stage fragment_stage(const Canvas *canvas, const Command *command, const Shaders *shaders) {
  bool only_covers = canvas->viewer && string_equal(shaders->fragment, "render/mesh.frag") &&
                     !shadow_needs_surface(command);
  return only_covers ? (Stage){"render/depth_only.frag"}
                     : (Stage){shaders->fragment, command->look->surface};
}

Program *shading_program(const Canvas *canvas, const Command *command, Shaders *shaders,
                         Error *error) {
  const Look *look = command->look;
  ParticleCode code = {command->set ? command->set->particles : NULL,
                       {look->vertex, look->surface}};
  define_look(canvas, command, &shaders->defines);
  particle_code_define(&code, &shaders->defines);
  if (command->set) placement_define(command, &shaders->defines);
  const char *defines = shaders->defines.chars;
  Program *program =
      shaders->compute ? program_compute(canvas->gpu, shaders->compute, defines, NULL, error)
                       : program_graphics(canvas->gpu, (Stage){shaders->vertex, look->vertex},
                                          fragment_stage(canvas, command, shaders), defines, error);
  text_free(&shaders->defines);
  if (!program) return particle_code_explain(&code, error), NULL;

  view_bind(canvas, program);
  simulation_set_clock(canvas->renderer->simulation, program);
  bind_look(canvas, look, program);
  particle_code_bind(&code, program);
  if (command->set) placement_bind(command, program);
  return uniforms_apply(&look->uniforms, program, error) ? program : NULL;
}

DrawState shading_state(const Canvas *canvas, const Command *command) {
  if (canvas->viewer) return (DrawState){.depth_test = true, .depth_write = true};
  // The shader multiplies by alpha first, so a target holds premultiplied colours.
  static const BlendEquation over = {OPERATION_ADD, FACTOR_ONE, FACTOR_ONE_MINUS_SOURCE_ALPHA};
  const LookValues *values = &command->look->values;
  bool opaque = command->blend == BLEND_OPAQUE;
  DrawState state = {.blends = !opaque, .color = over, .alpha = over};
  switch (command->blend) {
  case BLEND_ADD: state.color.destination = state.alpha.destination = FACTOR_ONE; break;
  case BLEND_SCREEN: state.color.destination = FACTOR_ONE_MINUS_SOURCE_COLOR; break;
  case BLEND_EQUATION: state.color = state.alpha = values->equation; break;
  case BLEND_MULTIPLY:
    state.color.source = FACTOR_DESTINATION_COLOR;
    state.alpha = (BlendEquation){OPERATION_ADD, FACTOR_ZERO, FACTOR_ONE};
    break;
  default: break;
  }
  if (canvas->layer == LAYER_SCREEN) return state;
  state.depth_test = values->depth_test;
  // So that a decal shows on the surface that it lies in, and the sky where nothing is.
  state.depth_ties = !opaque || values->sky;
  state.depth_write = look_writes_depth(command->look, command->blend);
  state.cull = values->cull;
  return state;
}

bool shading_sorts(const Canvas *canvas, const Command *command) {
  Blend blend = command->blend;
  return command->look->values.sort && canvas->layer == LAYER_WORLD && !canvas->viewer &&
         (blend == BLEND_ALPHA || blend == BLEND_PREMULTIPLIED || blend == BLEND_EQUATION);
}

void shading_define_mixed_winding(DrawState *state, Text *defines) {
  define_if(defines, "MOTE_MIXED_WINDING", true);
  define_if(defines, "MOTE_CULLS_BACK", state->cull == CULL_BACK);
  define_if(defines, "MOTE_CULLS_FRONT", state->cull == CULL_FRONT);
  state->cull = CULL_NONE;
}
