#include "gpu/pass.h"

#include "gpu/device.h"

const char *const blend_factor_names[] = {"zero",      "one",
                                          "src_color", "one_minus_src_color",
                                          "src_alpha", "one_minus_src_alpha",
                                          "dst_color", "one_minus_dst_color",
                                          "dst_alpha", "one_minus_dst_alpha",
                                          NULL};
const char *const blend_operation_names[] = {"add", "subtract", "reverse_subtract",
                                             "min", "max",      NULL};
const char *const cull_names[] = {"none", "back", "front", NULL};

static GLuint name_of(const Texture *texture) {
  return texture ? texture->resource.name : 0;
}

// Attaching nothing matters too: a framebuffer would keep a deleted texture's memory alive.
static void attach(GLuint framebuffer, const Attachments *attachments, bool on) {
  for (size_t i = 0; i < attachments->color_count; i++)
    glNamedFramebufferTexture(framebuffer, GL_COLOR_ATTACHMENT0 + (GLenum)i,
                              on ? name_of(attachments->colors[i]) : 0, 0);
  glNamedFramebufferTexture(framebuffer, GL_DEPTH_ATTACHMENT, on ? name_of(attachments->depth) : 0,
                            0);
}

void pass_begin(Gpu *gpu, const Attachments *attachments) {
  gpu->pass = *attachments;
  attach(gpu->framebuffer, attachments, true);
  GLenum outputs[MAX_ATTACHMENTS] = {GL_NONE};
  for (size_t i = 0; i < attachments->color_count; i++)
    outputs[i] = GL_COLOR_ATTACHMENT0 + (GLenum)i;
  glNamedFramebufferDrawBuffers(
      gpu->framebuffer, attachments->color_count ? (GLsizei)attachments->color_count : 1, outputs);
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, gpu->framebuffer);

  const Texture *any = attachments->color_count ? attachments->colors[0] : attachments->depth;
  glViewport(0, 0, (GLsizei)any->spec.width, (GLsizei)any->spec.height);
}

void pass_end(Gpu *gpu) {
  glBindFramebuffer(GL_DRAW_FRAMEBUFFER, 0);
  attach(gpu->framebuffer, &gpu->pass, false);
  gpu->pass = (Attachments){0};
}

void pass_use_attachments(Gpu *gpu) {
  for (size_t i = 0; i < gpu->pass.color_count; i++)
    resource_use(&gpu->pass.colors[i]->resource, USE_ATTACHMENT, true);
  if (gpu->pass.depth) resource_use(&gpu->pass.depth->resource, USE_ATTACHMENT, true);
}

void pass_clear_color(Gpu *gpu, size_t attachment, const float linear[4]) {
  pass_use_attachments(gpu);
  gpu_barrier(gpu);
  glClearNamedFramebufferfv(gpu->framebuffer, GL_COLOR, (GLint)attachment, linear);
}

void pass_clear_depth(Gpu *gpu) {
  if (!gpu->pass.depth) return;
  const float farthest = 0;
  pass_use_attachments(gpu);
  gpu_barrier(gpu);
  glDepthMask(GL_TRUE);
  glClearNamedFramebufferfv(gpu->framebuffer, GL_DEPTH, 0, &farthest);
}

static void enable(GLenum feature, bool on) {
  if (on)
    glEnable(feature);
  else
    glDisable(feature);
}

void pass_apply_state(const DrawState *state) {
  static const GLenum factors[] = {GL_ZERO,      GL_ONE,
                                   GL_SRC_COLOR, GL_ONE_MINUS_SRC_COLOR,
                                   GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA,
                                   GL_DST_COLOR, GL_ONE_MINUS_DST_COLOR,
                                   GL_DST_ALPHA, GL_ONE_MINUS_DST_ALPHA};
  static const GLenum operations[] = {GL_FUNC_ADD, GL_FUNC_SUBTRACT, GL_FUNC_REVERSE_SUBTRACT,
                                      GL_MIN, GL_MAX};
  enable(GL_BLEND, state->blends);
  glBlendEquationSeparate(operations[state->color.operation], operations[state->alpha.operation]);
  glBlendFuncSeparate(factors[state->color.source], factors[state->color.destination],
                      factors[state->alpha.source], factors[state->alpha.destination]);

  // OpenGL writes no depth with the test off, so writing alone is a test that always passes.
  GLenum nearer = state->depth_ties ? GL_GEQUAL : GL_GREATER;
  enable(GL_DEPTH_TEST, state->depth_test || state->depth_write);
  glDepthFunc(state->depth_test ? nearer : GL_ALWAYS);
  glDepthMask(state->depth_write);

  enable(GL_CULL_FACE, state->cull != CULL_NONE);
  glCullFace(state->cull == CULL_FRONT ? GL_FRONT : GL_BACK);
}

static Attachments only(Texture *texture) {
  if (texture->spec.format == FORMAT_DEPTH) return (Attachments){.depth = texture};
  return (Attachments){.colors = {texture}, .color_count = 1};
}

static void blit(Texture *from, GLuint framebuffer, GLint width, GLint first_row, GLint last_row) {
  Gpu *gpu = from->resource.gpu;
  Attachments source = only(from);
  GLint from_width = (GLint)from->spec.width;
  GLint from_height = (GLint)from->spec.height;
  bool stretches = from_width != width || from_height != abs(last_row - first_row);
  resource_use(&from->resource, USE_ATTACHMENT, false);
  gpu_barrier(gpu);
  attach(gpu->read_framebuffer, &source, true);
  glBlitNamedFramebuffer(gpu->read_framebuffer, framebuffer, 0, 0, from_width, from_height, 0,
                         first_row, width, last_row,
                         source.depth ? GL_DEPTH_BUFFER_BIT : GL_COLOR_BUFFER_BIT,
                         stretches && !source.depth ? GL_LINEAR : GL_NEAREST);
  attach(gpu->read_framebuffer, &source, false);
}

void pass_blit(Texture *to, Texture *from) {
  Gpu *gpu = to->resource.gpu;
  Attachments destination = only(to);
  pass_begin(gpu, &destination);
  pass_use_attachments(gpu);
  glDepthMask(GL_TRUE);
  blit(from, gpu->framebuffer, (GLint)to->spec.width, 0, (GLint)to->spec.height);
  pass_end(gpu);
}

void pass_present(Texture *picture, uint32_t width, uint32_t height) {
  // The picture is encoded already, and a window's first row is its bottom one.
  glDisable(GL_FRAMEBUFFER_SRGB);
  blit(picture, 0, (GLint)width, (GLint)height, 0);
  glEnable(GL_FRAMEBUFFER_SRGB);
}
