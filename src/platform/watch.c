#include "platform/watch.h"

#include "base/file.h"
#include "base/hash.h"

#include <string.h>
#include <sys/stat.h>
#include <time.h>

// Some file systems keep time in steps of 2 s, so two saves can leave the same time and size. A
// small file is compared by its contents too, until its time is older than that.
enum { COARSEST_SECONDS = 2, LARGEST_COMPARED = 256 << 10 };

typedef struct Stamp {
  int64_t device, inode, size, written[2], altered[2]; // all 0 unless it is a regular file
} Stamp;

typedef struct WatchedFile {
  char *path;
  Stamp stamp;
  uint64_t contents; // a hash while the stamp is too young to trust, else 0
  bool ours, used, changed;
} WatchedFile;

static Stamp stamp_of(const char *path) {
  struct stat status;
  if (stat(path, &status) != 0 || !S_ISREG(status.st_mode)) return (Stamp){0};
  return (Stamp){.device = (int64_t)status.st_dev,
                 .inode = (int64_t)status.st_ino,
                 .size = status.st_size,
                 .written = {status.st_mtim.tv_sec, status.st_mtim.tv_nsec},
                 .altered = {status.st_ctim.tv_sec, status.st_ctim.tv_nsec}};
}

static uint64_t hash_contents(const char *path) {
  Text bytes = {0};
  Error unreadable;
  file_read(path, &bytes, &unreadable);
  uint64_t hash = hash_bytes(HASH_START, bytes.chars, bytes.length);
  text_free(&bytes);
  return hash;
}

// Brings what is known of the file up to date, and says whether that changed it.
static bool look_at(WatchedFile *file) {
  Stamp stamp = stamp_of(file->path);
  bool young = stamp.size > 0 && stamp.size <= LARGEST_COMPARED &&
               llabs(time(NULL) - stamp.altered[0]) <= COARSEST_SECONDS;
  bool changed = memcmp(&stamp, &file->stamp, sizeof stamp) != 0;
  bool compares = file->contents && !changed;
  uint64_t contents = young || compares ? hash_contents(file->path) : 0;
  if (compares) changed = contents != file->contents;
  file->stamp = stamp;
  file->contents = young ? contents : 0;
  return changed;
}

static WatchedFile *find_or_add(Watch *watch, const char *path) {
  array_each (WatchedFile, file, &watch->files)
    if (string_equal(file->path, path)) return file;
  WatchedFile *file = array_push(&watch->files, (WatchedFile){.path = string_copy(path)});
  look_at(file);
  return file;
}

void watch_add(Watch *watch, const char *path) {
  find_or_add(watch, path)->used = true;
}

void watch_ignore(Watch *watch, const char *path) {
  WatchedFile *file = find_or_add(watch, path);
  file->used = file->ours = true;
}

// We may have written it by another path.
static bool is_ours(const Watch *watch, const Stamp *stamp) {
  array_each (const WatchedFile, file, &watch->files) {
    Stamp ours = file->ours ? stamp_of(file->path) : (Stamp){0};
    if (ours.inode && ours.inode == stamp->inode && ours.device == stamp->device) return true;
  }
  return false;
}

WatchState watch_poll(Watch *watch, double now) {
  bool unfinished = false;
  array_each (WatchedFile, file, &watch->files) {
    if (!file->ours && look_at(file) && !is_ours(watch, &file->stamp)) {
      if (watch->state != WATCH_SAVING) watch->first_change = now;
      watch->state = WATCH_SAVING;
      watch->last_change = now;
      file->changed = true;
    }
    unfinished |= file->changed && file->stamp.size == 0;
  }
  bool over = !unfinished && now - watch->last_change >= WATCH_QUIET_SECONDS;
  if (watch->state == WATCH_SAVING && (over || now - watch->first_change >= WATCH_PATIENCE_SECONDS))
    watch->state = WATCH_SAVED;
  return watch->state;
}

void watch_begin_load(Watch *watch) {
  watch->state = WATCH_STILL;
  array_each (WatchedFile, file, &watch->files) file->used = file->changed = false;
}

void watch_forget_unused(Watch *watch) {
  size_t kept = 0;
  array_each (WatchedFile, file, &watch->files) {
    if (file->used)
      watch->files.items[kept++] = *file;
    else
      free(file->path);
  }
  watch->files.count = kept;
}

void watch_free(Watch *watch) {
  array_each (WatchedFile, file, &watch->files) free(file->path);
  array_free(&watch->files);
}
