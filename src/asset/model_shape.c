// One of Assimp's meshes: its vertices and triangles, its skin and its morphs.
#include "asset/model_import.h"
#include "base/color.h"

#include <cglm/vec3.h>
#include <string.h>

static bool add_vectors(Mesh *mesh, const char *name, ElementType type,
                        const struct aiVector3D *source, Error *error) {
  if (!source) return true;
  Word *words = mesh_add_column(mesh, name, type, error);
  if (!words) return false;
  for (size_t i = 0; i < mesh->vertex_count; i++)
    memcpy(words + i * element_components(type), &source[i], element_bytes(type));
  return true;
}

// glTF's are linear. OBJ has no rule, and some programs write 0..255.
static bool add_colors(Mesh *mesh, const struct aiColor4D *source, bool is_linear, Error *error) {
  if (!source) return true;
  Word *words = mesh_add_column(mesh, "color", ELEMENT_VEC4, error);
  if (!words) return false;
  float most = 0;
  for (size_t i = 0; i < mesh->vertex_count; i++)
    most = fmaxf(most, fmaxf(source[i].r, fmaxf(source[i].g, source[i].b)));
  memcpy(words, source, mesh->vertex_count * sizeof *source);
  for (size_t i = 0; i < 4 * mesh->vertex_count; i++)
    if (i % 4 < 3)
      words[i].f = is_linear ? linear_to_srgb(words[i].f) : words[i].f / (most >= 16 ? 255.0F : 1);
  return true;
}

// Points and lines keep their vertices, and have no indices.
static bool add_triangles(Mesh *mesh, const struct aiMesh *source, Error *error) {
  if (!mesh_add_indices(mesh, (size_t)source->mNumFaces * 3, error)) return false;
  mesh->index_count = 0;
  for (size_t i = 0; i < source->mNumFaces; i++) {
    const struct aiFace *face = &source->mFaces[i];
    for (size_t corner = 0; face->mNumIndices == 3 && corner < 3; corner++)
      mesh->indices[mesh->index_count++] = face->mIndices[corner];
  }
  return true;
}

// STL files often hold zeros, and leave the normals to the reader.
static bool has_usable_normals(const struct aiMesh *source) {
  size_t usable = 0;
  for (size_t i = 0; source->mNormals && i < source->mNumVertices; i++) {
    float length = glm_vec3_norm((float *)&source->mNormals[i]);
    if (!isfinite(length)) return false;
    usable += length > 0;
  }
  return usable > 0;
}

static bool add_vertices(const Import *import, Mesh *mesh, const struct aiMesh *source,
                         Error *error) {
  bool has_normals = has_usable_normals(source);
  mesh->vertex_count = source->mNumVertices;
  return add_vectors(mesh, "position", ELEMENT_VEC3, source->mVertices, error) &&
         add_vectors(mesh, "normal", ELEMENT_VEC3, has_normals ? source->mNormals : NULL, error) &&
         add_vectors(mesh, "uv", ELEMENT_VEC2, source->mTextureCoords[0], error) &&
         add_vectors(mesh, "uv2", ELEMENT_VEC2, source->mTextureCoords[1], error) &&
         add_colors(mesh, source->mColors[0], import->is_gltf, error) &&
         add_triangles(mesh, source, error) &&
         (has_normals || mesh->index_count == 0 || mesh_add_normals(mesh, error));
}

// A vertex keeps its four strongest joints.
static void offer_weight(float joints[4], float weights[4], size_t joint, float weight) {
  size_t weakest = 0;
  for (size_t i = 1; i < 4; i++)
    if (weights[i] < weights[weakest]) weakest = i;
  if (!(weight > weights[weakest])) return;
  joints[weakest] = (float)(joint + 1);
  weights[weakest] = weight;
}

