-- The sort's time must be linear in the number of keys.

local measure = require "measure"

local SHUFFLE = [[
#include "mote/hash.glsl"
void update(inout Particle p) { p.key = hash(p.key + p.index); }]]

local function rival(count)
  local run = mote.run(function(mote)
    local set = mote.particles { capacity = count, attributes = { key = "uint", value = "uint" } }
    local shuffle = mote.kernel(SHUFFLE)
    function mote.update()
      set:apply(shuffle)
      mote.sort(set:buffer "key", set:buffer "value")
    end
  end, { size = { 1, 1 }, time_passes = true }):step()
  return function() return { run:step():stats().passes.sort } end
end

return function()
  local quarter_ms, ms, four_ms = measure.in_turns(5, rival(250000), rival(1000000), rival(4000000))
  measure.report("a million pairs with 32-bit keys", ms, "ms")
  measure.report_ratio("a million / 250,000", ms, quarter_ms, { under = 5 })
  measure.report_ratio("4 million / a million", four_ms, ms, { under = 5 })
end
