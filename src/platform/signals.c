#include "platform/signals.h"

#include "base/timer.h"

#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdio.h>
#include <sys/time.h>

enum { TICKS_OF_GRACE = 20 };

// Global, because handlers get no argument.
static volatile struct {
  sig_atomic_t interrupt, ticks_since;
  double interrupted_at;
  pthread_t ticking_thread;
  void (*on_tick)(void);
} process; // NOLINT(cppcoreguidelines-avoid-non-const-global-variables)

static void handle(int number, void (*handler)(int)) {
  struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
  sigemptyset(&action.sa_mask);
  sigaction(number, &action, NULL);
}

static void die_of(int number) {
  handle(number, SIG_DFL);
  raise(number);
}

// One request can arrive twice at once, as `timeout` signals both its child and its group.
static void on_interrupt(int number) {
  if (!process.interrupt) {
    process.interrupted_at = timer_now();
    process.interrupt = number;
  } else if (timer_now() - process.interrupted_at > 1) {
    die_of(number);
  }
}

void signals_catch_interrupts(void) {
  handle(SIGINT, on_interrupt);
  handle(SIGTERM, on_interrupt);
}

bool signals_interrupted(void) {
  return process.interrupt != 0;
}

void signals_pass_on_interrupt(void) {
  if (!process.interrupt) return;
  fflush(NULL);
  die_of(process.interrupt);
}

static void on_alarm(int number) {
  int saved_errno = errno;
  if (!pthread_equal(pthread_self(), process.ticking_thread))
    pthread_kill(process.ticking_thread, number); // it came to one of the driver's threads
  else if (process.interrupt && ++process.ticks_since > TICKS_OF_GRACE)
    die_of(process.interrupt);
  else if (process.on_tick)
    process.on_tick();
  errno = saved_errno;
}

static void set_timer(double seconds) {
  struct timeval period = {.tv_usec = (suseconds_t)(seconds * 1e6)};
  setitimer(ITIMER_REAL, &(struct itimerval){.it_interval = period, .it_value = period}, NULL);
}

void signals_start_ticking(void (*on_tick)(void)) {
  process.ticking_thread = pthread_self();
  process.on_tick = on_tick;
  handle(SIGALRM, on_alarm);
  set_timer(TICK_SECONDS);
}

void signals_stop_ticking(void) {
  set_timer(0);
  process.on_tick = NULL;
}
