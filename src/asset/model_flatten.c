// A model as one mesh, with every vertex where its node, skin and morphs put it at rest.
#include "asset/model.h"
#include "base/color.h"

#include <cglm/cglm.h>
#include <string.h>

typedef struct Flat {
  const Model *model;
  mat4 *worlds; // for each node
  Mesh *mesh;
  vec3 *positions, *normals;
  vec2 *uvs;
  float (*colors)[4];
  size_t vertex_count;
} Flat;

static void place_nodes(const Model *model, mat4 *worlds) {
  for (size_t i = 0; i < model->nodes.count; i++) {
    ModelNode node = model->nodes.items[i];
    versor rotation;
    memcpy(rotation, node.rotation, sizeof rotation);
    glm_translate_make(worlds[i], node.position);
    glm_quat_rotate(worlds[i], rotation, worlds[i]);
    glm_scale(worlds[i], node.scale);
    if (node.parent != MODEL_NONE) glm_mat4_mul(worlds[node.parent], worlds[i], worlds[i]);
  }
}

static const float *value_at(const Mesh *mesh, const char *name, size_t vertex) {
  const Column *column = mesh_column(mesh, name);
  return column ? &column->words[vertex * element_components(column->type)].f : NULL;
}

static void vertex_matrix(const Flat *flat, ModelPart part, size_t vertex, mat4 matrix) {
  const ModelShape *shape = &flat->model->shapes.items[part.shape];
  const float *joints = value_at(&shape->mesh, "joints", vertex);
  const float *weights = value_at(&shape->mesh, "weights", vertex);
  glm_mat4_copy(flat->worlds[part.node], matrix);
  if (!joints || !weights || weights[0] == 0) return;
  glm_mat4_zero(matrix);
  for (size_t i = 0; i < 4 && weights[i] > 0; i++) {
    const ModelJoint *joint = &shape->skin.items[(size_t)joints[i] - 1];
    mat4 moved;
    memcpy(moved, joint->inverse_bind, sizeof moved);
    glm_mat4_mul(flat->worlds[joint->node], moved, moved);
    for (size_t c = 0; c < 4; c++) glm_vec4_muladds(moved[c], weights[i], matrix[c]);
  }
}

// By the cofactors, which a flattened node has too.
static void transform_normal(mat4 matrix, vec3 normal) {
  vec3 turned = {0}, cofactor;
  for (size_t i = 0; i < 3; i++) {
    glm_vec3_cross(matrix[(i + 1) % 3], matrix[(i + 2) % 3], cofactor);
    glm_vec3_muladds(cofactor, normal[i], turned);
  }
  float length = glm_vec3_norm(turned);
  glm_vec3_scale(turned, length > 0 ? copysignf(1, glm_mat4_det(matrix)) / length : 0, normal);
}

static const float *albedo_of(const Model *model, const ModelShape *shape) {
  static const float white[4] = {1, 1, 1, 1};
  return shape->material == MODEL_NONE ? white : model->materials.items[shape->material].albedo;
}

static void tint(float color[4], const float *own, const float albedo[4]) {
  for (size_t i = 0; i < 4; i++) {
    if (!own || albedo[i] == 1 || i == 3)
      color[i] = albedo[i] * (own ? own[i] : 1);
    else
      color[i] = linear_to_srgb(srgb_to_linear(albedo[i]) * srgb_to_linear(own[i]));
  }
}

// Says whether the vertex was mirrored.
static bool add_vertex(Flat *flat, ModelPart part, size_t vertex) {
  const ModelShape *shape = &flat->model->shapes.items[part.shape];
  const float *own_normal = value_at(&shape->mesh, "normal", vertex);
  const float *uv = value_at(&shape->mesh, "uv", vertex);
  vec3 position, normal = {0};
  glm_vec3_copy((float *)value_at(&shape->mesh, "position", vertex), position);
  if (own_normal) glm_vec3_copy((float *)own_normal, normal);
  array_each (const ModelMorph, morph, &shape->morphs) {
    glm_vec3_muladds(morph->positions[vertex], morph->weight, position);
    if (morph->normals) glm_vec3_muladds(morph->normals[vertex], morph->weight, normal);
  }
  mat4 matrix;
  vertex_matrix(flat, part, vertex, matrix);
  transform_normal(matrix, normal);

  size_t at = flat->vertex_count++;
  glm_mat4_mulv3(matrix, position, 1, flat->positions[at]);
  if (flat->normals) glm_vec3_copy(normal, flat->normals[at]);
  if (flat->uvs && uv) memcpy(flat->uvs[at], uv, sizeof(vec2));
  if (flat->colors)
    tint(flat->colors[at], value_at(&shape->mesh, "color", vertex), albedo_of(flat->model, shape));
  return glm_mat4_det(matrix) < 0;
}

static void add_part(Flat *flat, ModelPart part) {
  const Mesh *source = &flat->model->shapes.items[part.shape].mesh;
  uint32_t first = (uint32_t)flat->vertex_count;
  size_t mirrored = 0;
  for (size_t i = 0; i < source->vertex_count; i++) mirrored += add_vertex(flat, part, i);
  bool reversed = 2 * mirrored > source->vertex_count;
  for (size_t i = 0; i < source->index_count; i++)
    flat->mesh->indices[flat->mesh->index_count++] =
        first + source->indices[reversed ? i - i % 3 + (3 - i % 3) % 3 : i];
}

static bool make_room(Flat *flat, Error *error) {
  Mesh *mesh = flat->mesh;
  size_t index_count = 0;
  bool normals = false, uvs = false, colors = false;
  array_each (const ModelPart, part, &flat->model->parts) {
    const ModelShape *shape = &flat->model->shapes.items[part->shape];
    const float *albedo = albedo_of(flat->model, shape);
    mesh->vertex_count += shape->mesh.vertex_count;
    index_count += shape->mesh.index_count;
    normals |= mesh_column(&shape->mesh, "normal") != NULL;
    uvs |= mesh_column(&shape->mesh, "uv") != NULL;
    colors |= mesh_column(&shape->mesh, "color") != NULL;
    for (size_t i = 0; i < 4; i++) colors |= fabsf(albedo[i] - 1) > 1e-6F;
  }
  if (mesh->vertex_count > INT32_MAX) return error_set(error, "it has too many vertices");
  return (flat->positions = (vec3 *)mesh_add_column(mesh, "position", ELEMENT_VEC3, error)) &&
         (!normals ||
          (flat->normals = (vec3 *)mesh_add_column(mesh, "normal", ELEMENT_VEC3, error))) &&
         (!uvs || (flat->uvs = (vec2 *)mesh_add_column(mesh, "uv", ELEMENT_VEC2, error))) &&
         (!colors ||
          (flat->colors = (float(*)[4])mesh_add_column(mesh, "color", ELEMENT_VEC4, error))) &&
         mesh_add_indices(mesh, index_count, error);
}

bool model_flatten(const Model *model, Mesh *mesh, Error *error) {
  Flat flat = {model, memory_try(model->nodes.count, sizeof(mat4), error), mesh};
  bool has_room = flat.worlds && make_room(&flat, error);
  if (has_room) {
    mesh->index_count = 0;
    place_nodes(model, flat.worlds);
    array_each (const ModelPart, part, &model->parts) add_part(&flat, *part);
  } else {
    mesh_free(mesh);
  }
  free(flat.worlds);
  return has_room;
}
