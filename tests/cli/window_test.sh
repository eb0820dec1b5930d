#!/usr/bin/env bash
# A real window: its picture, keys, mouse, orbit camera, size, mote's own keys, dropping, closing.
# shellcheck source=display.sh
source "$(dirname "$0")/display.sh"

cat >input.lua <<'LUA'
mote.window { title = "under test", size = { 200, 100 } }
local state = mote.keep("state", function() print "made" return {} end)
local function report(name)
  mote[name] = function(...) print(table.concat({ name, ... }, " ")) end
end
for name in ("resized key_released mouse_pressed mouse_released wheel_moved"):gmatch "%S+" do report(name) end
function mote.key_pressed(key)
  state.presses = (state.presses or 0) + 1
  local camera = mote.camera().position
  print(("key %s shift=%s frame=%d"):format(key, mote.is_key_down "shift", mote.frame()))
  print(("camera %.1f %.1f %.1f"):format(camera[1] + 1e-3, camera[2] + 1e-3, camera[3] + 1e-3))
end
local box, flat = mote.box(2, 2, 2), mote.material { unlit = true }
function mote.draw(g)
  g:background "#336699"
  g:camera { position = { 0, 0, 10 }, orbit = true }
  g:material(flat)
  g:fill "#ff8000"
  g:translate(0, 3, 0)
  g:draw(box)
end
LUA
open_window input.lua
[[ $(xdotool getwindowname "$window") == "under test" ]] || fail "the title is wrong"
eventually shows 199 99 336699
shows 100 24 ff8000 || fail "the box is not above the middle"

xdotool key shift+a
eventually holds out "key_released a"
says out "key a shift=true"
says out "camera 0.0 0.0 10.0"

# A drag of half the height is a quarter turn, and a notch of the wheel a tenth of the way.
xdotool mousemove --window "$window" 100 50 mousedown 1 mousemove --window "$window" 150 50 mouseup 1 click 4
eventually holds out "wheel_moved 1.0"
says out "mouse_pressed 100.0 50.0 left"
says out "mouse_released 150.0 50.0 left"
xdotool key b
eventually holds out "camera -9.0 0.0 0.0"

xdotool windowsize "$window" 320 240
eventually holds out "resized 320 240"
eventually shows 319 239 336699

frame_at() {
  xdotool key "$1"
  eventually holds out "key $1 "
  sed -n "s/^key $1 .*frame=//p" out
}
xdotool key F5
paused=$(frame_at c)
sleep 0.2
(($(frame_at d) == paused)) || fail "the clock ran on while paused"
xdotool key F6
frame_at e >/dev/null
(($(frame_at f) == paused + 1)) || fail "a step was not one frame"
xdotool key F5
frame_at g >/dev/null
(($(frame_at h) > paused + 1)) || fail "it did not go on"
never_says out "f5"

echo mine >input-001.png
xdotool key F12
eventually holds err "saved input-002.png"
[[ $(<input-001.png) == mine && -s input-002.png ]] || fail "the screenshot went astray"

# A restart forgets what was kept and the camera, but not the window's size.
: >out
xdotool key F8
eventually holds out made
frame_at i >/dev/null
eventually holds out "camera 0.0 0.0 10.0"
never_says out resized
shows 319 239 336699 || fail "the restart resized the window"

mkdir other
echo 'return "#00ff00"' >other/color.lua
echo 'function mote.draw(g) g:background((require "color")) end' >other/dropped.lua
"$desktop" "$window" drop "$PWD/input-002.png"
eventually holds err "is not a Lua script"
"$desktop" "$window" drop "$PWD/other/dropped.lua"
eventually shows 160 120 00ff00
echo 'return "#0000ff"' >other/color.lua
eventually shows 160 120 0000ff
close_window
ends_with 0

open_window other/dropped.lua --size 64x64
xdotool key ctrl+q
ends_with 0

echo 'function mote.key_pressed() print "stuck" while true do end end' >stuck.lua
open_window stuck.lua --size 64x64 --timeout 0
xdotool key a
eventually holds out stuck
close_window
ends_with 0

echo 'function mote.draw() error "at once" end' >broken.lua
exits 1 broken.lua --size 64x64 --no-watch
exits 1 broken.lua --size 64x64 --frames 3
says err "broken.lua:1: at once"
