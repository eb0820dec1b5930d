#include "base/fence.h"

#include "base/memory.h"
#include "base/text.h"

#include <string.h>
#include <sys/stat.h>

typedef enum Place { PLACE_INSIDE, PLACE_ABOVE, PLACE_ELSEWHERE } Place;

void fence_surround(Fence *fence, const char *file) {
  char *folder = string_copy(file);
  char *slash = strrchr(folder, '/');
  *(slash ? slash + 1 : folder) = '\0';
  *fence = (Fence){folder, realpath(folder[0] ? folder : ".", NULL)};
}

void fence_free(Fence *fence) {
  free(fence->named);
  free(fence->real);
  *fence = (Fence){0};
}

static bool is_within(const char *path, const char *folder) {
  if (string_equal(folder, "/")) return true;
  size_t length = strlen(folder);
  return string_starts_with(path, folder) && (path[length] == '/' || !path[length]);
}

static Place place_of(const Fence *fence, const char *path) {
  char *real = realpath(path[0] ? path : ".", NULL);
  Place place = PLACE_ELSEWHERE; // as is a link that leads nowhere
  if (real && is_within(fence->real, real)) place = PLACE_ABOVE;
  if (real && is_within(real, fence->real)) place = PLACE_INSIDE;
  free(real);
  return place;
}

// Every step is judged, or "../secret/../folder/file" would tell whether "secret" exists.
bool fence_holds(const Fence *fence, const char *path) {
  if (!fence->real) return false;
  size_t end = string_starts_with(path, fence->named) ? strlen(fence->named) : 0;
  end += strspn(path + end, "/");
  Text walked = {0};
  text_append(&walked, path, end);
  Place place = place_of(fence, text_string(&walked));
  while (path[end] && place != PLACE_ELSEWHERE) {
    size_t start = end;
    end += strspn(path + end, "/");
    end += strcspn(path + end, "/");
    text_append(&walked, path + start, end - start);
    struct stat status;
    if (lstat(walked.chars, &status) != 0) break; // so nothing can open it either
    place = place_of(fence, walked.chars);
  }
  text_free(&walked);
  return place == PLACE_INSIDE;
}
