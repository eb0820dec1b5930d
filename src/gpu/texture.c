#include "gpu/texture.h"

#include "gpu/device.h"

const char *const format_names[] = {"rgba8", "srgb8", "rgba16f", "rgba32f", "r8",    "r16f",
                                    "r32f",  "rg16f", "rg32f",   "r32ui",   "depth", NULL};
const char *const filter_names[] = {"linear", "nearest", NULL};
const char *const wrap_names[] = {"clamp", "repeat", "mirror", NULL};

static const struct {
  GLenum stored;
  uint8_t channels, bytes;
  TexelType texel;
} formats[] = {
    [FORMAT_RGBA8] = {GL_RGBA8, 4, 4, TEXEL_BYTE},
    [FORMAT_SRGB8] = {GL_SRGB8_ALPHA8, 4, 4, TEXEL_BYTE},
    [FORMAT_RGBA16F] = {GL_RGBA16F, 4, 8, TEXEL_FLOAT},
    [FORMAT_RGBA32F] = {GL_RGBA32F, 4, 16, TEXEL_FLOAT},
    [FORMAT_R8] = {GL_R8, 1, 1, TEXEL_BYTE},
    [FORMAT_R16F] = {GL_R16F, 1, 2, TEXEL_FLOAT},
    [FORMAT_R32F] = {GL_R32F, 1, 4, TEXEL_FLOAT},
    [FORMAT_RG16F] = {GL_RG16F, 2, 4, TEXEL_FLOAT},
    [FORMAT_RG32F] = {GL_RG32F, 2, 8, TEXEL_FLOAT},
    [FORMAT_R32UI] = {GL_R32UI, 1, 4, TEXEL_UINT},
    [FORMAT_DEPTH] = {GL_DEPTH_COMPONENT32F, 1, 4, TEXEL_FLOAT},
};

static const GLenum texel_types[] = {GL_UNSIGNED_BYTE, GL_FLOAT, GL_UNSIGNED_INT};

TexelType format_texel_type(Format format) {
  return formats[format].texel;
}

size_t format_channels(Format format) {
  return formats[format].channels;
}

static GLenum texel_layout(Format format) {
  if (format == FORMAT_DEPTH) return GL_DEPTH_COMPONENT;
  return format == FORMAT_R32UI ? GL_RGBA_INTEGER : GL_RGBA;
}

GLenum texture_gl_target(const Texture *texture) {
  static const GLenum targets[] = {GL_TEXTURE_2D, GL_TEXTURE_2D_ARRAY, GL_TEXTURE_3D};
  return texture->spec.samples > 1 ? GL_TEXTURE_2D_MULTISAMPLE : targets[texture->spec.kind];
}

static void ready_for_copy(Texture *texture, bool writes) {
  resource_use(&texture->resource, USE_TEXTURE_COPY, writes);
  gpu_barrier(texture->resource.gpu);
}

static void finish(void *self) {
  Texture *texture = self;
  glDeleteTextures(1, &texture->image_view);
  glDeleteTextures(1, &texture->resource.name);
  texture->resource.gpu->counters.bytes -= texture->resource.bytes;
  texture->resource.gpu->counters.textures--;
}

static TextureSpec with_defaults(TextureSpec spec) {
  if (spec.depth == 0) spec.depth = 1;
  if (spec.samples == 0) spec.samples = 1;
  if (spec.format == FORMAT_R32UI) spec.filter = FILTER_NEAREST;
  return spec;
}

static bool check_spec(const GpuLimits *limits, const TextureSpec *spec, Error *error) {
  uint32_t side = spec->kind == TEXTURE_3D ? limits->texture_size_3d : limits->texture_size;
  uint32_t depth = spec->kind == TEXTURE_3D ? side : limits->texture_layers;
  if (spec->width < 1 || spec->height < 1 || spec->width > side || spec->height > side)
    return error_set(error, "a size of %ux%u is outside this driver's range of 1 to %u a side",
                     spec->width, spec->height, side);
  if (spec->depth > depth)
    return error_set(error, "%u layers are more than this driver's %u", spec->depth, depth);
  if (spec->mipmaps && (spec->format == FORMAT_R32UI || spec->format == FORMAT_DEPTH))
    return error_set(error, "the format %s cannot have mipmaps", format_names[spec->format]);
  return true;
}

