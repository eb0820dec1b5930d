-- Trails: the ribbon that two moving points sweep. Lua keeps a ring of samples, and each span
-- between two of them is an instance of one small grid, which the GPU bends along the spline.

local check = require "mote.check"
local common = require "mote.scene.common"

---The ribbon that two points leave behind them, as the ends of a blade do.
---@class mote.Trail
local Trail = {}
local metatable, use, release = common.class("trail", Trail, { "points", "material" })

---@class mote.TrailOptions
---@field duration number? The seconds in which it fades away; 0.3 by default.
---@field spacing number? How far either point moves between samples; 0.1 by default.
---@field segments integer? Straight steps along the spline between samples, up to 64; 8 by default.
---@field color mote.ColorLike|mote.ColorLike[]|nil Or up to 16, from new to old. White by default.
---@field texture mote.Texture|false|nil Its left edge is the newest, and its top is at the tip.
---@field fade number? Alpha is the share of its time that is left, to this power; 1 by default.
---@field blend mote.BlendName|mote.BlendEquation|nil Add by default.
---@field capacity integer? The most samples, after which the oldest go early; 1024 by default.

local MOST_COLORS = 16 -- as in shaders/scene/trail_surface.glsl
local ROWS = 4 -- across the ribbon; with one, its triangles would show as kinks in the texture

local function check_colors(value, name)
  local is_list = type(value) == "table" and value[1] ~= nil and type(value[1]) ~= "number"
  local colors = {}
  for i, color in ipairs(is_list and value or { value }) do
    colors[i] = common.color(color, name)
  end
  if #colors > MOST_COLORS then check.reject(value, name, MOST_COLORS .. " colours at most") end
  return colors
end

local OPTIONS = {
  duration = check.positive,
  spacing = check.not_negative,
  segments = check.whole(1, 64),
  color = check_colors,
  texture = check.or_false(common.texture),
  fade = common.not_negative,
  blend = function(value) return value end, -- the material checks it
  capacity = check.whole(4, 1 << 16),
}
local DEFAULTS = {
  duration = 0.3, spacing = 0.1, segments = 8, color = { { 1, 1, 1, 1 } }, texture = false,
  fade = 1, blend = "add", capacity = 1024,
}

local grids = {}

local function grid(segments)
  grids[segments] = grids[segments] or mote.plane(1, 1, segments, ROWS)
  return grids[segments]
end

local function configure(trail, options)
  trail.material:set {
    texture = options.texture,
    blend = options.blend,
    uniforms = { colors = options.color, color_count = #options.color, fade = options.fade },
  }
  if not trail.options or options.capacity ~= trail.options.capacity then
    trail.points = mote.buffer("vec3", 2 * options.capacity)
    trail.material:set { uniforms = { points = trail.points } }
    trail:clear()
  end
  trail.options = options
  return trail
end

local function new(options)
  options = check.options(options, OPTIONS, DEFAULTS)
  local material = mote.material {
    unlit = true,
    cull = "none",
    cast_shadows = false,
    vertex = '#include "scene/trail_vertex.glsl"',
    surface = '#include "scene/trail_surface.glsl"',
  }
  return configure(setmetatable({ material = material, time = 0 }, metatable), options)
end

---Changes the named options, and keeps the others. A new `capacity` clears it.
---@param options mote.TrailOptions
---@return mote.Trail self
function Trail:set(options)
  use(self)
  return configure(self, check.options(check.table(options, "options"), OPTIONS, self.options))
end

---Reads an option.
---@param name string
---@return any
function Trail:get(name)
  use(self)
  return common.option(self.options, OPTIONS, name)
end

---Removes all of it at once.
function Trail:clear()
  use(self)
  self.samples, self.first, self.last, self.ends = {}, 0, -1, nil
end

local function drop_oldest(trail)
  trail.samples[trail.first], trail.first = nil, trail.first + 1
end

-- Two samples outstay their time: one ends the last span that shows, and one bends it.
local function drop_expired(trail)
  local samples, limit = trail.samples, trail.time - trail.options.duration
  while trail.first <= trail.last
    and samples[math.min(trail.first + 2, trail.last)].time <= limit do
    drop_oldest(trail)
  end
end

-- The newest sample follows the points until it is `spacing` from the one before.
local function record(trail, ends, time, is_joined)
  local samples, options = trail.samples, trail.options
  local newest = is_joined and samples[trail.last]
  local follows = newest and newest.is_joined
    and common.furthest_move(samples[trail.last - 1].ends, newest.ends) < options.spacing
  if not follows then trail.last = trail.last + 1 end
  if trail.last - trail.first >= options.capacity then drop_oldest(trail) end
  samples[trail.last] = { ends = ends, time = time, is_joined = is_joined }
  trail.points:write(ends, 2 * (trail.last % options.capacity) + 1)
end

---Ages it, and sweeps it on to two points. Without them it only fades, and the next two start a
---new ribbon.
---@param dt number seconds
---@param base mote.VectorLike?
---@param tip mote.VectorLike?
function Trail:update(dt, base, tip)
  use(self)
  common.not_negative(dt, "dt")
  local before, ends = self.ends, nil
  if base ~= nil or tip ~= nil then
    ends = table.move(common.point(tip, "the tip"), 1, 3, 4, common.point(base, "the base"))
  end
  self.time, self.ends = self.time + dt, ends
  drop_expired(self)
  if not ends or before and common.furthest_move(before, ends) == 0 then return end
  if before and self.first > self.last then record(self, before, self.time - dt, false) end
  record(self, ends, self.time, before ~= nil)
end

---Draws it under the current transform and fill.
---@param g mote.Graphics
function Trail:draw(g)
  use(self)
  common.check_g(g, "what it is drawn with")
  if self.first >= self.last then return end
  local samples, options = self.samples, self.options
  local function age(sample) return math.min((self.time - sample.time) / options.duration, 1e6) end
  local function is_joined(index)
    return index > self.first and index <= self.last and samples[index].is_joined
  end

  -- Transparent draws are ordered by where they are, so the spans go to the blade, and then back.
  local origin, span = table.move(samples[self.last].ends, 1, 3, 1, {}), grid(options.segments)
  g:push()
  g:translate(origin)
  g:material(self.material:set { uniforms = { origin = origin } })
  for to = self.first + 1, self.last do
    if is_joined(to) and age(samples[to]) < 1 then
      local neighbors = (is_joined(to - 1) and 1 or 0) | (is_joined(to + 1) and 2 or 0)
      g:draw(span, (to - 1) % options.capacity, neighbors, age(samples[to - 1]), age(samples[to]))
    end
  end
  g:pop()
end

---Frees it at once.
function Trail:release()
  release(self)
end

return new
