#!/usr/bin/env bash
# Endless loops are stopped wherever they hide, honest work is not, and Ctrl-C always ends a run.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"
small=(--headless --size 8x8)

# The loop is on line 1, and the given line calls it.
is_stopped() {
  printf 'local function spin() while true do end end\n%s\n' "$1" >loop.lua
  exits 1 loop.lua "${small[@]}" --timeout 0.15
  grep -q '^loop.lua:[12]: .*endless loop.*--timeout' err || fail "not reported: $1"
}
is_stopped 'spin()'
is_stopped 'function mote.draw() spin() end'
is_stopped 'function mote.update() return pcall(spin) end'
is_stopped 'while true do pcall(spin) end'
is_stopped 'while true do xpcall(spin, spin) end'
is_stopped 'coroutine.wrap(function() coroutine.wrap(spin)() end)()'
is_stopped 'while true do coroutine.resume(coroutine.create(spin)) end'
is_stopped 'local f = coroutine.wrap(function() while true do coroutine.yield() end end) while true do f() end'
is_stopped 'local _ <close> = setmetatable({}, { __close = spin }) spin()'
is_stopped 'table.sort({ 1, 2 }, spin)'
is_stopped 'debug.sethook(function() end, "c") spin()'
is_stopped 'while true do mote.vec3(1, 2, 3):length() end'
is_stopped 'require("mote.check").sorted_keys(setmetatable({}, { __pairs = function() return os.clock end }))'
is_stopped 'local function again() return again() end again()'

cat >honest.lua <<'LUA'
local function work(seconds)
  local finish = os.clock() + seconds
  while os.clock() < finish do end
end
local calls = 0
debug.sethook(function() calls = calls + 1 end, "", 1000)
work(0.25)
calls = 0
work(0.01)
assert(calls > 0, "the script's own hook was lost")
debug.sethook()
function mote.update() work(0.02) end
LUA
exits 0 honest.lua "${small[@]}" --timeout 0
echo 'os.execute "sleep 0.8" function mote.update() os.execute "sleep 0.01" end' >patient.lua
exits 0 patient.lua "${small[@]}" --timeout 0.5 --frames 60

# interrupts SIGNAL STATUS SOURCE [OPTIONS]
interrupts() {
  echo "$3" >busy.lua
  launch busy.lua "${small[@]}" --timeout 0 "${@:4}"
  eventually holds out ready
  kill "-$1" "$running"
  ends_with "$2"
  never_says err busy.lua
}
interrupts INT 130 'function mote.update() if mote.frame() == 2 then print "ready" end end' --watch --screenshot last.png
[[ -s last.png ]] || fail "Ctrl-C lost the screenshot"
interrupts TERM 143 'print "ready" while true do pcall(function() while true do end end) end'
interrupts INT 130 'print "ready" string.find(("a"):rep(99), ("a*"):rep(30) .. "b")'
echo 'while true do os.execute "kill -INT $$" end' >child.lua
launch child.lua "${small[@]}" --timeout 0
ends_with 130
