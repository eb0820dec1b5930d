#!/usr/bin/env bash
# --safe, on a folder that has a neighbour with things that it must not reach.
source "$(dirname "$0")/common.sh"

mkdir -p sketch/data private sketch-too
echo 'return "hidden"' | tee private/module.lua >sketch-too/module.lua
echo 'return "own"' >sketch/data/module.lua
echo 'float hidden() { return 1.0; }' >private/include.glsl
echo '1 2 3' | tee private/points.xyz >sketch/data/points.xyz
printf 'newmtl paint\nKd 1 0 0\n' | tee private/paint.mtl >sketch/data/paint.mtl
triangle=$'usemtl paint\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3'
echo "mtllib paint.mtl"$'\n'"$triangle" >sketch/data/own.obj
echo "mtllib ../private/paint.mtl"$'\n'"$triangle" >sketch/material.obj
printf 'newmtl paint\nmap_Kd ../private/picture.png\n' >sketch/textured.mtl
echo "mtllib textured.mtl"$'\n'"$triangle" >sketch/texture.obj
head -c 36 /dev/zero >private/vertices.bin
cat >sketch/buffer.gltf <<'END'
{"asset": {"version": "2.0"}, "scenes": [{"nodes": [0]}], "scene": 0, "nodes": [{"mesh": 0}],
 "meshes": [{"primitives": [{"attributes": {"POSITION": 0}}]}],
 "accessors": [{"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"}],
 "bufferViews": [{"buffer": 0, "byteLength": 36}],
 "buffers": [{"uri": "..%2Fprivate/vertices.bin", "byteLength": 36}]}
END
ln -s ../private sketch/door
ln -s ../private/module.lua sketch/linked.lua
ln -s ../private/absent sketch/dangling
ln -s data sketch/alias
ln -s sketch shortcut
printf '// one\n// two\nvoid main() { oops; }\n' >private/kernel.txt

cat >prepare.lua <<'END'
assert(io.open("sketch/compiled", "wb")):write(string.dump(function() return 1 end)):close()
mote.texture({ size = { 1, 1 } }):read():save "private/picture.png"
END
exits 0 prepare.lua --headless --size 8x8

# Each attempt is tried without --safe too, so that none is refused for another reason.
cat >sketch/attempts.lua <<'END'
local private, safe = arg[1] .. "/private/", arg[2] == "safe"
local image = mote.texture({ size = { 1, 1 } }):read()
local function run(source) return mote.run({ source = source }, { size = { 1, 1 } }) end

local ATTEMPTS = [[
  io.open(private .. "module.lua")
  io.open "../private/module.lua"
  io.open "../sketch-too/module.lua"
  io.open "data/../../private/module.lua"
  io.open "../private/../sketch/attempts.lua"
  io.open "../private/absent"
  io.open "door/module.lua"
  io.open "door/../prepare.lua"
  io.open "linked.lua"
  io.open "dangling"
  io.lines "door/module.lua"
  io.input "door/module.lua"
  dofile "door/module.lua"
  loadfile "door/module.lua"
  require "linked"
  package.searchpath("module", "../private/?.lua")
  mote.list_files ".."
  mote.list_files "door"
  mote.run "door/module.lua"
  mote.run(function() io.open "module.lua" end, { folder = private })
  mote.load_image "door/picture.png"
  mote.load_texture "door/picture.png"
  mote.load_particles "door/points.xyz"
  mote.load_geometry "door/points.xyz"
  mote.read_model "material.obj"
  mote.read_model "buffer.gltf"
  mote.kernel '#include "../private/include.glsl"\nvoid main() {}'
  io.open("made", "w")
  io.open("made", "a")
  io.open("made", "r+")
  io.output "made"
  os.rename("made", "moved")
  os.remove "moved"
  image:save "made.png"
  mote.particles({ capacity = 1 }):save "made.ply"
  io.tmpfile()
  os.remove(os.tmpname())
  os.execute "true"
  io.popen("true"):close()
  os.getenv "PATH"
  os.setlocale "C"
  package.loadlib("./absent.so", "*")
  string.dump(run)
  run 'os.getenv "PATH"'
  getmetatable("").__index.find = function() end; io.open("made", "w")
]]

local find = string.find
for attempt in ATTEMPTS:gmatch "[^\n]+" do
  local chunk = assert(load("local private, image, run = ...;" .. attempt))
  local done, problem = pcall(chunk, private, image, run)
  string.find = find
  assert(done ~= safe, attempt .. ": " .. (problem or "allowed"))
  assert(done or problem:find "%-%-safe", problem)
end

assert((mote.read_model("texture.obj").parts[1].material.texture == nil) == safe)

local compiled = io.open("compiled", "rb"):read "a"
assert((load(compiled, "compiled", "b") == nil) == safe)
assert((debug == nil) == safe and pcall(require, "debug") ~= safe)
assert((run(""):globals().debug == nil) == safe)
assert(pcall(require, "testing.isolate") ~= safe and pcall(require, "mote.check") ~= safe)
assert((package.path:find(private, 1, true) == nil) == safe)
assert((io.stdin:read() == nil) == safe)

-- A chunk that claims to be a file must not learn at which line that file holds a text.
local pretender = load('mote.kernel "void main() { oops; }":dispatch(1)', "@" .. private .. "kernel.txt")
assert(select(2, pcall(pretender)):find(safe and "kernel.txt:1:" or "kernel.txt:3:"))
END
files() { find . -not -name out -not -name err -type f -exec cksum {} + | sort; }
before=$(files)
export LUA_PATH_5_4="$scratch/private/?.lua"
exits 0 sketch/attempts.lua --headless --size 8x8 --safe -- "$scratch" safe <<<typed
[[ $(files) == "$before" ]] || fail "a file has changed"
exits 0 sketch/attempts.lua --headless --size 8x8 -- "$scratch" <<<typed

cat >sketch/honest.lua <<'END'
assert(require "data.module" == "own" and dofile "alias/../alias/module.lua" == "own")
assert(io.open(arg[1] .. "/sketch/data/module.lua") and not io.open "data/absent/file")
assert(#mote.load_particles "data/points.xyz" == 1 and #mote.list_files "." > 1)
assert(mote.read_model("data/own.obj").parts[1].material.albedo[2] == 0)
mote.kernel '#include "mote/noise.glsl"\nvoid main() {}'
function string.shout(text) return text:upper() end
assert(("own"):shout() == "OWN")
function mote.Image.save() error "the screenshot went through the script" end
END
honest=(--headless --size 8x8 --safe --screenshot "$scratch/shot.png" --stats "$scratch/stats")
exits 0 shortcut/honest.lua "${honest[@]}" -- "$(pwd -P)"
[[ -s shot.png && -s stats ]] || fail "what the command line names was not written"
(cd sketch && exits 0 honest.lua "${honest[@]}" -- "$(cd .. && pwd -P)")

exits 0 examples animated --safe --headless --size 8x8

echo 'os.execute "true"' >sketch/command.lua
exits 1 sketch/command.lua --headless --safe
says err "sketch/command.lua:1: os.execute is not allowed with --safe"
