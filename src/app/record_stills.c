#include "app/record_stills.h"

enum { MOST_PIXELS_WAITING = 64 << 20 };

static void *save(void *argument) {
  Still *still = argument;
  still->failed = !image_save_png(&still->image, still->path.chars, &still->error);
  image_free(&still->image);
  text_free(&still->path);
  return NULL;
}

static void wait_for(Still *still) {
  if (still->has_thread) pthread_join(still->thread, NULL);
  still->has_thread = false;
}

static bool collect(Still *still, Error *error) {
  wait_for(still);
  if (still->failed) *error = still->error;
  return !still->failed;
}

bool stills_add(Stills *stills, Image *frame, const char *path, Error *error) {
  Still *still = &stills->ring[stills->next];
  if (!collect(still, error)) return false;
  stills->next = (stills->next + 1) % STILLS_AT_ONCE;
  bool is_huge = (size_t)frame->width * frame->height > MOST_PIXELS_WAITING / STILLS_AT_ONCE;
  still->image = *frame;
  *frame = (Image){0};
  text_format(&still->path, "%s", path);
  still->has_thread = pthread_create(&still->thread, NULL, save, still) == 0;
  if (!still->has_thread) save(still);
  // Huge frames go two at a time, to bound the memory that they hold.
  if (is_huge) wait_for(&stills->ring[(stills->next + STILLS_AT_ONCE - 2) % STILLS_AT_ONCE]);
  return true;
}

bool stills_finish(Stills *stills, Error *error) {
  bool saved = true;
  // Newest first, so that the error that is left is the earliest.
  for (size_t age = 1; age <= STILLS_AT_ONCE; age++)
    saved &= collect(&stills->ring[(stills->next + STILLS_AT_ONCE - age) % STILLS_AT_ONCE], error);
  return saved;
}
