#include "gpu/device.h"

#include "gpu/backup.h"
#include "gpu/program.h"

// More than OpenGL promises: a kernel binds one block for each attribute that it touches.
enum { NEEDED_COMPUTE_BLOCKS = 16, NEEDED_VERTEX_BLOCKS = 8 };

#define MEBIBYTE 1048576.0

static const char *driver_string(GLenum name) {
  const char *string = (const char *)glGetString(name);
  return string ? string : "unknown";
}

static uint32_t driver_limit(GLenum name) {
  GLint64 value = 0;
  glGetInteger64v(name, &value);
  return value > INT32_MAX ? INT32_MAX : (uint32_t)value;
}

static uint32_t lesser(uint32_t a, uint32_t b) {
  return a < b ? a : b;
}

static GpuLimits ask_limits(void) {
  GpuLimits limits = {
      .buffer_bytes = driver_limit(GL_MAX_SHADER_STORAGE_BLOCK_SIZE),
      .buffer_texels = driver_limit(GL_MAX_TEXTURE_BUFFER_SIZE),
      .compute_blocks = driver_limit(GL_MAX_COMPUTE_SHADER_STORAGE_BLOCKS),
      .vertex_blocks = driver_limit(GL_MAX_VERTEX_SHADER_STORAGE_BLOCKS),
      .fragment_blocks = driver_limit(GL_MAX_FRAGMENT_SHADER_STORAGE_BLOCKS),
      .texture_size = driver_limit(GL_MAX_TEXTURE_SIZE),
      .texture_size_3d = driver_limit(GL_MAX_3D_TEXTURE_SIZE),
      .texture_layers = driver_limit(GL_MAX_ARRAY_TEXTURE_LAYERS),
      .samples = lesser(driver_limit(GL_MAX_COLOR_TEXTURE_SAMPLES),
                        driver_limit(GL_MAX_DEPTH_TEXTURE_SAMPLES)),
      .attachments = lesser(driver_limit(GL_MAX_DRAW_BUFFERS), MAX_ATTACHMENTS),
      .vertex_inputs = driver_limit(GL_MAX_VERTEX_ATTRIBS),
  };
  for (GLuint axis = 0; axis < 3; axis++) {
    GLint groups = 0;
    glGetIntegeri_v(GL_MAX_COMPUTE_WORK_GROUP_COUNT, axis, &groups);
    limits.groups[axis] = (uint32_t)groups;
  }
  return limits;
}

static void GLAPIENTRY on_debug_message(GLenum source, GLenum type, GLuint id, GLenum severity,
                                        GLsizei length, const GLchar *message, const void *user) {
  (void)id, (void)severity, (void)length;
  Gpu *gpu = (Gpu *)user;
  bool fault = type == GL_DEBUG_TYPE_ERROR || type == GL_DEBUG_TYPE_UNDEFINED_BEHAVIOR;
  // A shader that does not compile is reported from its log, at the user's line.
  if (fault && source != GL_DEBUG_SOURCE_SHADER_COMPILER && !gpu->complaint.message[0])
    error_set(&gpu->complaint, "OpenGL error: %s", message);
}

static bool refuse_driver(const char *lack, Error *error) {
  return error_set(error,
                   "mote needs %s, but found OpenGL %s on %s.\nUpdate the graphics driver, or set "
                   "LIBGL_ALWAYS_SOFTWARE=1 to use Mesa's software one.",
                   lack, driver_string(GL_VERSION), driver_string(GL_RENDERER));
}

Gpu *gpu_create(GpuOptions options, Error *error) {
  if (epoxy_gl_version() < 45) return refuse_driver("OpenGL 4.5", error), NULL;
  GpuLimits limits = ask_limits();
  if (limits.compute_blocks < NEEDED_COMPUTE_BLOCKS || limits.vertex_blocks < NEEDED_VERTEX_BLOCKS)
    return refuse_driver("16 storage blocks in compute shaders and 8 in vertex ones", error), NULL;

  Gpu *gpu = memory_new(sizeof *gpu);
  gpu->options = options;
  gpu->limits = limits;
  if (options.debug) {
    glEnable(GL_DEBUG_OUTPUT);
    glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
    glDebugMessageCallback(on_debug_message, gpu);
  }
  glClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);
  glEnable(GL_FRAMEBUFFER_SRGB);
  glDisable(GL_DITHER);
  glPixelStorei(GL_PACK_ALIGNMENT, 1);
  glPixelStorei(GL_UNPACK_ALIGNMENT, 1);
  glCreateVertexArrays(1, &gpu->vertex_array);
  glBindVertexArray(gpu->vertex_array);
  glCreateFramebuffers(1, &gpu->framebuffer);
  glCreateFramebuffers(1, &gpu->read_framebuffer);
  return gpu;
}

void gpu_destroy(Gpu *gpu) {
  if (!gpu) return;
  program_cache_free(gpu);
  glsl_library_free(&gpu->library);
  array_free(&gpu->sections.times);
  glDeleteVertexArrays(1, &gpu->vertex_array);
  glDeleteFramebuffers(1, &gpu->framebuffer);
  glDeleteFramebuffers(1, &gpu->read_framebuffer);
  if (gpu->options.debug) glDebugMessageCallback(NULL, NULL);
  free(gpu);
}

const GpuLimits *gpu_limits(const Gpu *gpu) {
  return &gpu->limits;
}

GpuCounters *gpu_counters(Gpu *gpu) {
  return &gpu->counters;
}

