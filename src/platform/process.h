// A child process that is fed bytes. It is started from a list of arguments, never by a shell, and
// in a process group of its own: Ctrl-C reaches only mote, which lets the child finish its work.
#pragma once

#include "base/text.h"

#include <sys/types.h>

typedef struct Process {
  pid_t id; // 0 when there is no child
  const char *name;
  int input, output; // our ends of its stdin, and of both its stdout and its stderr
  Text said;         // the start of what has come from `output`
} Process;

// `arguments` end in NULL. The first is looked for on PATH, and must outlive the process.
bool process_start(Process *process, const char *const *arguments, Error *error);
// Waits until the child has taken it all. False if it has stopped reading: process_finish says why.
bool process_write(Process *process, const void *bytes, size_t count);
// Ends the child's input and waits for it. The child is to be quiet: anything that it has said
// fails this, as does any exit status but 0.
bool process_finish(Process *process, Error *error);
