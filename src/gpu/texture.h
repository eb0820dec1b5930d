// Images on the GPU: flat, layered or solid, with their own way of being sampled.
#pragma once

#include "gpu/resource.h"

typedef enum Format {
  FORMAT_RGBA8,
  FORMAT_SRGB8, // RGBA; decoded when sampled, encoded when drawn to
  FORMAT_RGBA16F,
  FORMAT_RGBA32F,
  FORMAT_R8,
  FORMAT_R16F,
  FORMAT_R32F,
  FORMAT_RG16F,
  FORMAT_RG32F,
  FORMAT_R32UI,
  FORMAT_DEPTH,
} Format;

typedef enum TextureKind { TEXTURE_2D, TEXTURE_ARRAY, TEXTURE_3D } TextureKind;
typedef enum Filter { FILTER_LINEAR, FILTER_NEAREST } Filter;
typedef enum Wrap { WRAP_CLAMP, WRAP_REPEAT, WRAP_MIRROR } Wrap;

// Each ends in NULL.
extern const char *const format_names[], *const filter_names[], *const wrap_names[];

// Zero is the default for all but the size.
typedef struct TextureSpec {
  uint32_t width, height;
  uint32_t depth; // layers of an array, or slices of a solid
  TextureKind kind;
  Format format;
  Filter filter;
  Wrap wrap;
  bool mipmaps; // remade when the texture is next sampled after a write
  uint32_t samples;
} TextureSpec;

typedef struct Texture {
  Resource resource;
  TextureSpec spec;
  uint32_t image_view; // shaders cannot bind sRGB as an image, so they get the same texels as RGBA8
  uint64_t mipmapped_version;
  bool premultiplied; // a target's colours are; an image's are not
} Texture;

// Texels in memory: RGBA whatever the format has, top row first, as stored (sRGB stays encoded).
// They are bytes for the 8-bit formats, uint32_t for r32ui, and floats otherwise.
typedef enum TexelType { TEXEL_BYTE, TEXEL_FLOAT, TEXEL_UINT } TexelType;
TexelType format_texel_type(Format format);
size_t format_channels(Format format);

// Starts as zeros.
Texture *texture_create(Gpu *gpu, TextureSpec spec, Error *error);
// For working storage: replaces `*texture` unless it is already as specified.
bool texture_prepare(Gpu *gpu, Texture **texture, TextureSpec spec, Error *error);
void texture_set_sampling(Texture *texture, Filter filter, Wrap wrap);

// One layer or slice, from 0. Writing converts from the type given; reading waits for the GPU.
void texture_write(Texture *texture, uint32_t layer, TexelType type, const void *texels);
void texture_read(Texture *texture, uint32_t layer, void *texels);
// `texel` is one RGBA texel, or NULL for zeros.
void texture_clear(Texture *texture, TexelType type, const void *texel);
// Between textures of one size, kind and format.
void texture_copy(Texture *to, Texture *from);
