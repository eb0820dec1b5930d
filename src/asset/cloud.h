// What the readers of point files produce. They go through a file twice: first to check it and see
// what its numbers are like, then to fill columns. So memory is only taken for data that is there.
#pragma once

#include "asset/mesh.h"

enum { CLOUD_MOST_FIELDS = 1024, CLOUD_BATCH = 1 << 16 };

typedef struct Cloud {
  Mesh mesh;
  size_t count;     // of points
  double origin[3]; // subtracted from the positions
  // Only a saved particle set has these.
  Array(Element) defaults; // for each column
  size_t head;
} Cloud;

// Zero leaves each to be worked out from the file.
typedef struct CloudOptions {
  const char *const *columns; // a table's names, in place of its header's; ends in NULL
  char decimal_mark;          // a table's
  double color_range;         // the value that means full intensity

  // With a sink, the mesh holds one batch of points at a time and no triangles. The sink is given
  // each batch, and at least one; `first` counts the points before it.
  bool (*sink)(void *context, const Cloud *cloud, size_t first, Error *error);
  void *context;
} CloudOptions;

void cloud_free(Cloud *cloud);

// How a reader fills a cloud: begin, add the columns, then write slot `row` and go to the next,
// for each point, and end.
typedef struct CloudWriter {
  Cloud *cloud;
  const CloudOptions *options;
  size_t first, row;
} CloudWriter;

CloudWriter cloud_begin(Cloud *cloud, size_t count, const CloudOptions *options);
bool cloud_next(CloudWriter *writer, Error *error);
bool cloud_end(CloudWriter *writer, Error *error);
