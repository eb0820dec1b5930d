#include "script/watchdog.h"

#include "base/text.h"
#include "base/timer.h"
#include "platform/input.h"
#include "platform/signals.h"
#include "platform/watch.h"

#include <signal.h>

// A tick that finds Lua waiting for a kernel or a file is more likely honest work, and counts less.
static const double long_wait = 0.002, weight_of_waiting = 0.25;
// A frame that is merely slow is left to finish before a save is looked at.
static const double seconds_before_saves = 1;
enum { LIBRARY_TICKS = 10 };

typedef enum Reason { REASON_NONE, REASON_TIME, REASON_SAVE, REASON_QUIT } Reason;

typedef struct Hook {
  lua_State *thread;
  lua_Hook function;
  int mask, count;
} Hook;

// Global, because a signal handler needs it.
static volatile struct {
  lua_State *running; // the coroutine; hooks belong to one each
  Hook displaced;     // the script's own, from debug.sethook
  double started, ticked, counted;
  double limit, spent; // seconds; a limit of 0 is none
  bool by_clock;       // waiting counts in full
  Reason reason;
  int ticks_overdue;
} dog; // NOLINT(cppcoreguidelines-avoid-non-const-global-variables)

// In the registry: what to say when the time is up, and the error that is being raised.
static const char budget_key[] = "mote.budget_message", message_key[] = "mote.stop_message";

static void on_hook(lua_State *L, lua_Debug *frame);

// lua_sethook is the one function of Lua's that a signal handler may call.
static void set_hook(void) {
  lua_State *L = dog.running;
  if (lua_gethook(L) != on_hook) {
    dog.displaced = (Hook){L, lua_gethook(L), lua_gethookmask(L), lua_gethookcount(L)};
    dog.ticked = timer_now();
  }
  lua_sethook(L, on_hook, LUA_MASKCOUNT, 1);
}

static void on_tick(void) {
  if (dog.reason) dog.ticks_overdue++;
  set_hook();
}

static void clear_hook(lua_State *L) {
  Hook hook = L == dog.displaced.thread ? dog.displaced : (Hook){0};
  lua_sethook(L, hook.function, hook.mask, hook.count);
}

static Reason count_tick(Watch *watch) {
  double now = timer_now();
  if (dog.by_clock)
    dog.spent += now - dog.counted;
  else if (dog.ticked > 0)
    dog.spent += TICK_SECONDS * (now - dog.ticked > long_wait ? weight_of_waiting : 1);
  dog.ticked = 0;
  dog.counted = now;
  if (signals_interrupted() || input_close_is_waiting()) return REASON_QUIT;
  if (watch && now - dog.started > seconds_before_saves && watch_poll(watch, now) == WATCH_SAVED)
    return REASON_SAVE;
  return dog.limit > 0 && dog.spent > dog.limit ? REASON_TIME : REASON_NONE;
}

static void begin_stopping(lua_State *L, Reason reason) {
  Error error;
  lua_getfield(L, LUA_REGISTRYINDEX, budget_key);
  error_set(&error, "%s", reason == REASON_TIME ? lua_tostring(L, -1) : "interrupted");
  int line = script_push_caller(L);
  if (line > 0) error_at(&error, lua_tostring(L, -1), line, "%s", error.message);
  lua_pushstring(L, error.message);
  lua_setfield(L, LUA_REGISTRYINDEX, message_key);
  lua_pop(L, 2);
  dog.ticks_overdue = 0;
  dog.reason = reason;
}

// The library is left to finish and clean up, unless the user called it and it goes on and on.
static bool is_spared(lua_State *L, lua_Debug *frame) {
  lua_getinfo(L, "S", frame);
  bool in_library = string_starts_with(frame->source, "@mote:");
  if (in_library && dog.ticks_overdue < LIBRARY_TICKS) return true;
  dog.ticks_overdue = 0;
  int users_line = script_push_caller(L);
  lua_pop(L, 1);
  return in_library && users_line == 0;
}

// Once there is a reason, every instruction of the user's raises, so no pcall can hold the error.
static void on_hook(lua_State *L, lua_Debug *frame) {
  if (!dog.reason) {
    Reason reason = count_tick(script_context(L)->watch);
    if (!reason) {
      clear_hook(L);
      return;
    }
    begin_stopping(L, reason);
  }
  if (is_spared(L, frame)) return;
  lua_getfield(L, LUA_REGISTRYINDEX, message_key);
  lua_error(L);
}