static void allocate(const Texture *texture) {
  const TextureSpec *spec = &texture->spec;
  GLuint name = texture->resource.name;
  GLenum format = formats[spec->format].stored;
  GLsizei width = (GLsizei)spec->width;
  GLsizei height = (GLsizei)spec->height;
  GLsizei levels = 1;
  uint32_t sides = spec->width | spec->height | (spec->kind == TEXTURE_3D ? spec->depth : 0);
  while (spec->mipmaps && sides >> levels) levels++;

  if (spec->samples > 1)
    glTextureStorage2DMultisample(name, (GLsizei)spec->samples, format, width, height, GL_TRUE);
  else if (spec->kind == TEXTURE_2D)
    glTextureStorage2D(name, levels, format, width, height);
  else
    glTextureStorage3D(name, levels, format, width, height, (GLsizei)spec->depth);
}

Texture *texture_create(Gpu *gpu, TextureSpec spec, Error *error) {
  spec = with_defaults(spec);
  if (!check_spec(&gpu->limits, &spec, error)) return NULL;
  size_t bytes =
      (size_t)spec.width * spec.height * spec.depth * spec.samples * formats[spec.format].bytes;
  if (spec.mipmaps) bytes += bytes / 3;
  if (!gpu_may_allocate(gpu, bytes, error)) return NULL;

  Texture *texture = object_new(sizeof *texture, finish);
  texture->resource.gpu = gpu;
  texture->spec = spec;
  gpu->counters.textures++;
  glCreateTextures(texture_gl_target(texture), 1, &texture->resource.name);
  allocate(texture);
  if (!gpu_did_allocate(gpu, bytes, error)) {
    object_release(texture);
    return NULL;
  }
  texture->resource.bytes = bytes;
  if (spec.samples > 1) return texture; // only passes reach these, and they clear them
  texture_set_sampling(texture, spec.filter, spec.wrap);
  texture_clear(texture, format_texel_type(spec.format), NULL);
  return texture;
}

bool texture_prepare(Gpu *gpu, Texture **texture, TextureSpec spec, Error *error) {
  spec = with_defaults(spec);
  const TextureSpec *old = *texture ? &(*texture)->spec : NULL;
  if (old && old->width == spec.width && old->height == spec.height && old->depth == spec.depth &&
      old->kind == spec.kind && old->format == spec.format && old->samples == spec.samples &&
      old->mipmaps == spec.mipmaps && old->filter == spec.filter && old->wrap == spec.wrap)
    return true;
  object_release(*texture);
  *texture = texture_create(gpu, spec, error);
  return *texture != NULL;
}

void texture_set_sampling(Texture *texture, Filter filter, Wrap wrap) {
  static const GLint wraps[] = {GL_CLAMP_TO_EDGE, GL_REPEAT, GL_MIRRORED_REPEAT};
  texture->spec.filter = filter;
  texture->spec.wrap = wrap;
  texture->spec = with_defaults(texture->spec);

  GLuint name = texture->resource.name;
  bool smooth = texture->spec.filter == FILTER_LINEAR;
  GLint near = smooth ? GL_LINEAR : GL_NEAREST;
  GLint far = smooth ? GL_LINEAR_MIPMAP_LINEAR : GL_NEAREST_MIPMAP_LINEAR;
  glTextureParameteri(name, GL_TEXTURE_MAG_FILTER, near);
  glTextureParameteri(name, GL_TEXTURE_MIN_FILTER, texture->spec.mipmaps ? far : near);
  glTextureParameteri(name, GL_TEXTURE_WRAP_S, wraps[wrap]);
  glTextureParameteri(name, GL_TEXTURE_WRAP_T, wraps[wrap]);
  glTextureParameteri(name, GL_TEXTURE_WRAP_R, wraps[wrap]);
}

static size_t layer_bytes(const TextureSpec *spec, TexelType type) {
  return (size_t)spec->width * spec->height * (type == TEXEL_BYTE ? 4 : 16);
}

