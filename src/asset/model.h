// A model file as plain data: a tree of nodes, the meshes that they carry, and how they move.
#pragma once

#include "asset/image.h"
#include "asset/mesh.h"
#include "base/text.h"

#define MODEL_NONE SIZE_MAX // in place of an index

typedef struct ModelNode {
  char *name;
  size_t parent;                            // comes before its children
  float position[3], rotation[4], scale[3]; // within the parent
} ModelNode;

typedef struct ModelJoint {
  size_t node;
  float inverse_bind[16]; // by columns, from the mesh to the joint
} ModelJoint;

typedef struct ModelMorph {
  char *name;
  float weight;
  float (*positions)[3], (*normals)[3]; // added to each vertex; `normals` may be NULL
} ModelMorph;

// With a skin, the mesh has the vec4 columns `joints`, which counts from 1, and `weights`.
typedef struct ModelShape {
  Mesh mesh;
  size_t material;
  Array(ModelJoint) skin;
  Array(ModelMorph) morphs;
} ModelShape;

typedef struct ModelPart {
  size_t node, shape;
} ModelPart;

typedef struct ModelTexture {
  char *source; // as the file names it
  Image image;  // empty if it could not be read
  enum { MODEL_REPEAT, MODEL_CLAMP, MODEL_MIRROR } wrap;
} ModelTexture;

typedef struct ModelMaterial {
  char *name;
  float albedo[4], emissive[3]; // sRGB
  float roughness, metallic, cutoff;
  size_t texture, emissive_texture;
  bool is_blended, is_two_sided, is_unlit;
} ModelMaterial;

typedef enum ModelProperty {
  MODEL_POSITION,
  MODEL_ROTATION,
  MODEL_SCALE,
  MODEL_WEIGHTS, // of the morphs of the node's shapes
} ModelProperty;

typedef struct ModelTrack {
  size_t node;
  ModelProperty property;
  size_t key_count, width;
  float *times;  // in seconds
  float *values; // `width` for each key
} ModelTrack;

typedef struct ModelAnimation {
  char *name;
  Array(ModelTrack) tracks;
} ModelAnimation;

typedef struct Model {
  Array(ModelNode) nodes;
  Array(ModelShape) shapes;
  Array(ModelPart) parts;
  Array(ModelMaterial) materials;
  Array(ModelTexture) textures;
  Array(ModelAnimation) animations;
  Text warnings; // a line for each thing that was left out
} Model;

typedef struct ModelOptions {
  // Asked before each file is opened, the model's own too. NULL admits all.
  bool (*admit)(void *context, const char *path, Error *error);
  void *context;
  bool shapes_only; // leaves out textures and animations
} ModelOptions;

// Both fill a zeroed model, or leave it zeroed. The extension of `path` says what the file is.
bool model_load(Model *model, const char *path, const ModelOptions *options, Error *error);
// With these bytes in place of the file at `path`.
bool model_decode(Model *model, const char *path, const void *bytes, size_t count,
                  const ModelOptions *options, Error *error);
void model_free(Model *model);

// Fills a zeroed mesh with every part at rest. Materials' colours become vertex colours.
bool model_flatten(const Model *model, Mesh *mesh, Error *error);