GlslLibrary *gpu_glsl(Gpu *gpu) {
  return &gpu->library;
}

void gpu_describe(const Gpu *gpu, Text *text) {
  const GpuLimits *limits = &gpu->limits;
  text_format(text, "renderer:        %s\n", driver_string(GL_RENDERER));
  text_format(text, "vendor:          %s\n", driver_string(GL_VENDOR));
  text_format(text, "OpenGL:          %s\n", driver_string(GL_VERSION));
  text_format(text, "largest buffer:  %.0f MiB (%zu particles with a vec4 attribute)\n",
              (double)limits->buffer_bytes / MEBIBYTE, buffer_limit(gpu, ELEMENT_VEC4));
  text_format(text, "storage blocks:  %u compute, %u vertex, %u fragment\n", limits->compute_blocks,
              limits->vertex_blocks, limits->fragment_blocks);
  text_format(text, "work groups:     %u x %u x %u\n", limits->groups[0], limits->groups[1],
              limits->groups[2]);
  text_format(text, "largest texture: %u (3D: %u), %u layers\n", limits->texture_size,
              limits->texture_size_3d, limits->texture_layers);
  text_format(text, "targets:         %u attachments, %u samples\n", limits->attachments,
              limits->samples);
  bool robust = driver_limit(GL_CONTEXT_FLAGS) & GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT;
  bool notifies = driver_limit(GL_RESET_NOTIFICATION_STRATEGY) == GL_LOSE_CONTEXT_ON_RESET;
  text_format(text, "buffer bounds:   %s\n", robust ? "checked" : "not checked");
  text_format(text, "GPU resets:      %s\n", notifies ? "reported" : "not reported");
}

void gpu_finish(Gpu *gpu) {
  (void)gpu;
  glFinish();
}

static void note_gl_error(Gpu *gpu, GLenum code) {
  gpu->lost |= code == GL_CONTEXT_LOST;
  if (code != GL_NO_ERROR && !gpu->complaint.message[0])
    error_set(&gpu->complaint, "OpenGL error 0x%04x; set MOTE_GL_DEBUG=1 for the cause", code);
}

bool gpu_check_context(Gpu *gpu, Error *error) {
  // The driver tells of a reset only until it is over.
  gpu->lost |= glGetGraphicsResetStatus() != GL_NO_ERROR;
  return !gpu->lost || error_set(error, "the OpenGL context was lost: the driver reset the GPU, "
                                        "perhaps because a kernel or shader ran too long");
}

bool gpu_check(Gpu *gpu, Error *error) {
  note_gl_error(gpu, glGetError());
  if (!gpu_check_context(gpu, error)) return false;
  if (!gpu->complaint.message[0]) return true;
  *error = gpu->complaint;
  gpu->complaint.message[0] = '\0';
  return false;
}

bool gpu_may_allocate(Gpu *gpu, size_t bytes, Error *error) {
  if (bytes <= gpu->options.most_bytes - gpu->counters.bytes) return true;
  return error_set(error,
                   "out of GPU memory: %.1f MiB more would pass the limit of %zu MiB, which "
                   "--gpu-memory sets",
                   (double)bytes / MEBIBYTE, gpu->options.most_bytes >> 20);
}

bool gpu_did_allocate(Gpu *gpu, size_t bytes, Error *error) {
  GLenum code = glGetError();
  if (code == GL_OUT_OF_MEMORY) {
    gpu->complaint.message[0] = '\0';
    return error_set(error, "out of GPU memory: the driver refused %.0f MiB, with %.0f MiB in use",
                     (double)bytes / MEBIBYTE, (double)gpu->counters.bytes / MEBIBYTE);
  }
  note_gl_error(gpu, code);
  gpu->counters.bytes += bytes;
  return true;
}

void resource_use(Resource *resource, Use use, bool writes) {
  if (writes && resource->waiting_backups) backups_fill(resource);
  bool by_shader = use == USE_STORAGE || use == USE_IMAGE;
  barriers_use(&resource->gpu->barriers, &resource->hazard, use, writes && by_shader);
  resource->version += writes;
}

void gpu_barrier(Gpu *gpu) {
  static const GLbitfield bits[USE_COUNT] = {
      [USE_STORAGE] = GL_SHADER_STORAGE_BARRIER_BIT,
      [USE_UNIFORMS] = GL_UNIFORM_BARRIER_BIT,
      [USE_VERTICES] = GL_VERTEX_ATTRIB_ARRAY_BARRIER_BIT,
      [USE_INDICES] = GL_ELEMENT_ARRAY_BARRIER_BIT,
      [USE_INDIRECT] = GL_COMMAND_BARRIER_BIT,
      [USE_BUFFER_COPY] = GL_BUFFER_UPDATE_BARRIER_BIT,
      [USE_SAMPLER] = GL_TEXTURE_FETCH_BARRIER_BIT,
      [USE_IMAGE] = GL_SHADER_IMAGE_ACCESS_BARRIER_BIT,
      [USE_TEXTURE_COPY] = GL_TEXTURE_UPDATE_BARRIER_BIT,
      [USE_ATTACHMENT] = GL_FRAMEBUFFER_BARRIER_BIT,
  };
  unsigned uses = barriers_take(&gpu->barriers);
  GLbitfield barrier = 0;
  for (unsigned use = 0; use < USE_COUNT; use++)
    if (uses >> use & 1) barrier |= bits[use];
  if (barrier) glMemoryBarrier(barrier);
}
