#include "sim/simulation.h"

void simulation_set_clock(const Simulation *simulation, Program *program) {
  const Clock *clock = &simulation->clock;
  program_set(program, "mote_clock_seconds", (float[]){clock->dt, clock->time}, 2);
  program_set(program, "mote_clock_frame", &clock->frame, 1);
}

void simulation_free(Simulation *simulation) {
  selection_free(&simulation->selection);
}
