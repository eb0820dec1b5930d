// What the user does to the window, as plain structs.
#pragma once

#include <stdbool.h>

typedef enum InputKind {
  INPUT_KEY_DOWN, // again and again while the key is held
  INPUT_KEY_UP,
  INPUT_MOUSE_MOVE,
  INPUT_MOUSE_DOWN,
  INPUT_MOUSE_UP,
  INPUT_WHEEL,
  INPUT_DROP, // of a file
  INPUT_CLOSE,
} InputKind;

typedef struct InputName {
  char chars[32];
} InputName;

typedef struct InputEvent {
  InputKind kind;
  InputName name; // of the key or button: "a", "left_shift"; "left"
  double x, y;    // the pointer, from the top left; for the wheel, notches right and away
  bool repeated;  // a key that was down already
  char *path;     // of the dropped file; the caller frees it
} InputEvent;

// Takes the next event of the open Platform; false when none is waiting.
bool input_poll(InputEvent *event);
// Whether the user has asked to close the window. Takes no event.
bool input_close_is_waiting(void);

// Lists the names of keys, from a `cursor` of 0 until it returns false. Other layouts add keys that
// are named by the one character on them.
bool input_next_key_name(int *cursor, InputName *name);
