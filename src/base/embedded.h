// The files that the build puts in the binary, by their path in the project: "lua/mote/init.lua".
#pragma once

typedef struct EmbeddedFile {
  const char *name;
  const char *start, *end; // a NUL follows the last byte
} EmbeddedFile;

extern const EmbeddedFile embedded_files[]; // ends with a NULL name

const EmbeddedFile *embedded_find(const char *name);
