// Finds what is wrong with the files that the command line names, before any work is spent.
#pragma once

#include "app/options.h"

// The script can be read, and each output can be written without destroying another of the files.
// Changes none of them, though it may make a folder for --record.
bool paths_check(const Options *options, Error *error);

// "cannot write <path>: " and what errno says.
bool paths_cannot_write(const char *path, Error *error);
