#!/usr/bin/env bash
# --watch: which files reload a script, and what a reload keeps. unit/watch has the ways of saving.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"

mkdir project elsewhere
echo 'return 1' >elsewhere/module.lua
ln -s ../elsewhere/module.lua project/module.lua
cd project
echo 1 >data.txt
echo 'const float extra = 1.0;' >extra.glsl
cat >set.glsl <<'GLSL'
#include "extra.glsl"
void update(inout Particle p) { p.size = 10.0 + extra; }
GLSL
cat >main.lua <<'LUA'
local p = mote.keep("p", function()
  print "made"
  return mote.particles { capacity = 1, attributes = { "size" } }
end)
p:apply(mote.load_kernel "set.glsl")
p:apply(mote.kernel "void update(inout Particle p) { p.size *= 2.0; }")
local log = io.open("log.txt", "a+")
log:write("a file of its own is not a save\n"):close()
io.open("log.txt"):close()
print(("module=%d data=%d size=%d"):format(require "module", io.open("data.txt"):read "n", p:buffer("size"):read()[1]))
function mote.update() collectgarbage() end
LUA
mkdir ../shaders
MOTE_DUMP_SHADERS=$scratch/shaders launch main.lua --headless --watch --size 8x8 --stats ../stats
eventually holds stats '"frame":3'
says out "module=1 data=1 size=22"

echo 'return 2' >new && mv new ../elsewhere/module.lua
eventually holds out "module=2 data=1 size=22"
echo 2 >data.txt
eventually holds out "module=2 data=2 size=22"

# Only what has changed is compiled, even if the last version had let go of it.
rm ../shaders/*
echo 'const float extra = 2.0;' >extra.glsl
eventually holds out "size=24"
sed -i s/10.0/20.0/ set.glsl
eventually holds out "size=44"
[[ $(find ../shaders -type f | wc -l) == 2 ]] || fail "an unchanged shader was compiled again"
! grep -q '\*= 2.0' ../shaders/* || fail "an unchanged shader was compiled again"

echo 'const float extra = oops;' >extra.glsl
eventually holds err "extra.glsl:1:"
eventually holds err ">    1 | const float extra = oops;"
echo 'const float extra = 3.0;' >extra.glsl
eventually holds out "size=46"

echo 'return require "later"' >module.lua
eventually holds err "module 'later' not found"
echo 'return 3' >later.lua
eventually holds out "module=3"

mv main.lua ../away.lua
eventually holds err "cannot read main.lua"
: >main.lua
eventually holds err "the script is empty"
echo 4 >data.txt
cat ../away.lua >main.lua
eventually holds out "data=4"

kill "$running"
ends_with 143
[[ $(grep -c made ../out) == 1 ]] || fail "what was kept was made again"
[[ $(wc -l <log.txt) -le 12 ]] || fail "the script's own file reloaded it"

# With no time limit, the next save is what ends a loop.
echo 'function mote.update() if mote.frame() == 2 then print "stuck" while true do end end end' >main.lua
launch main.lua --headless --watch --size 8x8 --timeout 0
eventually holds out stuck
echo 'mote.quit(5)' >main.lua
ends_with 5
