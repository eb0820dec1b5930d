#include "gpu/backup.h"

#include "gpu/device.h"

struct Backup {
  Resource *resource;
  Backup *next; // of those that wait for the resource's next write
  bool written;
  Buffer *buffer, *buffer_copy;
  Texture *texture, *texture_copy;
  TextureSpec spec;
  bool premultiplied;
};

static Backup *start(Resource *resource) {
  Backup *backup = memory_new(sizeof *backup);
  *backup = (Backup){.resource = object_retain(resource), .next = resource->waiting_backups};
  resource->waiting_backups = backup;
  return backup;
}

Backup *backup_buffer(Buffer *buffer) {
  Backup *backup = start(&buffer->resource);
  backup->buffer = buffer;
  return backup;
}

Backup *backup_texture(Texture *texture) {
  Backup *backup = start(&texture->resource);
  backup->texture = texture;
  backup->spec = texture->spec;
  backup->premultiplied = texture->premultiplied;
  return backup;
}

static void fill(Backup *backup) {
  Gpu *gpu = backup->resource->gpu;
  Buffer *buffer = backup->buffer;
  Error no_memory; // backup_restore reports it, if the copy turns out to be needed
  backup->written = true;
  if (buffer) {
    backup->buffer_copy = buffer_create(gpu, buffer->type, buffer->count, NULL, &no_memory);
    if (backup->buffer_copy) buffer_copy(backup->buffer_copy, 0, buffer, 0, buffer->count);
  } else {
    backup->texture_copy = texture_create(gpu, backup->spec, &no_memory);
    if (backup->texture_copy) texture_copy(backup->texture_copy, backup->texture);
  }
}

void backups_fill(Resource *resource) {
  // This cuts into another command's list of uses. Copies leave no hazard behind them, so that
  // command can go on as if they had not been.
  Barriers barriers = resource->gpu->barriers;
  for (Backup *backup = resource->waiting_backups; backup; backup = backup->next) fill(backup);
  resource->waiting_backups = NULL;
  resource->gpu->barriers = barriers;
}

bool backup_restore(Backup *backup, Error *error) {
  Texture *texture = backup->texture;
  if (texture) {
    texture->premultiplied = backup->premultiplied;
    if (texture->spec.samples == 1)
      texture_set_sampling(texture, backup->spec.filter, backup->spec.wrap);
  }
  if (backup->texture_copy) {
    texture_copy(texture, backup->texture_copy);
  } else if (backup->buffer_copy) {
    size_t count = backup->buffer_copy->count;
    if (!buffer_resize(backup->buffer, count, error)) return false;
    buffer_copy(backup->buffer, 0, backup->buffer_copy, 0, count);
  } else if (backup->written) {
    return error_set(error, "there was no GPU memory for a copy of the kept data");
  }
  return true;
}

void backup_free(Backup *backup) {
  Backup **link = &backup->resource->waiting_backups;
  while (*link && *link != backup) link = &(*link)->next;
  if (*link) *link = backup->next;
  object_release(backup->buffer_copy);
  object_release(backup->texture_copy);
  object_release(backup->resource);
  free(backup);
}
