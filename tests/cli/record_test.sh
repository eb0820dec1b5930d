#!/usr/bin/env bash
# --record to PNGs: numbers, ranges, supersampling, transparency, and what is refused.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"

# It depends on its past in every way: a kernel's state, both generators, and work done in draw.
cat >film.lua <<'LUA'
local set = mote.particles { geometry = mote.grid(3, 3, 1, 2), attributes = { "position" } }
local shake = mote.kernel "void update(inout Particle p) { p.position.x += random() - 0.5; }"
local red = 0
function mote.update() set:apply(shake) end
function mote.draw(g)
  red = red + math.random() / 9
  if arg[1] == "picture" and mote.frame() == 3 then red = mote.screenshot():pixel(0, 0) / 2 end
  local has_stats, stats = pcall(arg[1] == "stats" and mote.stats)
  if has_stats then red = red + stats.draw_calls / 9 end
  g:background { red, 0, 0 }
  g:sprites(set, { size = 2 })
end
LUA
film() { exits 0 film.lua --headless --size 32x24 "$@"; }

for looks_at in nothing picture stats; do
  film --frames 6 --record "$looks_at/%03d.png" -- $looks_at
  film --range 4-5 --record "part-$looks_at/%03d.png" -- $looks_at
  [[ $(cd "part-$looks_at" && echo *) == "004.png 005.png" ]] || fail "the range has other frames"
  for frame in 004 005; do
    cmp {,part-}"$looks_at/$frame.png" || fail "frame $frame differs, looking at $looks_at"
  done
  if [[ $looks_at == nothing ]]; then never_says err "starting again"; fi
done
says err "running up: frame 1 of 3"
says err "recording: frame 2 of 2 (100%), 0:00 left"
says err "wrote 2 frames to part-stats/%03d.png"
[[ $(cksum nothing/00[1-6].png | cut -d ' ' -f 1 | sort -u | wc -l) == 6 ]] || fail "frames repeat"
film --frames 6 --screenshot last.png
cmp last.png nothing/006.png || fail "the last frame is not the screenshot"

# A white square that covers the pixels 2 and 3 and half of pixel 4 in x, and 2 to 4 in y.
cat >edge.lua <<'LUA'
local set = mote.particles { capacity = 1, attributes = { "position", "scale" } }
set:emit(1, { position = { 3.25, 3.5, 0 }, scale = { 2.5, 3, 1 } })
function mote.draw(g)
  g:background "#0000ff"
  g:screen()
  g:sprites(set, { shape = "square", units = "pixels" })
end
LUA
exits 0 edge.lua --headless --size 8x8 --supersample 4 --record smooth%d.png
exits 0 edge.lua --headless --size 8x8 --supersample 4 --record clear%d.png --transparent
cat >pixels_test.lua <<'LUA'
it("averages in linear light, where a half is 0.735", function()
  expect(mote.load_image "smooth1.png"):to_cover(9 / 64, 9 / 64, "#0000ff")
    :to_have_pixel(2, 3, "#ffffff"):to_have_pixel(4, 3, { 0.735, 0.735, 1 })
end)
it("leaves the background out, with straight alpha", function()
  expect(mote.load_image "clear1.png"):to_cover(9 / 64, 9 / 64, "#00000000")
    :to_have_pixel(2, 3, "#ffffff"):to_have_pixel(4, 3, { 1, 1, 1, 0.5 })
end)
LUA
exits 0 test pixels_test.lua

echo 'print "ran"' >loud.lua
refuses() { exits 2 loud.lua --headless "${@:2}" && says err "$1" && prints ""; }
refuses "out/%04d.png, not 'one.png'" --record one.png
refuses ".mp4, .webm or .gif" --record film.avi
refuses "cannot write no/such/1.png: its folder does not exist" --record no/such/%d.png
refuses "cannot write no/film.mp4" --record no/film.mp4
refuses "the same file" --record 0%d.png --screenshot 01.png
refuses "--range needs --record" --range 1-2
refuses "before --range begins" --record %d.png --range 3-4 --frames 2
refuses "--transparent needs PNGs" --record film.mp4 --transparent
refuses "--watch and --record" --record %d.png --watch
refuses "from 1 to 8" --supersample 0
for range in 0-3 3-2 1- -2 1-2-3 a; do refuses "counted from 1" --record %d.png --range=$range; done

exits 1 loud.lua --headless --size 16384x1 --supersample 8
says err "--supersample has multiplied"

echo 'function mote.update() mote.quit() end' >brief.lua
exits 1 brief.lua --headless --size 8x8 --record %d.png --range 5
says err "the run ended before frame 5"

# A limit on the size of files stands for a disk that is full from the start.
(trap '' XFSZ && ulimit -f 8 && exits 1 loud.lua --headless --record %d.png)
says err "cannot write 1.png: File too large"
prints ""
mkdir fills && ln -s /dev/full fills/2.png
exits 1 loud.lua --headless --size 8x8 --frames 99 --record fills/%d.png
says err "cannot write fills/2.png: No space left"
[[ -s fills/1.png && ! -e fills/99.png ]] || fail "it did not stop, or lost a frame"
