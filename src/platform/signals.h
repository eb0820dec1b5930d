// The two ways into a program that is busy: Ctrl-C, and a timer. Both belong to the whole process.
#pragma once

#include <stdbool.h>

#define TICK_SECONDS 0.1

// From now on Ctrl-C and SIGTERM only ask the program to stop. It is ended without its leave if it
// goes on ticking for two seconds more, or if it is asked again a second later.
void signals_catch_interrupts(void);
bool signals_interrupted(void);
// If it was asked to stop, ends the process as the signal would have, so that a shell stops too.
void signals_pass_on_interrupt(void);

// Until it is stopped, calls `on_tick` on this thread, from a signal handler.
void signals_start_ticking(void (*on_tick)(void));
void signals_stop_ticking(void);