static bool add_joint(Import *import, ModelShape *shape, const struct aiBone *bone, Error *error) {
  ModelJoint *joint =
      array_push(&shape->skin, (ModelJoint){import_find_node(import, &bone->mName)});
  float by_rows[16];
  memcpy(by_rows, &bone->mOffsetMatrix, sizeof by_rows);
  for (size_t i = 0; i < 16; i++) joint->inverse_bind[i] = by_rows[i % 4 * 4 + i / 4];
  if (joint->node == MODEL_NONE)
    return error_set(error, "the joint '%s' is not in the scene", bone->mName.data);
  return all_finite(by_rows, 16) ||
         error_set(error, "the bind matrix of the joint '%s' is not finite", bone->mName.data);
}

static bool add_skin(Import *import, ModelShape *shape, const struct aiMesh *source, Error *error) {
  if (source->mNumBones == 0) return true;
  float(*joints)[4] = (float(*)[4])mesh_add_column(&shape->mesh, "joints", ELEMENT_VEC4, error);
  float(*weights)[4] = (float(*)[4])mesh_add_column(&shape->mesh, "weights", ELEMENT_VEC4, error);
  if (!joints || !weights) return false;
  for (size_t i = 0; i < source->mNumBones; i++) {
    const struct aiBone *bone = source->mBones[i];
    if (!add_joint(import, shape, bone, error)) return false;
    for (size_t w = 0; w < bone->mNumWeights; w++) {
      size_t vertex = bone->mWeights[w].mVertexId;
      offer_weight(joints[vertex], weights[vertex], i, bone->mWeights[w].mWeight);
    }
  }
  for (size_t i = 0; i < shape->mesh.vertex_count; i++) {
    float sum = weights[i][0] + weights[i][1] + weights[i][2] + weights[i][3];
    for (size_t c = 0; sum > 0 && c < 4; c++) weights[i][c] /= sum;
  }
  return true;
}

// Assimp gives a morph's result, and a shader wants its difference.
static bool subtract(float (**differences)[3], const struct aiVector3D *morphed,
                     const struct aiVector3D *base, size_t count, Error *error) {
  if (!(*differences = memory_try(count, sizeof **differences, error))) return false;
  for (size_t i = 0; morphed && i < count; i++)
    glm_vec3_sub((float *)&morphed[i], (float *)&base[i], (*differences)[i]);
  return all_finite(**differences, 3 * count) || error_set(error, "a morph target is not finite");
}

static bool add_morph(ModelShape *shape, const struct aiMesh *source,
                      const struct aiAnimMesh *target, Error *error) {
  size_t count = source->mNumVertices;
  if (target->mNumVertices != count || !isfinite(target->mWeight))
    return error_set(error, "a morph target does not match its mesh");
  ModelMorph *morph =
      array_push(&shape->morphs, (ModelMorph){string_copy(target->mName.data), target->mWeight});
  return subtract(&morph->positions, target->mVertices, source->mVertices, count, error) &&
         (!target->mNormals || !has_usable_normals(source) ||
          subtract(&morph->normals, target->mNormals, source->mNormals, count, error));
}

bool import_shape(Import *import, const struct aiMesh *source, Error *error) {
  Model *model = import->model;
  size_t material =
      source->mMaterialIndex < model->materials.count ? source->mMaterialIndex : MODEL_NONE;
  ModelShape *shape = array_push(&model->shapes, (ModelShape){.material = material});
  if (!source->mVertices) return error_set(error, "a mesh has no positions");
  if (!add_vertices(import, &shape->mesh, source, error) || !add_skin(import, shape, source, error))
    return false;
  for (size_t i = 0; i < source->mNumAnimMeshes; i++)
    if (!add_morph(shape, source, source->mAnimMeshes[i], error)) return false;
  array_each (const Column, column, &shape->mesh.columns)
    if (!all_finite(&column->words->f, shape->mesh.vertex_count * element_components(column->type)))
      return error_set(error, "a %s in the mesh '%s' is not finite", column->name,
                       source->mName.data);
  return true;
}
