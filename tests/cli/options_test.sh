#!/usr/bin/env bash
# Each flag does what the help says, and each wrong call is refused with status 2 and its cause.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"

cat >clock.lua <<'LUA'
mote.window { size = { 30, 20 } }
function mote.update(dt) print(("%d %.4f %.4f %dx%d"):format(mote.frame(), dt, mote.time(), mote.size())) end
LUA
exits 0 clock.lua --headless
prints "1 0.0167 0.0167 30x20"
exits 0 --frames=2 --fps 4 clock.lua --size 8x6 --headless --raster triangles
prints $'1 0.2500 0.2500 8x6\n2 0.2500 0.5000 8x6'

echo 'print(mote.size()) print(arg[0], #arg, ...) mote.quit()' >args.lua
exits 0 args.lua --headless -- "a b" --frames ""
prints $'900\t700\nargs.lua\t3\ta b\t--frames\t'

exits 0 clock.lua --headless --frames 3 --stats stats.json --screenshot last.png
[[ $(grep -c '^{"frame":[123],"ms":[0-9.]*,.*}$' stats.json) == 3 ]] || fail "$(<stats.json)"
grep -qE '"script_ms":[0-9.]+,"batch_ms":[0-9.]+,' stats.json || fail "$(<stats.json)"
for field in draw_calls dispatches instances culled uploaded_bytes programs gpu_bytes; do
  grep -qE "\"$field\":[0-9]+[,}]" stats.json || fail "$field is not a whole number"
done
[[ $(od -An -tu1 -j16 -N8 last.png | xargs) == "0 0 0 30 0 0 0 20" ]] || fail "the PNG is not 30x20"

exits 0 --version
grep -qE '^mote [0-9]+\.[0-9]+\.[0-9]+$' out || fail "not a version"
exits 0 --help
for flag in headless frames fps size seed screenshot stats watch no-watch timeout set raster info; do
  says out "  --$flag "
done
exits 0 --info
says out "renderer:"
says out "largest buffer:"

MESA_GL_VERSION_OVERRIDE=3.3 exits 1 clock.lua --headless
says err "OpenGL 4.5 is needed, but this driver offers only OpenGL 3.3"
says err "LIBGL_ALWAYS_SOFTWARE=1"
exits 1 clock.lua
says err "--headless"

refuses() {
  exits 2 "${@:2}"
  says err "$1"
  prints ""
}
refuses "no script"
refuses "did you mean '--frames'" clock.lua --frame 1
refuses "--frames needs" clock.lua --frames
refuses "--screenshot needs" clock.lua --screenshot --headless
refuses "takes no value" clock.lua --headless=1
refuses "go after --" clock.lua extra
refuses "cannot both" clock.lua --watch --no-watch
for wrong in frames={0,-1,1.5,x,99999999999999999999} fps={0,-1,nan,inf,} size={10,0x5,5x,5x5x5,99999x1} \
  seed={-1,4294967296,1.5} raster=fast timeout={-1,soon,nan,} set={speed,=1}; do
  refuses "--${wrong%%=*} needs" clock.lua --headless "--$wrong"
done
refuses "cannot read missing.lua" missing.lua --headless
refuses "it is a folder" . --headless
refuses "folder does not exist" clock.lua --headless --screenshot no/such.png
refuses "same file" clock.lua --headless --stats ./clock.lua
refuses "same file" clock.lua --headless --stats x --screenshot x
says clock.lua "mote.window"
exits 1 clock.lua --headless --stats /dev/full
says err "No space left"

exits 0 new first.lua
exits 0 first.lua --headless --size 64x48
says .luarc.json '"workspace.library": [".mote"]'
grep -rq "^function mote.particles" .mote || fail "the annotations of C are missing"
grep -rq "^function mote.hsv" .mote || fail "the annotations of the library are missing"
echo "-- mine" | tee first.lua >.luarc.json
refuses "exists already" new first.lua
exits 0 new second.lua noise
says second.lua "mote.kernels.noise"
[[ $(cat first.lua .luarc.json) == $'-- mine\n-- mine' ]] || fail "mote new overwrote a file"
refuses "did you mean 'noise'?" new third.lua nosie
refuses "did you mean 'noise'?" examples nosie
refuses "folder does not exist" new no/such.lua
refuses "one file" new
refuses "one file" new a.lua b.lua c.lua
