-- The fluid that a script holds: it checks arguments, and leaves the work to the modules beside it.

local Balls = require "mote.fluid.balls"
local check = require "mote.check"
local joined = require "mote.joined"
local measure = require "mote.fluid.measure"
local parts = require "mote.fluid.parts"
local settings = require "mote.fluid.settings"
local step = require "mote.fluid.step"
local view = require "mote.fluid.view"

---A fluid in the xy plane, centred on the origin.
---@class mote.Fluid
local Fluid = {}
local metatable = { __index = Fluid, __name = "fluid" }

local check_self, check_g = check.object "fluid", check.object "g"
local check_view, check_texture = check.choice(view.NAMES), check.choice(view.TEXTURES)

local check_place = check.range(-1e20, 1e20) -- over the least extent, it is still a float

local function use(fluid)
  check_self(fluid, "self (call methods with ':')")
  return fluid.parts or check.fail "the fluid was released"
end

local function configure(fluid, options)
  local values = settings.change(options, fluid.settings)
  local grid = settings.grid(values)
  fluid.parts = parts.fit(grid, values.color_high_precision, fluid.parts)
  fluid.settings, fluid.grid = values, grid
  fluid.parts.dye:set_wrap(grid.wraps and "repeat" or "clamp")
  return fluid
end

---Changes the named settings, and keeps the others. A new resolution keeps the flow and the dye;
---a new extent stretches them.
---@param options mote.FluidOptions
---@return mote.Fluid self
function Fluid:set(options)
  use(self)
  return configure(self, check.table(options, "options"))
end

---Reads a setting.
---@param name string
---@return any
function Fluid:get(name)
  use(self)
  return settings.get(self.settings, name)
end

---Lets the balls push and colour the fluid, and then moves it on.
---@param dt number seconds; 0 changes nothing
---@param balls mote.Particles? with `position` and `velocity`, and perhaps `color` and `size`
function Fluid:step(dt, balls)
  use(self)
  check.not_negative(dt, "dt")
  if balls ~= nil then Balls.check(balls, "the balls") end
  step(self, dt, balls)
end

---Stills the fluid, and takes out its dye.
function Fluid:clear()
  local held = use(self)
  held.velocity.current:clear()
  held.dye.current:clear()
  step(self, 0)
end

---The values for a kernel or a material that includes "mote/fluid.glsl". They hold until the next
---`step` or `set`.
---@param others mote.Uniforms? more values, to pass along with them
---@return mote.Uniforms
function Fluid:uniforms(others)
  local held = use(self)
  local uniforms = {
    fluid_velocity_texture = held.velocity.current,
    fluid_dye_texture = held.dye.current,
    fluid_extent = mote.vec2(self.grid.extent),
    fluid_wraps = self.grid.wraps,
    fluid_dt = self.dt,
  }
  return joined(uniforms, check.table(others or {}, "the uniforms"))
end

---The flow and the dye at a point in the world. It waits for the GPU.
---@param x number
---@param y number
---@return mote.vec2 velocity in world units a second
---@return mote.vec4 dye the colour that it shows over black, and how much it hides
function Fluid:sample(x, y)
  use(self)
  return measure.sample(self:uniforms { point = { check_place(x, "x"), check_place(y, "y") } })
end

---Measures the last step. It waits for the GPU, and costs nothing unless it is called.
---@return mote.FluidStats
function Fluid:stats()
  use(self)
  return measure.stats(self)
end

---One of its textures, until the next `step` or `set`. Writing to the dye or the velocity changes
---the fluid.
---@param name "dye"|"velocity"|"pressure"|"divergence_before"|"ball_velocity"|"ball_color"
---@return mote.Texture
function Fluid:texture(name)
  return view.texture(use(self), check_texture(name, "texture"))
end

---@class mote.FluidDrawOptions
---@field view string? "dye" by default; or "divergence", or a name that `fluid:texture` takes.
---@field gain number? Multiplies what is shown. 1 by default.
---@field material mote.Material? Draws in place of a view. It must include "mote/fluid.glsl".

local DRAW_OPTIONS =
  { view = check_view, gain = check.not_negative, material = check.object "material" }

---Draws it over its extent in the world, or after `g:screen()` over the whole screen.
---@param g mote.Graphics
---@param options mote.FluidDrawOptions?
function Fluid:draw(g, options)
  use(self)
  check_g(g, "what it is drawn with")
  view.draw(self, g, check.options(options, DRAW_OPTIONS, { view = "dye", gain = 1 }))
end

---Draws `fluid:stats()` on a panel, after `g:screen()`. Like that call, it waits for the GPU.
---@param g mote.Graphics
---@param x number? of the panel's left edge; 12 by default
---@param y number? of its top; 12 by default
function Fluid:draw_stats(g, x, y)
  use(self)
  if not check_g(g, "what it is drawn with"):is_screen() then
    check.fail "a fluid's statistics are drawn on the screen: call g:screen() first"
  end
  view.draw_stats(self:stats(), g, check.finite(x or 12, "x"), check.finite(y or 12, "y"))
end

---Frees it at once.
function Fluid:release()
  if check_self(self, "self (call methods with ':')").parts then parts.release(self.parts) end
  self.parts = nil
end

metatable.__close = Fluid.release

---@param options mote.FluidOptions?
---@return mote.Fluid
local function new(options)
  return configure(setmetatable({ dt = 0, velocity_gain = 0 }, metatable), options)
end

return { new = new }
