#include "app/record_video.h"

#include "base/array.h"

#include <math.h>
#include <stdio.h>

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

// Players want 4:2:0, which needs even sides, and guess the colours unless they are told.
#define FOR_PLAYERS                                                                                \
  "-vf", "pad=ceil(iw/2)*2:ceil(ih/2)*2,scale=out_color_matrix=bt709:flags=accurate_rnd",          \
      "-pix_fmt", "yuv420p", "-colorspace", "bt709", "-color_primaries", "bt709", "-color_trc",    \
      "iec61966-2-1", "-color_range", "tv"

// One palette for a whole GIF would have ffmpeg hold every frame in memory.
static const char palette_for_each_frame[] =
    "split[a][b];[a]palettegen=stats_mode=single[p];[b][p]paletteuse=new=1:dither=bayer";

static const char *const *const encodings[] = {
    [RECORD_MP4] = WORDS(FOR_PLAYERS, "-c:v", "libx264", "-crf", "16", "-movflags", "+faststart"),
    [RECORD_WEBM] = WORDS(FOR_PLAYERS, "-c:v", "libvpx-vp9", "-crf", "22", "-b:v", "0", "-cpu-used",
                          "4", "-row-mt", "1"),
    [RECORD_GIF] = WORDS("-vf", palette_for_each_frame, "-c:v", "gif"),
};

static bool start(Video *video, const char *const *output, Error *error) {
  char size[32], rate[32];
  snprintf(size, sizeof size, "%ux%u", video->width, video->height);
  snprintf(rate, sizeof rate, "%.9g",
           video->name.kind == RECORD_GIF ? fmin(video->rate, GIF_FASTEST_RATE) : video->rate);
  const char *const *parts[] = {
      WORDS("ffmpeg", "-nostdin", "-loglevel", "error", "-xerror", "-y"),
      WORDS("-f", "rawvideo", "-pix_fmt", "rgba", "-s", size, "-framerate", rate, "-i", "pipe:0"),
      encodings[video->name.kind], output};
  Array(const char *) arguments = {0};
  for (size_t i = 0; i < COUNT_OF(parts); i++)
    for (const char *const *word = parts[i]; *word; word++) array_push(&arguments, *word);
  array_push(&arguments, NULL);
  bool started = process_start(&video->encoder, arguments.items, error);
  array_free(&arguments);
  return started;
}

static bool start_file(Video *video, Error *error) {
  // Without "file:", ffmpeg would take some names for options, and others for network addresses.
  Text output = {0};
  text_format(&output, "file:%s", video->name.text);
  bool started = start(video, WORDS(output.chars), error);
  text_free(&output);
  return started;
}

static bool feed(Video *video, const void *pixels, Error *error) {
  return process_write(&video->encoder, pixels, (size_t)video->width * video->height * 4) ||
         (process_finish(&video->encoder, error) && error_set(error, "ffmpeg ended too soon"));
}

static bool cannot_write(const Video *video, Error *error) {
  return error_prefix(error, "cannot write %s: ", video->name.text);
}

bool video_rehearse(const Video *video, Error *error) {
  enum { SIDE = 16 };
  static const uint8_t black[SIDE * SIDE * 4];
  Video trial = {video->name, video->rate, SIDE, SIDE};
  if (!start(&trial, WORDS("-f", "null", "-"), error))
    return error_set(error, "cannot write %s: %s; PNGs, such as out/%%04d.png, do not need it",
                     video->name.text, error->message);
  return (feed(&trial, black, error) && process_finish(&trial.encoder, error)) ||
         cannot_write(video, error);
}

bool video_add(Video *video, const Image *frame, Error *error) {
  if (!video->width) {
    video->width = frame->width;
    video->height = frame->height;
    if (!start_file(video, error)) return cannot_write(video, error);
  }
  if (frame->width != video->width || frame->height != video->height)
    return error_set(error, "the picture went from %ux%u to %ux%u, but %s has one size; use --size",
                     video->width, video->height, frame->width, frame->height, video->name.text);
  return feed(video, frame->pixels, error) || cannot_write(video, error);
}

bool video_finish(Video *video, Error *error) {
  return !video->encoder.id || process_finish(&video->encoder, error) || cannot_write(video, error);
}
