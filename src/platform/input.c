#include "platform/input.h"

#include "base/memory.h"

#include <SDL.h>

// SDL's "Left Shift" is "left_shift".
static InputName name_from(const char *words) {
  InputName name = {0};
  for (size_t i = 0; words[i] && i + 1 < sizeof name.chars; i++) {
    char c = words[i];
    if (c >= 'A' && c <= 'Z') c = (char)(c - 'A' + 'a');
    if (c == ' ') c = '_';
    name.chars[i] = c;
  }
  return name;
}

static bool translate_key(const SDL_KeyboardEvent *key, InputEvent *event) {
  *event = (InputEvent){.kind = key->state == SDL_PRESSED ? INPUT_KEY_DOWN : INPUT_KEY_UP,
                        .name = name_from(SDL_GetKeyName(key->keysym.sym)),
                        .repeated = key->repeat};
  return event->name.chars[0] != '\0';
}

static bool translate_button(const SDL_MouseButtonEvent *button, InputEvent *event) {
  static const char *const names[] = {[SDL_BUTTON_LEFT] = "left",
                                      [SDL_BUTTON_MIDDLE] = "middle",
                                      [SDL_BUTTON_RIGHT] = "right",
                                      [SDL_BUTTON_X1] = "back",
                                      [SDL_BUTTON_X2] = "forward"};
  if (button->button >= COUNT_OF(names) || !names[button->button]) return false;
  *event = (InputEvent){.kind = button->state == SDL_PRESSED ? INPUT_MOUSE_DOWN : INPUT_MOUSE_UP,
                        .name = name_from(names[button->button]),
                        .x = button->x,
                        .y = button->y};
  return true;
}

static bool translate(const SDL_Event *from, InputEvent *event) {
  switch (from->type) {
  case SDL_KEYDOWN:
  case SDL_KEYUP: return translate_key(&from->key, event);
  case SDL_MOUSEBUTTONDOWN:
  case SDL_MOUSEBUTTONUP: return translate_button(&from->button, event);
  case SDL_MOUSEMOTION:
    *event = (InputEvent){.kind = INPUT_MOUSE_MOVE, .x = from->motion.x, .y = from->motion.y};
    return true;
  case SDL_MOUSEWHEEL:
    *event =
        (InputEvent){.kind = INPUT_WHEEL, .x = from->wheel.preciseX, .y = from->wheel.preciseY};
    return true;
  case SDL_DROPFILE:
    *event = (InputEvent){.kind = INPUT_DROP, .path = string_copy(from->drop.file)};
    SDL_free(from->drop.file);
    return true;
  case SDL_DROPTEXT: SDL_free(from->drop.file); return false;
  case SDL_QUIT: *event = (InputEvent){.kind = INPUT_CLOSE}; return true;
  default: return false;
  }
}

bool input_poll(InputEvent *event) {
  SDL_Event from;
  while (SDL_PollEvent(&from))
    if (translate(&from, event)) return true;
  return false;
}

bool input_close_is_waiting(void) {
  return SDL_QuitRequested();
}

bool input_next_key_name(int *cursor, InputName *name) {
  while (*cursor < SDL_NUM_SCANCODES) {
    *name = name_from(SDL_GetScancodeName((SDL_Scancode)(*cursor)++));
    if (name->chars[0]) return true;
  }
  return false;
}
