#include "asset/cloud.h"

void cloud_free(Cloud *cloud) {
  mesh_free(&cloud->mesh);
  array_free(&cloud->defaults);
  *cloud = (Cloud){0};
}

CloudWriter cloud_begin(Cloud *cloud, size_t count, const CloudOptions *options) {
  cloud->count = count;
  cloud->mesh.vertex_count = options->sink && count > CLOUD_BATCH ? CLOUD_BATCH : count;
  return (CloudWriter){cloud, options};
}

static bool hand_over(CloudWriter *writer, Error *error) {
  const CloudOptions *options = writer->options;
  size_t first = writer->first;
  writer->cloud->mesh.vertex_count = writer->row;
  writer->first += writer->row;
  writer->row = 0;
  return !options->sink || options->sink(options->context, writer->cloud, first, error);
}

bool cloud_next(CloudWriter *writer, Error *error) {
  return ++writer->row < writer->cloud->mesh.vertex_count || hand_over(writer, error);
}

bool cloud_end(CloudWriter *writer, Error *error) {
  return (writer->row == 0 && writer->first > 0) || hand_over(writer, error);
}
