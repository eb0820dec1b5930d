-- The short form must cost no more than writing the loads and stores by hand, in either way.

local measure = require "measure"

local COUNT = 1000000

local SHORT = [[
void update(inout Particle p) {
  p.velocity.y -= 9.8 * clock.dt;
  p.position += p.velocity * clock.dt;
}]]

local LONG = [[
layout(std430) buffer Positions { float position[]; };
layout(std430) buffer Velocities { float velocity[]; };
uniform samplerBuffer positions, velocities;
#define TEXEL(name) texelFetch(name, int(i)).xyz
#define BLOCK(name) vec3(name[3u * i], name[3u * i + 1u], name[3u * i + 2u])
void main() {
  uint i = invocation();
  if (i >= particle_count) return;
  vec3 p = %s, v = %s;
  v.y -= 9.8 * clock.dt;
  p += v * clock.dt;
  velocity[3u * i + 1u] = v.y;
  for (uint axis = 0u; axis < 3u; axis++) position[3u * i + axis] = p[axis];
}]]

local function rival(source)
  local run = mote.run(function(mote)
    local set = mote.particles { capacity = COUNT, attributes = { "position", "velocity" } }
    set:buffer("velocity"):fill { 1, 2, 3 }
    local kernel = mote.kernel(source)
    if source ~= SHORT then
      kernel:set { positions = set:buffer "position", velocities = set:buffer "velocity" }
    end
    function mote.update() set:apply(kernel) end
  end, { size = { 1, 1 } })
  return measure.frames(run:step(), 1)
end

return function()
  local blocks = LONG:format("BLOCK(position)", "BLOCK(velocity)")
  local texels = LONG:format("TEXEL(positions)", "TEXEL(velocities)")
  local ms, blocks_ms, texels_ms = measure.in_turns(31, rival(SHORT), rival(blocks), rival(texels))
  measure.report_ratio("short form / by hand, reading blocks", ms, blocks_ms, { under = 1.1 })
  measure.report_ratio("short form / by hand, reading texels", ms, texels_ms, { under = 1.1 })
end
