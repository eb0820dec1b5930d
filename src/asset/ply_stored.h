// The reading of what ply_save wrote. docs/files.md describes the format; every version of it must
// load in every later release.
#pragma once

#include "asset/cloud.h"
#include "asset/ply_data.h"

// Fails for a file from a later release.
bool ply_check_version(const PlyHeader *header, Error *error);
// False if another program has changed the properties since, though it kept the comments.
bool ply_is_stored(const PlyHeader *header);
bool ply_read_stored(Cloud *cloud, PlyData *data, const CloudOptions *options, Error *error);
