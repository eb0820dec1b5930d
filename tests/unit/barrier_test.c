// The software driver hides a missing barrier, so this watches what mote asks OpenGL for.
#include "gpu/program.h"
#include "platform/platform.h"
#include "unit.h"

#include <epoxy/gl.h>

static unsigned after(Barriers *barriers, Hazard *hazard, Use use, bool stores) {
  barriers_use(barriers, hazard, use, stores);
  return barriers_take(barriers);
}

TEST(each_use_after_a_store_needs_its_own_barrier_once) {
  Barriers barriers = {0};
  Hazard hazard = {0};
  assert_int_equal(after(&barriers, &hazard, USE_STORAGE, true), 0);
  for (Use use = 0; use < USE_COUNT; use++) {
    assert_int_equal(after(&barriers, &hazard, use, false), 1U << use);
    assert_int_equal(after(&barriers, &hazard, use, false), 0);
  }
}

TEST(store_waits_for_earlier_reads_and_stores) {
  Barriers barriers = {0};
  Hazard hazard = {0};
  assert_int_equal(after(&barriers, &hazard, USE_SAMPLER, false), 0);
  assert_int_equal(after(&barriers, &hazard, USE_IMAGE, true), 1U << USE_IMAGE);
  assert_int_equal(after(&barriers, &hazard, USE_IMAGE, true), 1U << USE_IMAGE);
}

TEST(barrier_covers_all_earlier_stores_and_no_later_one) {
  Barriers barriers = {0};
  Hazard first = {0}, second = {0}, untouched = {0};
  after(&barriers, &first, USE_STORAGE, true);
  assert_int_equal(after(&barriers, &second, USE_STORAGE, true), 0);
  assert_int_equal(after(&barriers, &untouched, USE_VERTICES, false), 0);
  assert_int_equal(after(&barriers, &first, USE_VERTICES, false), 1U << USE_VERTICES);
  assert_int_equal(after(&barriers, &second, USE_VERTICES, false), 0);
  after(&barriers, &second, USE_STORAGE, true);
  assert_int_equal(after(&barriers, &second, USE_VERTICES, false), 1U << USE_VERTICES);
}

TEST(resource_bound_twice_in_one_command_gets_both_barriers) {
  Barriers barriers = {0};
  Hazard hazard = {0};
  after(&barriers, &hazard, USE_STORAGE, true);
  barriers_use(&barriers, &hazard, USE_STORAGE, true);
  assert_int_equal(after(&barriers, &hazard, USE_SAMPLER, false),
                   1U << USE_STORAGE | 1U << USE_SAMPLER);
}

// Adds to the barriers issued so far; with 0, takes them.
static GLbitfield issued(GLbitfield more) {
  static GLbitfield sum;
  GLbitfield before = sum;
  sum = more ? sum | more : 0;
  return before;
}

static void GLAPIENTRY note_barrier(GLbitfield bits) {
  issued(bits);
}

typedef struct Bench {
  Gpu *gpu;
  Glsl *writer;
  Buffer *buffer;
  Texture *texture;
} Bench;

static void store_to_both(const Bench *bench) {
  Program *program = NULL;
  assert_succeeds(program =
                      program_compute(bench->gpu, "kernel/long.comp", "", bench->writer, &error));
  program_bind_buffer(program, "words", bench->buffer);
  program_bind_texture(program, "picture", bench->texture);
  assert_succeeds(program_dispatch(program, 1, &error));
}

static void draw_from_both(const Bench *bench, Texture *target) {
  Program *program = NULL;
  assert_succeeds(program = program_graphics(bench->gpu, (Stage){"render/fullscreen.vert"},
                                             (Stage){"render/develop.frag"},
                                             "#define MOTE_FACTOR 1\n", &error));
  program_bind_texture(program, "scene", bench->texture);
  pass_begin(bench->gpu, &(Attachments){.colors = {target}, .color_count = 1});
  Draw draw = {.indices = bench->buffer, .indirect = bench->buffer, .argument_count = 1};
  assert_succeeds(program_draw(program, &draw, &error));
  pass_end(bench->gpu);
}

TEST(real_commands_issue_them) {
  Error error;
  Platform *platform = platform_open((PlatformOptions){.headless = true}, &error);
  assert_non_null(platform);
  Gpu *gpu = gpu_create((GpuOptions){.most_bytes = 1 << 20}, &error);
  GlslSource source = {"layout(std430) buffer Words { uint words[]; };"
                       "layout(rgba8) writeonly uniform image2D picture;"
                       "void main() { words[0] = 0u; imageStore(picture, ivec2(0), vec4(1)); }"};
  Bench bench = {gpu, glsl_create(gpu_glsl(gpu), &source, &error),
                 buffer_create(gpu, ELEMENT_UINT, 5, NULL, &error),
                 texture_create(gpu, (TextureSpec){1, 1}, &error)};
  Texture *target = texture_create(gpu, (TextureSpec){1, 1}, &error);
  epoxy_glMemoryBarrier = note_barrier;

  uint32_t word = 0;
  store_to_both(&bench);
  assert_int_equal(issued(0), 0);
  store_to_both(&bench);
  assert_int_equal(issued(0), GL_SHADER_STORAGE_BARRIER_BIT | GL_SHADER_IMAGE_ACCESS_BARRIER_BIT);
  buffer_read(bench.buffer, 0, 1, &word);
  assert_int_equal(issued(0), GL_BUFFER_UPDATE_BARRIER_BIT);
  texture_read(bench.texture, 0, &word);
  assert_int_equal(issued(0), GL_TEXTURE_UPDATE_BARRIER_BIT);
  draw_from_both(&bench, target);
  assert_int_equal(issued(0), GL_TEXTURE_FETCH_BARRIER_BIT | GL_ELEMENT_ARRAY_BARRIER_BIT |
                                  GL_COMMAND_BARRIER_BIT);
  draw_from_both(&bench, target);
  assert_int_equal(issued(0), 0);
  pass_blit(bench.texture, target);
  assert_int_equal(issued(0), GL_FRAMEBUFFER_BARRIER_BIT);

  void *objects[] = {bench.writer, bench.buffer, bench.texture, target};
  for (size_t i = 0; i < COUNT_OF(objects); i++) object_release(objects[i]);
  gpu_destroy(gpu);
  platform_close(platform);
}

int main(void) {
  const struct CMUnitTest tests[] = {
      cmocka_unit_test(each_use_after_a_store_needs_its_own_barrier_once),
      cmocka_unit_test(store_waits_for_earlier_reads_and_stores),
      cmocka_unit_test(barrier_covers_all_earlier_stores_and_no_later_one),
      cmocka_unit_test(resource_bound_twice_in_one_command_gets_both_barriers),
      cmocka_unit_test(real_commands_issue_them),
  };
  return cmocka_run_group_tests(tests, NULL, NULL);
}
