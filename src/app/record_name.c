#include "app/record_name.h"

#include "base/memory.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

enum { MOST_DIGITS = 20 };

static RecordKind kind_of(const char *text) {
  static const char *const extensions[] = {
      [RECORD_PNG] = ".png", [RECORD_MP4] = ".mp4", [RECORD_WEBM] = ".webm", [RECORD_GIF] = ".gif"};
  const char *extension = strrchr(text, '.');
  for (size_t kind = RECORD_PNG; extension && kind < COUNT_OF(extensions); kind++)
    if (strcasecmp(extension, extensions[kind]) == 0) return (RecordKind)kind;
  return RECORD_NONE;
}

static const char *skip_digits(const char *text) {
  return text + strspn(text, "0123456789");
}

// Any other '%' stands for itself: the name is never used as a format.
static const char *find_number(const char *text) {
  for (const char *mark = strchr(text, '%'); mark; mark = strchr(mark + 1, '%'))
    if (*skip_digits(mark + 1) == 'd') return mark;
  return NULL;
}

bool record_name_parse(RecordName *name, const char *text) {
  *name = (RecordName){.kind = kind_of(text), .text = text};
  if (name->kind != RECORD_PNG) return name->kind != RECORD_NONE;
  const char *slash = strrchr(text, '/');
  name->number = find_number(slash ? slash : text);
  if (!name->number || find_number(name->number + 1)) return false;
  long digits = strtol(name->number + 1, NULL, 10);
  name->digits = (int)digits;
  return digits <= MOST_DIGITS;
}

void record_name_path(const RecordName *name, uint64_t frame, Text *path) {
  if (name->number)
    text_format(path, "%.*s%0*" PRIu64 "%s", (int)(name->number - name->text), name->text,
                name->digits, frame, skip_digits(name->number + 1) + 1);
  else
    text_format(path, "%s", name->text);
}
