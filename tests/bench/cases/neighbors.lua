-- At one density, the time to find and visit every neighbour must be linear in the particles.

local measure = require "measure"

local PER_CELL = 4 -- which gives each about 17 neighbours

local SCATTER = [[
uniform float side;
void update(inout Particle p) { p.position = side * (vec3(random(), random(), random()) - 0.5); }]]

local SMOOTH = [[
void update(inout Particle p) {
  for_neighbors(other, p) p.heat += 0.01 * (1.0 - other.distance) * (other.heat - p.heat);
}]]

local function rival(count)
  local run = mote.run(function(mote)
    local set = mote.particles { capacity = count, attributes = { "position", heat = "float" } }
    local smooth = mote.neighbor_kernel(SMOOTH, { radius = 1 })
    set:apply(mote.kernel(SCATTER), { side = (count / PER_CELL) ^ (1 / 3) })
    function mote.update() set:apply(smooth) end
  end, { size = { 1, 1 } }):step()
  return measure.frames(run, 1)
end

return function()
  local few_ms, ms, many_ms = measure.in_turns(7, rival(10000), rival(100000), rival(1000000))
  measure.report("a million, with 17 neighbours each", many_ms, "ms")
  measure.report_ratio("100,000 / 10,000", ms, few_ms, { under = 13 })
  measure.report_ratio("a million / 100,000", many_ms, ms, { under = 13 })
end
