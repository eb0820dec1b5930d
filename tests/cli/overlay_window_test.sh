#!/usr/bin/env bash
# Works the panel of tweakables with the mouse, and opens the other overlays, in a real window.
# shellcheck source=display.sh
source "$(dirname "$0")/display.sh"

cat >tweak.lua <<'LUA'
local count = mote.slider("count", 1, 0, 4, { step = 1 })
local set = mote.keep("set", function() print "made" return mote.particles { capacity = 3 } end)
function mote.mouse_pressed(x, y) print(("pressed %d %d"):format(x, y)) end
function mote.draw(g)
  local red, lit = mote.slider("red", 0), mote.toggle "lit"
  g:background(mote.color_picker("tint", "#000000") + mote.vec4(red, lit and 1 or 0, count / 4, 0))
  return set
end
LUA

# The panel's tracks run from x = 390 to 582. Its rows start at y = 18: 32 for a slider, else 22.
at() { xdotool mousemove --window "$window" "$@"; }
is() { shows 300 395 "$1"; }

open_window tweak.lua --size 600x400 --set count=0 --set lit=on
eventually is 00ff00
eventually shows_panel 385 60

at 500 92 click 1
eventually is 000000
at 400 70 mousedown 1 mousemove --window "$window" 599 300 mouseup 1
eventually is ff0000
at 400 70 click 3
eventually is 000000

# The top level reads this one, so it is run again; and a paused script shows the change.
xdotool key F5
at 580 40 click 1
eventually is 0000ff

at 500 112 click 1
at 584 212 click 1 # the value of black, which has no saturation
eventually is ffffff
at 584 180 click 1
eventually is ff00ff

echo 'print "saved"' >>tweak.lua
eventually holds out saved
at 100 100 click 1
eventually holds out "pressed 100 100"
is ff00ff || fail "the values did not survive a reload"
[[ $(grep -c -e pressed -e made out) == 2 ]] || fail "the script had the panel's clicks, or lost its state"

# opens KEY X Y: the key puts a panel there, and takes it away.
opens() {
  xdotool key "$1"
  eventually shows_panel "$2" "$3"
  xdotool key "$1"
  eventually shows "$2" "$3" ff00ff
}
xdotool key F4
eventually shows 385 60 ff00ff
opens F1 142 200
opens F2 12 100
opens F3 12 100

# None of them minds a window that is too small.
xdotool key F1 F2 F3 F4 F5 windowsize "$window" 9 9
echo 'error(("long "):rep(9999) .. string.char(255))' >>tweak.lua
eventually holds err "last good version"
xdotool key F12
eventually holds err "saved tweak-001.png"
close_window
ends_with 0
never_says err "overlay failed"

exits 1 tweak.lua --headless --set count=9
says err "tweak.lua:1: the value set for 'count' must be a number from 0 to 4"
