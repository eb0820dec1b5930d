-- A ribbon behind each particle. Its path is noted at even ticks of time, whatever the frame rate,
-- and a material bends one strip along it.

local check = require "mote.check"
local compute = require "mote.compute"
local curves = require "mote.emitter.curves"
local values = require "mote.emitter.values"

local Ribbon = {}
Ribbon.__index = Ribbon

---A strip that faces the camera, along where a particle has been. It goes when the particle dies.
---@class mote.Ribbon
---@field duration number? The seconds of travel that it shows; 0.5 by default.
---@field points integer? How many places it remembers, from 2 to 1024; 16 by default.
---@field width mote.Curve? Times the particle's `size`, from head to tail; from 1 to 0 by default.
---@field color mote.Gradient? Times the particle's `color`, from head to tail; it fades by default.
---@field texture mote.Texture? With u from head to tail. Without one, its edges are soft.
---@field blend mote.BlendName|mote.BlendEquation|nil Additive by default.

local ROWS = { "width", "color" } -- as in shaders/emitter/ribbon_vertex.glsl

local function check_points(value, name)
  return values.count(check.range(2, 1024)(value, name), name)
end

local function check_blend(value)
  local material <close> = mote.material { blend = value }
  return material:get "blend"
end

local check_options = values.options(
  { duration = check.range(0.001, values.MOST), points = check_points, width = curves.number,
    color = curves.color, texture = check.object "texture", blend = check_blend },
  { duration = 0.5, points = 16, blend = "add", width = curves.number({ 1, 0 }, "width"),
    color = curves.color({ "#ffffff", "#ffffff00" }, "color") },
  "duration"
)

---A `mote.Ribbon`.
---@type mote.Checker
function Ribbon.check(value, name)
  return check_options(value == true and {} or value, name)
end

local function strip(points)
  local position, indices = {}, {}
  for joint = 0, points do
    table.insert(position, { joint, -1, 0 })
    table.insert(position, { joint, 1, 0 })
  end
  for first = 1, 2 * points, 2 do
    for _, corner in ipairs { 0, 2, 1, 1, 2, 3 } do table.insert(indices, first + corner) end
  end
  return mote.geometry { position = position, indices = indices }
end

---@param points integer
---@return table
function Ribbon.new(points)
  return setmetatable({
    points = points,
    newest = 0,
    since_newest = 0,
    is_blank = true,
    curves = curves.rows(ROWS),
    strip = strip(points),
    record = compute.kernel "emitter/ribbon_record.glsl",
    material = mote.material {
      unlit = true,
      cull = "none",
      vertex = '#include "emitter/ribbon_vertex.glsl"',
    },
  }, Ribbon)
end

---Takes on checked options with the same number of points.
---@param options table
function Ribbon:set(options)
  self.duration, self.interval = options.duration, options.duration / (self.points - 1)
  self.since_newest = math.min(self.since_newest, self.interval)
  self.curves:write(options)
  self.material:set {
    blend = options.blend,
    texture = options.texture or false,
    surface = not options.texture and '#include "emitter/ribbon_surface.glsl"',
  }
end

---Makes room for the paths of so many slots, and keeps those that it has.
---@param slots integer
function Ribbon:fit(slots)
  local old, size = self.history, slots * self.points
  if old and #old == size then return end
  local made, history = pcall(mote.buffer, "vec3", size)
  if not made then
    check.fail("ribbons of %d points behind %d particles are too many to hold", self.points, slots)
  end
  if old and #old < size then history:write(old) else self.is_blank = true end
  self.history = history
end

---Notes the paths of the step that a set has just taken.
---@param set mote.Particles
---@param dt number
function Ribbon:follow(set, dt)
  self:fit(#set)
  local waited = self.since_newest + dt
  local ticks = math.floor(math.min(waited / self.interval, self.points))
  self.since_newest = ticks == self.points and 0 or math.max(waited - ticks * self.interval, 0)
  self.newest = (self.newest + ticks) % self.points
  self.record:dispatch(#set, {
    history = self.history,
    positions = set:buffer "position",
    last_positions = set:buffer "last_position",
    ages = set:buffer "age",
    all_events = set:buffer "events",
    points = self.points,
    newest = self.newest,
    ticks = ticks,
    newest_time = dt - self.since_newest,
    interval = self.interval,
    starts_afresh = self.is_blank,
  })
  self.is_blank = false
end

---@param g mote.Graphics
---@param set mote.Particles
function Ribbon:draw(g, set)
  self:fit(#set)
  if self.is_blank then return end
  self.material:set {
    uniforms = {
      emitter_curves = self.curves.buffer,
      history = self.history,
      points = self.points,
      newest = self.newest,
      since_newest = self.since_newest,
      interval = self.interval,
      duration = self.duration,
      model = g:get_transform(),
    },
  }
  g:push()
  g:material(self.material)
  g:particles(set, self.strip)
  g:pop()
end

return Ribbon
