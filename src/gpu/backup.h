// Copy on first write: a buffer or texture that has a backup can be put back as it was, and costs
// nothing until something writes to it.
#pragma once

#include "gpu/buffer.h"
#include "gpu/texture.h"

typedef struct Backup Backup;

// Each holds a reference to its resource until backup_free.
Backup *backup_buffer(Buffer *buffer);
Backup *backup_texture(Texture *texture);

// Contents, length and sampling. Fails if there was no memory for the copy.
bool backup_restore(Backup *backup, Error *error);
void backup_free(Backup *backup);

// For resource_use: the resource is about to be written, and has backups that still need a copy.
void backups_fill(Resource *resource);
