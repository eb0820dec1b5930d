#include "app/record_progress.h"

#include <inttypes.h>
#include <math.h>

static const double terminal_period = 0.1, log_period = 5;

static void describe(const Progress *progress, double now, Text *line) {
  text_format(line, "%s: frame %" PRIu64, progress->doing, progress->done);
  if (!progress->total) return;
  text_format(line, " of %" PRIu64 " (%.0f%%)", progress->total,
              floor(100 * (double)progress->done / (double)progress->total));
  if (progress->done < 2) return;
  // The first frame compiles the shaders, so it says nothing of the others.
  double each = (now - progress->first) / (double)(progress->done - 1);
  double left = ceil(each * (double)(progress->total - progress->done));
  text_format(line, ", ");
  if (left >= 3600) text_format(line, "%.0f:", floor(left / 3600));
  text_format(line, "%0*.0f:%02.0f left", left >= 3600 ? 2 : 1, fmod(floor(left / 60), 60),
              fmod(left, 60));
}

void progress_step(Progress *progress, double now) {
  double period = progress->is_terminal ? terminal_period : log_period;
  if (++progress->done == 1)
    progress->first = now;
  else if (now - progress->shown < period && progress->done != progress->total)
    return;
  progress->shown = now;
  Text line = {0};
  describe(progress, now, &line);
  progress_clear(progress);
  fprintf(progress->stream, "%s%s", line.chars, progress->is_terminal ? "" : "\n");
  text_free(&line);
}

void progress_clear(const Progress *progress) {
  if (progress->is_terminal && progress->done) fputs("\r\033[K", progress->stream);
}
