#!/usr/bin/env bash
# A likely mistake gets one warning at its line, and the run goes on.
source "$(dirname "$0")/common.sh"

# warns SOURCE TEXT; with no TEXT, it must not.
warns() {
  printf '\n%s\n' "$1" >sketch.lua
  exits 0 sketch.lua --headless --size 8x8 --frames 15
  [[ $(<err) == "${2:+sketch.lua:2: warning: }${2:-}" ]] || fail "wrong warnings for: $1"
}

bytes="colours run from 0 to 1, not to 255"
warns 'function mote.draw(g) g:background(20, 20, 30) end' "$bytes"
warns 'mote.material { albedo = { 255, 128, 0 } }' "$bytes"
warns 'function mote.update() mote.color(255, 128, 0) end' "$bytes"
warns 'function mote.draw(g) g:fill(8, 4, 1) g:fill(mote.color(40, 2.5, 1)) end'
warns 'mote.linear_to_srgb { 100, 100, 100 }'

warns 'function draw() end' "nothing calls draw: the callback is mote.draw"
warns 'function draw() end function mote.draw() draw() end'

drawn='local e = mote.emitter { rate = 1 } function mote.draw(g) e:draw(g) end'
warns "$drawn" "this emitter is drawn, but nothing calls its update(dt)"
warns "$drawn function mote.update() e:update(0) end"
