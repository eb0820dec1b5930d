-- One step of a fluid.

local pass = require "mote.fluid.pass"

local USUAL_STEP = 1 / 60
local LARGEST_FACTOR = 1e9 -- far past every limit in the shaders, and far from overflowing a float
local MOST_CONFINEMENT = 0.25 -- in one step; more would overshoot the eddy that it feeds

local function bounded(factor)
  return math.max(-LARGEST_FACTOR, math.min(factor, LARGEST_FACTOR))
end

local function inject(fluid, dt)
  local parts, settings = fluid.parts, fluid.settings
  fluid.velocity_gain = bounded(settings.injection_scale * dt / USUAL_STEP)
  parts.balls:inject {
    velocity = parts.velocity.current,
    dye = parts.dye.current,
    velocity_gain = fluid.velocity_gain,
    dye_gain = bounded(settings.dye_strength * dt / USUAL_STEP),
    wraps = fluid.grid.wraps,
  }
end

local function advect(fluid, dt)
  local parts, settings, wraps = fluid.parts, fluid.settings, fluid.grid.wraps
  pass.run("trace", {
    velocity = parts.velocity.current, dt = dt, wraps = wraps, result = parts.paths,
  })
  parts.dye:advect(parts.paths, math.exp(-settings.dye_dissipation * dt), wraps)
  parts.velocity:advect(parts.paths, math.exp(-settings.dissipation * dt), wraps)
end

local function confine(fluid, dt)
  local parts, grid = fluid.parts, fluid.grid
  local uniforms = {
    velocity = parts.velocity.current, shape = grid.shape, wraps = grid.wraps, result = parts.curl,
  }
  pass.run("curl", uniforms)
  uniforms.curl, uniforms.dt = parts.curl, dt
  uniforms.strength = math.min(fluid.settings.vorticity * dt, MOST_CONFINEMENT)
  parts.velocity:apply("confine", uniforms)
end

---@param fluid table
---@param dt number
---@param balls mote.Particles?
return function(fluid, dt, balls)
  local parts, settings = fluid.parts, fluid.settings
  dt = bounded(dt)
  fluid.dt = dt
  parts.balls:draw(balls, fluid.grid)
  if balls then inject(fluid, dt) end
  if dt > 0 then advect(fluid, dt) end
  if dt > 0 and settings.vorticity > 0 then confine(fluid, dt) end
  parts.solver:project(parts.velocity, dt > 0 and settings.pressure_cycles or 0, fluid.grid.wraps)
end
