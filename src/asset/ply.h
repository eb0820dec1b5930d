// PLY: reading any file's points and faces, and writing the one format that mote stores.
#pragma once

#include "asset/cloud.h"

// Both fill a zeroed cloud, or leave it zeroed. `name` is for messages.
bool ply_load(Cloud *cloud, const char *path, const CloudOptions *options, Error *error);
bool ply_decode(Cloud *cloud, const char *name, const void *bytes, size_t count,
                const CloudOptions *options, Error *error);

// Writes the columns, defaults and head so that they load back bit for bit. A failure leaves a file
// at `path` as it was.
bool ply_save(const Cloud *cloud, const char *path, Error *error);
