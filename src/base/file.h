// Reading users' files, and the little path arithmetic that goes with it.
#pragma once

#include "base/text.h"

#include <stdio.h>

// Only a regular file.
FILE *file_open(const char *path, size_t *size, Error *error);

// All three fill an empty Text, and leave it empty on failure.
bool file_read_stream(FILE *file, const char *path, size_t size, Text *bytes, Error *error);
bool file_read(const char *path, Text *bytes, Error *error);
// As UTF-8 with "\n" line ends and no byte-order mark, however the file was saved.
bool file_read_text(const char *path, Text *text, Error *error);
// The same decoding, in place, of bytes that came from `path`.
bool file_decode_text(const char *path, Text *text, Error *error);

// Appends `relative` as seen from `folder`; an absolute path, or an empty folder, leaves it as is.
void path_join(Text *path, const char *folder, const char *relative);
// Appends the folder that holds `file`: nothing for a bare name.
void path_folder(Text *folder, const char *file);
// In any letter case; `extension` has no dot.
bool path_has_extension(const char *path, const char *extension);
