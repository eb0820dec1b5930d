// Decodes a file of points both ways, whole and in batches, and checks what the renderer relies on.
#pragma once

#include "asset/cloud.h"
#include "base/hash.h"
#include "fuzz.h"

typedef bool Decode(Cloud *cloud, const char *name, const void *bytes, size_t count,
                    const CloudOptions *options, Error *error);

// Reads every byte, so that the sanitizer sees a column that is too short.
static inline uint64_t hash_columns(const Mesh *mesh) {
  uint64_t hash = HASH_START;
  array_each (const Column, column, &mesh->columns)
    hash = hash_bytes(hash, column->words, mesh->vertex_count * element_bytes(column->type));
  return hash;
}

static inline bool take_first_batch(void *hash, const Cloud *cloud, size_t first, Error *error) {
  (void)error;
  REQUIRE(first + cloud->mesh.vertex_count <= cloud->count);
  if (first == 0) *(uint64_t *)hash = hash_columns(&cloud->mesh);
  return true;
}

static inline void check_decoding(Decode *decode, const uint8_t *bytes, size_t count,
                                  CloudOptions options) {
  Cloud whole = {0}, batched = {0};
  Error error = {0};
  bool decoded = decode(&whole, "input", bytes, count, &options, &error);
  REQUIRE(decoded || (error.message[0] && !whole.mesh.columns.items));
  for (size_t i = 0; i < whole.mesh.index_count; i++)
    REQUIRE(whole.mesh.indices[i] < whole.mesh.vertex_count);

  uint64_t hash = 0;
  options.sink = take_first_batch;
  options.context = &hash;
  bool streamed = decode(&batched, "input", bytes, count, &options, &error);
  if (decoded) REQUIRE(streamed && batched.count == whole.count);
  if (decoded && whole.count <= CLOUD_BATCH) REQUIRE(hash == hash_columns(&whole.mesh));
  cloud_free(&whole);
  cloud_free(&batched);
}