void texture_write(Texture *texture, uint32_t layer, TexelType type, const void *texels) {
  const TextureSpec *spec = &texture->spec;
  GLsizei width = (GLsizei)spec->width;
  GLsizei height = (GLsizei)spec->height;
  GLenum layout = texel_layout(spec->format);
  ready_for_copy(texture, true);
  if (spec->kind == TEXTURE_2D)
    glTextureSubImage2D(texture->resource.name, 0, 0, 0, width, height, layout, texel_types[type],
                        texels);
  else
    glTextureSubImage3D(texture->resource.name, 0, 0, 0, (GLint)layer, width, height, 1, layout,
                        texel_types[type], texels);
  texture->resource.gpu->counters.uploaded_bytes += layer_bytes(spec, type);
}

// Depth arrives as one float a texel; it spreads in place, from the end.
static void spread_depth(float *texels, size_t count) {
  for (size_t i = count; i-- > 0;) {
    float depth = texels[i];
    texels[4 * i] = texels[4 * i + 1] = texels[4 * i + 2] = depth;
    texels[4 * i + 3] = 1;
  }
}

void texture_read(Texture *texture, uint32_t layer, void *texels) {
  const TextureSpec *spec = &texture->spec;
  TexelType type = format_texel_type(spec->format);
  size_t bytes = layer_bytes(spec, type);
  ready_for_copy(texture, false);
  glGetTextureSubImage(texture->resource.name, 0, 0, 0, (GLint)layer, (GLsizei)spec->width,
                       (GLsizei)spec->height, 1, texel_layout(spec->format), texel_types[type],
                       bytes > INT32_MAX ? INT32_MAX : (GLsizei)bytes, texels);
  if (spec->format == FORMAT_DEPTH) spread_depth(texels, (size_t)spec->width * spec->height);
  texture->resource.gpu->counters.readbacks++;
}

void texture_clear(Texture *texture, TexelType type, const void *texel) {
  ready_for_copy(texture, true);
  glClearTexImage(texture->resource.name, 0, texel_layout(texture->spec.format), texel_types[type],
                  texel);
}

void texture_copy(Texture *to, Texture *from) {
  resource_use(&from->resource, USE_TEXTURE_COPY, false);
  ready_for_copy(to, true);
  glCopyImageSubData(from->resource.name, texture_gl_target(from), 0, 0, 0, 0, to->resource.name,
                     texture_gl_target(to), 0, 0, 0, 0, (GLsizei)to->spec.width,
                     (GLsizei)to->spec.height, (GLsizei)to->spec.depth);
}

void texture_refresh_mipmaps(Texture *texture) {
  if (!texture->spec.mipmaps || texture->mipmapped_version == texture->resource.version) return;
  // Drivers make mipmaps by copying, sampling or drawing, as they like. Unless it counts as a
  // store, Mesa's software driver lets the next kernel sample them before they are drawn.
  Resource *resource = &texture->resource;
  resource_use(resource, USE_SAMPLER, false);
  barriers_use(&resource->gpu->barriers, &resource->hazard, USE_ATTACHMENT, true);
  ready_for_copy(texture, false);
  glGenerateTextureMipmap(texture->resource.name);
  texture->mipmapped_version = texture->resource.version;
}

void texture_bind_image(Texture *texture, GLuint unit, bool writes) {
  GLuint name = texture->resource.name;
  GLenum format = formats[texture->spec.format].stored;
  if (texture->spec.format == FORMAT_SRGB8) {
    format = GL_RGBA8;
    if (!texture->image_view) {
      GLuint layers = texture->spec.kind == TEXTURE_ARRAY ? texture->spec.depth : 1;
      glGenTextures(1, &texture->image_view);
      glTextureView(texture->image_view, texture_gl_target(texture), name, format, 0, 1, 0, layers);
    }
    name = texture->image_view;
  }
  glBindImageTexture(unit, name, 0, texture->spec.kind != TEXTURE_2D, 0,
                     writes ? GL_READ_WRITE : GL_READ_ONLY, format);
}
