-- The fluid's projection against Jacobi's method, and its step against the number of cells.

local measure = require "measure"
local pass = require "mote.fluid.pass"

local SIDE, SWEEPS, ROUNDS = 256, 40, 15

local function new_balls()
  local attributes = { "position", "velocity", "size" }
  local balls = mote.particles { capacity = 12, attributes = attributes }
  balls:emit(#balls, mote.kernel [[
    #include "mote/random.glsl"
    void update(inout Particle p) {
      p.position.xy = 4.5 * random_in_disc();
      p.velocity.xy = 3.0 * random_on_circle();
      p.size = random_range(0.4, 1.5);
    }
  ]])
  return balls
end

-- As lean as a sweep can be: it knows only square cells and walls.
local sweep = mote.kernel [[
  layout(local_size_x = 16, local_size_y = 8) in;
  uniform sampler2D pressure, divergence;
  uniform writeonly image2D result;

  void main() {
    ivec2 at = ivec2(gl_GlobalInvocationID.xy);
    ivec2 low = max(at - 1, 0), high = min(at + 1, imageSize(result) - 1);
    vec4 sum = texelFetch(pressure, ivec2(low.x, at.y), 0) +
               texelFetch(pressure, ivec2(high.x, at.y), 0) +
               texelFetch(pressure, ivec2(at.x, low.y), 0) +
               texelFetch(pressure, ivec2(at.x, high.y), 0);
    imageStore(result, at, (sum - texelFetch(divergence, at, 0)) / 4.0);
  }
]]

-- The sweeps come between the same first and last passes as multigrid's, on the same textures.
local function jacobi(fluid)
  local solver, velocity = fluid.parts.solver, fluid.parts.velocity
  local pressure, spare = solver.levels[1].pressure, solver.levels[1].spare
  pass.run("divergence", { velocity = velocity.current, result = solver.divergence })
  pressure:clear()
  for _ = 1, SWEEPS do
    local textures = { pressure = pressure, divergence = solver.divergence, result = spare }
    sweep:dispatch({ SIDE, SIDE }, textures)
    pressure, spare = spare, pressure
  end
  velocity:apply("subtract", {
    velocity = velocity.current, pressure = pressure, coupling = { 1, 1 }, total = solver.pressure,
    is_first = true,
  })
end

-- The rival that times `work`, after `prepare`. Sampling waits for the GPU.
local function timed(fluid, prepare, work)
  return function()
    prepare()
    fluid:sample(0, 0)
    local start = mote.now()
    work(fluid)
    fluid:sample(0, 0)
    return { 1000 * (mote.now() - start) }
  end
end

local function race_projections(balls)
  local fluid <close> = mote.fluid { resolution = { SIDE, SIDE } }
  local cycles = fluid:get "pressure_cycles"
  local function multigrid()
    fluid.parts.solver:project(fluid.parts.velocity, cycles, false)
  end
  local function stir()
    fluid:clear()
    fluid:set({ pressure_cycles = 0 }):step(1 / 60, balls)
  end
  local function share_left(rival)
    rival()
    local stats = fluid:stats()
    return 100 * stats.divergence_after / stats.divergence_before
  end

  local ours, theirs = timed(fluid, stir, multigrid), timed(fluid, stir, jacobi)
  measure.report("256x256: divergence left by multigrid", share_left(ours), "%", { under = 1 })
  measure.report("  by 40 Jacobi sweeps", share_left(theirs), "%", {})
  local ms, jacobi_ms = measure.in_turns(ROUNDS, ours, theirs)
  measure.report_ratio("  time of multigrid / 40 Jacobi sweeps", ms, jacobi_ms, { under = 1 })
end

local function race_sizes(balls)
  local sides, rivals = { 128, 256, 512 }, {}
  for i, side in ipairs(sides) do
    local fluid = mote.fluid { resolution = { side, side }, injection_scale = 0.1 }
    rivals[i] = timed(fluid, function() end, function() fluid:step(1 / 60, balls) end)
  end
  local ms = { measure.in_turns(ROUNDS, table.unpack(rivals)) }
  for i = 2, #sides do
    local label = ("a step at %d / at %d, a quarter of the cells"):format(sides[i], sides[i - 1])
    measure.report_ratio(label, ms[i], ms[i - 1], { under = 5 })
  end
end

return function()
  local balls = new_balls()
  race_projections(balls)
  race_sizes(balls)
end
