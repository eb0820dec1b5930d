// What a desktop does to a window and xdotool cannot:
//   desktop WINDOW pixel X Y   prints the colour on show there, as rrggbb
//   desktop WINDOW close       presses its close button
//   desktop WINDOW drop PATH   drops a file on it, by the XDND protocol
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long atom(Display *display, const char *name) {
  return (long)XInternAtom(display, name, False);
}

static void tell(Display *display, Window window, const char *type, const long data[5]) {
  XEvent event = {.xclient = {.type = ClientMessage, .window = window, .format = 32}};
  event.xclient.message_type = (Atom)atom(display, type);
  memcpy(event.xclient.data.l, data, sizeof event.xclient.data.l);
  XSendEvent(display, window, False, NoEventMask, &event);
}

static void print_pixel(Display *display, Window window, long x, long y) {
  XImage *image = XGetImage(display, window, (int)x, (int)y, 1, 1, AllPlanes, ZPixmap);
  printf("%06lx\n", XGetPixel(image, 0, 0) & 0xffffff);
  XDestroyImage(image);
}

static void hand_over(Display *display, const XSelectionRequestEvent *request, const char *path) {
  char list[4096];
  snprintf(list, sizeof list, "file://%s\r\n", path);
  XChangeProperty(display, request->requestor, request->property, request->target, 8,
                  PropModeReplace, (unsigned char *)list, (int)strlen(list));
  XEvent reply = {.xselection = {.type = SelectionNotify,
                                 .requestor = request->requestor,
                                 .selection = request->selection,
                                 .target = request->target,
                                 .property = request->property}};
  XSendEvent(display, request->requestor, False, NoEventMask, &reply);
}

static void drop(Display *display, Window window, const char *path) {
  Window source = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0);
  XSetSelectionOwner(display, (Atom)atom(display, "XdndSelection"), source, CurrentTime);
  long version = 5L << 24;
  tell(display, window, "XdndEnter",
       (long[5]){(long)source, version, atom(display, "text/uri-list")});
  tell(display, window, "XdndDrop", (long[5]){(long)source});
  XEvent event;
  do {
    XNextEvent(display, &event);
    if (event.type == SelectionRequest) hand_over(display, &event.xselectionrequest, path);
  } while (event.type != ClientMessage); // XdndFinished
}

int main(int count, char **words) {
  Display *display = count >= 3 ? XOpenDisplay(NULL) : NULL;
  if (!display) return EXIT_FAILURE;
  Window window = strtoul(words[1], NULL, 0);
  if (count == 5)
    print_pixel(display, window, strtol(words[3], NULL, 10), strtol(words[4], NULL, 10));
  else if (count == 4)
    drop(display, window, words[3]);
  else
    tell(display, window, "WM_PROTOCOLS", (long[5]){atom(display, "WM_DELETE_WINDOW")});
  XCloseDisplay(display);
  return EXIT_SUCCESS;
}
