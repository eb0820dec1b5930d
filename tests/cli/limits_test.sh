#!/usr/bin/env bash
# Past a limit on memory comes an error that says which, and the script can go on.
source "$(dirname "$0")/common.sh"

small=(--headless --size 8x8 --memory 16 --gpu-memory 16)

cat >hoard.lua <<'END'
local hoard
function mote.update()
  while true do hoard = { hoard } end
end
END
exits 1 hoard.lua "${small[@]}"
says err "hoard.lua:2: not enough memory: a script may hold 16 MiB, unless --memory says more"

cat >kinds.lua <<'END'
local texture = mote.texture { size = { 512, 512 } }

-- Each takes about a MiB. Garbage never counts, and what was dropped is free again.
local function check(make, words)
  for _ = 1, 2 do
    for _ = 1, 40 do make() end
    local held = {}
    local _, problem = pcall(function()
      for i = 1, 40 do held[i] = make() end
    end)
    assert(#held >= 8 and #held <= 16, #held)
    assert(problem:find(words, 1, true), problem)
    held = nil
    collectgarbage()
  end
end

check(function() return texture:read():bytes() end, "not enough memory")
check(function() return texture:read() end, "16 MiB, unless --memory")
check(function() return mote.grid(90000) end, "16 MiB, unless --memory")
check(function() return mote.buffer("float", 1 << 18) end, "16 MiB, which --gpu-memory")
check(function() return mote.texture { size = { 512, 512 } } end, "16 MiB, which --gpu-memory")
END
exits 0 kinds.lua "${small[@]}"

echo 'mote.texture { size = { 16384, 16384 }, format = "rgba32f", layers = 3 }' >vast.lua
exits 1 vast.lua --headless
says err "vast.lua:1: out of GPU memory: 12288.0 MiB more would pass the limit of 8192 MiB"

exits 2 hoard.lua --memory 15
says err "--memory needs a number of MiB from 16"

exits 0 --info
says out "buffer bounds:   checked"
says out "GPU resets:      reported"
