#!/usr/bin/env bash
# Edits a script that is running in a window, breaks it, mends it, and looks at the window each time.
# shellcheck source=display.sh
source "$(dirname "$0")/display.sh"

# version COLOR [MORE]: its frames are numbered in the file out.
version() {
  cat >live.lua <<LUA
local state = mote.keep("state", function() print "made" return {} end)
function mote.update() print("frame " .. mote.frame()) end
function mote.draw(g) g:background "#$1" end
${2:-}
LUA
}

# The error panel runs along the bottom, under a red stripe.
is_clean() { shows 200 20 "$1" && shows 2 397 "$1"; }
has_panel() {
  local y
  shows_panel 2 397 || return
  for ((y = 340; y > 100; y -= 4)); do ! shows 2 $y ff6b6b || return 0; done
  false
}
frames() { grep -c '^frame' out || true; }
has_run_past() { (($(frames) > $1)); }

version ff0000 'x = = 1'
open_window live.lua --size 400x400 --timeout 1 --screenshot last.png
eventually holds err "waiting for a fix"
eventually has_panel

version ff0000
eventually is_clean ff0000
version 00ff00
eventually is_clean 00ff00

version 0000ff 'error "at the top"'
eventually holds err 'live.lua:4: at the top'
says err '>    4 | error "at the top"'
eventually has_run_past $(($(frames) + 2))
eventually has_panel
shows 200 20 00ff00 || fail "the last good version is not on show"

version 0000ff 'while true do end'
eventually holds err 'live.lua:4: stopped after'
shows 200 20 00ff00 || fail "the last good version is not on show"

version 0000ff 'function mote.key_pressed() error "later" end'
eventually is_clean 0000ff
xdotool key a
eventually holds err "live.lua:4: later"
eventually has_panel
halted=$(frames)
sleep 0.2
(($(frames) == halted)) || fail "the script ran on after its error"
shows 200 20 0000ff || fail "the picture was lost"

version ffff00
eventually is_clean ffff00
[[ $(grep -c made out) == 1 ]] || fail "what was kept was made again"

: >err
version 000000 'x = = 1'
eventually holds err "the last good version is still running"
eventually has_panel # which the screenshot must not have
close_window
ends_with 0
version ffff00
exits 0 live.lua --headless --size 400x400 --screenshot clean.png
cmp last.png clean.png
