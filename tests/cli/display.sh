# shellcheck shell=bash
# For tests of a real window: a display of their own, and ways to work it.
# shellcheck source=common.sh
source "$(dirname "${BASH_SOURCE[0]}")/common.sh"

desktop=$(dirname "$mote")/tests/desktop
command -v Xvfb xdotool "$desktop" | wc -l | grep -qx 3 || {
  echo "skipped: this needs Xvfb, xdotool and $desktop"
  exit 77
}

Xvfb -displayfd 3 -screen 0 800x600x24 -nolisten tcp -noreset 3>display 2>/dev/null &
started+=($!)
eventually test -s display
DISPLAY=:$(<display)
export DISPLAY SDL_VIDEODRIVER=x11

find_window() { window=$(xdotool search --onlyvisible --pid "$running" 2>/dev/null); }

# open_window ARGUMENTS: starts mote, and gives its $window the keyboard.
open_window() {
  launch "$@"
  eventually find_window
  xdotool windowfocus --sync "$window" mousemove --window "$window" 1 1
}

pixel() { "$desktop" "$window" pixel "$1" "$2"; }
shows() { [[ $(pixel "$1" "$2") == "$3" ]]; } # X Y RRGGBB
shows_panel() { [[ $(pixel "$1" "$2") =~ ^([123].){3}$ ]]; } # X Y: the dark grey of an overlay
close_window() { "$desktop" "$window" close; }
