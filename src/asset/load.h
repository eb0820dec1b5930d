// Any file of points or triangles as one mesh, by the reader that its extension calls for.
#pragma once

#include "asset/cloud.h"
#include "asset/model.h"

typedef enum FileKind { FILE_OTHER, FILE_PLY, FILE_TABLE, FILE_MODEL } FileKind;

FileKind file_kind(const char *path);

// Fills a zeroed cloud, or leaves it zeroed. `files` admits every file that is opened.
bool load_cloud(Cloud *cloud, const char *path, const CloudOptions *options, ModelOptions files,
                Error *error);
