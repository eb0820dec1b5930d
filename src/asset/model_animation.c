// One of Assimp's animations, as tracks of keys in seconds.
#include "asset/model_import.h"

#include <string.h>

typedef struct Tracks {
  Import *import;
  ModelAnimation *animation;
  double ticks_per_second;
} Tracks;

static ModelTrack *add_track(const Tracks *tracks, ModelTrack shape, Error *error) {
  ModelTrack *track = array_push(&tracks->animation->tracks, shape);
  track->times = memory_try(track->key_count, sizeof(float), error);
  track->values = memory_try(track->key_count, track->width * sizeof(float), error);
  return track->times && track->values ? track : NULL;
}

static void set_time(const Tracks *tracks, ModelTrack *track, size_t key, double ticks) {
  track->times[key] = (float)(ticks / tracks->ticks_per_second);
}

static bool add_vectors(const Tracks *tracks, size_t node, ModelProperty property,
                        const struct aiVectorKey *keys, size_t count, Error *error) {
  if (count == 0) return true;
  ModelTrack *track = add_track(tracks, (ModelTrack){node, property, count, 3}, error);
  for (size_t i = 0; track && i < count; i++) {
    set_time(tracks, track, i, keys[i].mTime);
    memcpy(track->values + 3 * i, &keys[i].mValue, sizeof(float[3]));
  }
  return track != NULL;
}

static bool add_rotations(const Tracks *tracks, size_t node, const struct aiQuatKey *keys,
                          size_t count, Error *error) {
  if (count == 0) return true;
  ModelTrack *track = add_track(tracks, (ModelTrack){node, MODEL_ROTATION, count, 4}, error);
  for (size_t i = 0; track && i < count; i++) {
    struct aiQuaternion turn = keys[i].mValue;
    set_time(tracks, track, i, keys[i].mTime);
    memcpy(track->values + 4 * i, (float[]){turn.x, turn.y, turn.z, turn.w}, sizeof(float[4]));
  }
  return track != NULL;
}

static bool add_channel(const Tracks *tracks, const struct aiNodeAnim *channel, Error *error) {
  size_t node = import_find_node(tracks->import, &channel->mNodeName);
  if (node == MODEL_NONE) return true; // it is in another scene of the file
  return add_vectors(tracks, node, MODEL_POSITION, channel->mPositionKeys,
                     channel->mNumPositionKeys, error) &&
         add_rotations(tracks, node, channel->mRotationKeys, channel->mNumRotationKeys, error) &&
         add_vectors(tracks, node, MODEL_SCALE, channel->mScalingKeys, channel->mNumScalingKeys,
                     error);
}

static size_t count_morphs(const Model *model, size_t node) {
  array_each (const ModelPart, part, &model->parts)
    if (part->node == node) return model->shapes.items[part->shape].morphs.count;
  return 0;
}

static bool add_weights(const Tracks *tracks, const struct aiMeshMorphAnim *channel, Error *error) {
  struct aiString name = channel->mName;
  char *star = tracks->import->is_gltf ? NULL : strrchr(name.data, '*'); // FBX's is "node*0"
  if (star) *star = '\0';
  size_t node = import_find_node(tracks->import, &name);
  size_t width = count_morphs(tracks->import->model, node);
  if (width == 0 || channel->mNumKeys == 0) return true;
  ModelTrack *track =
      add_track(tracks, (ModelTrack){node, MODEL_WEIGHTS, channel->mNumKeys, width}, error);
  for (size_t i = 0; track && i < track->key_count; i++) {
    const struct aiMeshMorphKey *key = &channel->mKeys[i];
    set_time(tracks, track, i, key->mTime);
    for (size_t k = 0; k < key->mNumValuesAndWeights; k++)
      if (key->mValues[k] < width)
        track->values[i * width + key->mValues[k]] = (float)key->mWeights[k];
  }
  return track != NULL;
}

static bool check_track(const ModelAnimation *animation, const ModelTrack *track, Error *error) {
  if (!all_finite(track->times, track->key_count) ||
      !all_finite(track->values, track->key_count * track->width))
    return error_set(error, "a key of the animation '%s' is not finite", animation->name);
  for (size_t i = 1; i < track->key_count; i++)
    if (track->times[i] < track->times[i - 1])
      return error_set(error, "the keys of the animation '%s' are out of order", animation->name);
  return true;
}

bool import_animation(Import *import, const struct aiAnimation *source, Error *error) {
  ModelAnimation *animation =
      array_push(&import->model->animations, (ModelAnimation){string_copy(source->mName.data)});
  Tracks tracks = {import, animation, source->mTicksPerSecond > 0 ? source->mTicksPerSecond : 25};
  for (size_t i = 0; i < source->mNumChannels; i++)
    if (!add_channel(&tracks, source->mChannels[i], error)) return false;
  for (size_t i = 0; i < source->mNumMorphMeshChannels; i++)
    if (!add_weights(&tracks, source->mMorphMeshChannels[i], error)) return false;
  array_each (const ModelTrack, track, &animation->tracks)
    if (!check_track(animation, track, error)) return false;
  return true;
}