// Calls the first upvalue, which is going to run `coroutine`.
static int call_into(lua_State *L, lua_State *coroutine) {
  lua_pushvalue(L, lua_upvalueindex(1));
  lua_insert(L, 1);
  dog.running = coroutine;
  int status = lua_pcall(L, lua_gettop(L) - 1, LUA_MULTRET, 0);
  dog.running = L;
  if (dog.reason) set_hook();
  return status == LUA_OK ? lua_gettop(L) : lua_error(L);
}

// coroutine.resume and coroutine.close
static int enter(lua_State *L) {
  luaL_checktype(L, 1, LUA_TTHREAD);
  return call_into(L, lua_tothread(L, 1));
}

static int enter_wrapped(lua_State *L) {
  return call_into(L, lua_tothread(L, lua_upvalueindex(2)));
}

// coroutine.wrap. The function that Lua's own makes has the coroutine as its upvalue.
static int wrap(lua_State *L) {
  luaL_checktype(L, 1, LUA_TFUNCTION);
  lua_pushvalue(L, lua_upvalueindex(1));
  lua_pushvalue(L, 1);
  lua_call(L, 1, 1);
  lua_getupvalue(L, -1, 1);
  lua_pushcclosure(L, enter_wrapped, 2);
  return 1;
}

// core.swap_budget(limit, spent, message, by_clock) -> those that it replaces
static int swap_budget(lua_State *L) {
  double limit = luaL_checknumber(L, 1);
  double spent = luaL_checknumber(L, 2);
  bool by_clock = lua_toboolean(L, 4);
  lua_pushnumber(L, dog.limit);
  lua_pushnumber(L, dog.spent);
  lua_getfield(L, LUA_REGISTRYINDEX, budget_key);
  lua_pushboolean(L, dog.by_clock);
  lua_pushvalue(L, 3);
  lua_setfield(L, LUA_REGISTRYINDEX, budget_key);
  dog.by_clock = by_clock;
  dog.counted = timer_now();
  dog.limit = limit;
  dog.spent = spent;
  if (dog.reason == REASON_TIME) dog.reason = REASON_NONE;
  return 4;
}

// core.stop_reason() -> "time", "save" or "quit", and the error; or nothing
static int stop_reason(lua_State *L) {
  static const char *const names[] = {
      [REASON_TIME] = "time", [REASON_SAVE] = "save", [REASON_QUIT] = "quit"};
  if (!dog.reason) return 0;
  lua_pushstring(L, names[dog.reason]);
  lua_getfield(L, LUA_REGISTRYINDEX, message_key);
  return 2;
}

// core.interrupt(), as if by Ctrl-C
static int interrupt(lua_State *L) {
  raise(SIGINT);
  begin_stopping(L, REASON_QUIT);
  set_hook();
  return 0;
}

void watchdog_open(lua_State *L, int core) {
  static const luaL_Reg private_functions[] = {
      {"swap_budget", swap_budget}, {"stop_reason", stop_reason}, {"interrupt", interrupt}, {0}};
  static const luaL_Reg replacements[] = {{"resume", enter}, {"close", enter}, {"wrap", wrap}, {0}};
  lua_pushliteral(L, "");
  lua_setfield(L, LUA_REGISTRYINDEX, budget_key);
  lua_pushvalue(L, core);
  luaL_setfuncs(L, private_functions, 0);
  lua_getglobal(L, "coroutine");
  for (const luaL_Reg *replacement = replacements; replacement->name; replacement++) {
    lua_getfield(L, -1, replacement->name);
    lua_pushcclosure(L, replacement->func, 1);
    lua_setfield(L, -2, replacement->name);
  }
  lua_pop(L, 2);
}

void watchdog_start(lua_State *L) {
  dog.running = L;
  dog.started = timer_now();
  signals_start_ticking(on_tick);
}

void watchdog_stop(void) {
  signals_stop_ticking();
  dog.reason = REASON_NONE;
  dog.ticked = 0;
  if (lua_gethook(dog.running) == on_hook) clear_hook(dog.running);
}
