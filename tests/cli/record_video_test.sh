#!/usr/bin/env bash
# --record through ffmpeg: what the films hold, and that they play however the run ends.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"
command -v ffprobe >/dev/null || exit 77

cat >film.lua <<'LUA'
mote.window { size = { 33, 24 } }
function mote.draw(g)
  g:background(mote.frame() == 1 and "#d04020" or "#2060e0")
  if mote.frame() == 5 then assert(load(arg[1] or ""))() end
end
LUA

# plays FILE FIELDS PATTERN: decodes all of it.
plays() {
  local found
  found=$(ffprobe -v error -count_frames -show_entries "stream=$2" -of csv=p=0 "file:$1" 2>&1)
  [[ $found =~ ^$3$ ]] || fail "$1 has $2 of $found, not $3"
}

# starts_red FILE: a wrong colour matrix would be 10 or more out.
starts_red() {
  local red green blue
  read -r red green blue < <(ffmpeg -v error -i "file:$1" -frames:v 1 -f rawvideo -pix_fmt rgb24 - |
    od -An -v -tu1 -w3 | sed -n 1p)
  (((red - 208) ** 2 + (green - 64) ** 2 + (blue - 32) ** 2 < 36)) ||
    fail "$1 starts with $red $green $blue"
}

while read -r name stream; do
  exits 0 film.lua --headless --frames 10 --fps 25 "--record=$name"
  plays "$name" codec_name,width,height,r_frame_rate,nb_read_frames "$stream,24,25/1,10"
  starts_red "$name"
done <<'TABLE'
-a;b:$c'%d.mp4 h264,34
film.webm vp9,34
film.gif gif,33
TABLE

exits 0 film.lua --headless --range 3-8 --record fast.gif
says err "50 frames a second at most"
plays fast.gif r_frame_rate,nb_read_frames 50/1,6

exits 1 film.lua --headless --frames 9 --record broken.mp4 -- 'error "oh no"'
says err "oh no"
plays broken.mp4 r_frame_rate,nb_read_frames 60/1,4
exits 1 film.lua --headless --frames 9 --record grown.mp4 -- 'mote.window { size = { 8, 8 } }'
says err "went from 33x24 to 8x8"
plays grown.mp4 nb_read_frames 5

# As from a terminal, Ctrl-C goes to the whole process group.
set -m
launch film.lua --headless --frames 999999 --record stopped.mp4 -- 'print "going"'
set +m
eventually holds out going
kill -INT -- "-$running"
ends_with 130
plays stopped.mp4 nb_read_frames "$(sed -n 's/^wrote \([0-9]*\) frames.*/\1/p' err)"

ln -s /dev/full full.webm
exits 1 film.lua --headless --frames 3 --record full.webm
says err "cannot write full.webm"
says err "No space left"

# What is wrong with ffmpeg is found before the script runs, and no failure costs an older film.
echo 'print "ran" error "early"' >loud.lua
echo precious >old.mp4
exits 1 loud.lua --headless --record old.mp4
mkdir bin
PATH=$PWD/bin exits 1 loud.lua --headless --record old.mp4
says err "ffmpeg is not installed"
prints ""
printf '#!/bin/sh\necho "Unknown encoder" >&2\nexit 1\n' >bin/ffmpeg
chmod +x bin/ffmpeg
PATH=$PWD/bin exits 1 loud.lua --headless --record old.mp4
says err "cannot write old.mp4: ffmpeg failed: Unknown encoder"
prints ""
[[ $(<old.mp4) == precious ]] || fail "the older film was lost"
