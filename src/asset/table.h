// Points from a table of text: XYZ, PTS, CSV or TSV, however it is delimited, with a header or not.
#pragma once

#include "asset/cloud.h"

// Both fill a zeroed cloud, or leave it zeroed. `name` is for messages.
bool table_load(Cloud *cloud, const char *path, const CloudOptions *options, Error *error);
bool table_decode(Cloud *cloud, const char *name, const void *bytes, size_t count,
                  const CloudOptions *options, Error *error);
