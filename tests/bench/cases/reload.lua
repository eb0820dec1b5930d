-- From saving a Lua edit of examples/noise.lua to its first finished frame, in a mote of its own.

local measure = require "measure"

local SAVES = 31
local COMMAND = '"$BENCH_MOTE" "$BENCH_SCRATCH/noise.lua" --headless --watch --size 320x240'
  .. " --frames 3000" -- so that it ends even if this fails

-- Each version speaks as its second frame begins, which is a little after its first is finished.
local ENDING = [[

local update, frames = mote.update, 0
function mote.update(dt)
  frames = frames + 1
  if frames == 2 then print(%d) end
  update(dt)
end
]]

return function()
  local example <close> = assert(io.open "../../examples/noise.lua")
  local source = example:read "a"
  local function save(ending)
    local file <close> = assert(io.open(os.getenv "BENCH_SCRATCH" .. "/noise.lua", "w"))
    file:write(source, ending)
  end

  save(ENDING:format(0))
  local child <close> = assert(io.popen(COMMAND))
  assert(child:read "n" == 0, "the example did not start")
  local version = 0
  local ms = measure.in_turns(SAVES, function()
    version = version + 1
    os.execute(("sleep %.3f"):format(0.05 + 0.05 * math.random())) -- at any point of a frame
    local started = mote.now()
    save(ENDING:format(version))
    assert(child:read "n" == version, "a save was missed")
    return { (mote.now() - started) * 1000 }
  end)
  save "mote.quit()"
  measure.report("save to new picture, noise.lua at 320x240", ms, "ms", { under = 100 })
end
