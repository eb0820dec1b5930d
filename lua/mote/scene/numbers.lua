-- Floating numbers. Each is one particle, whose digits the GPU works out from its `value`.

local check = require "mote.check"
local common = require "mote.scene.common"
local compute = require "mote.compute"
local digits = require "mote.scene.digits"

---Numbers that rise and fade, facing the camera. They are one draw, however many there are.
---@class mote.Numbers
local Numbers = {}
local metatable, use, release = common.class("set of numbers", Numbers, { "ring", "material" })

---@class mote.NumbersOptions
---@field capacity integer? The most at once, after which the oldest go early; 4096 by default.
---@field units "world"|"pixels"|nil Of `size` and `rise`; world by default.
---@field size number? The height of a cell of the atlas, or an em; 0.5 by default, or 24 pixels.
---@field rise number? How far up the picture each goes, slowing; twice `size` by default.
---@field lifetime number? In seconds; 1 by default.
---@field fade number? The share of its life, at the end, in which each fades; 0.5 by default.
---@field pop number? The share by which each is larger as it appears; 0 by default.
---@field color mote.ColorLike? White by default.
---@field plus boolean? Puts a + before those above 0.
---@field font mote.Font? `mote.font()` by default.
---@field outline_color mote.ColorLike|false|nil Of a border round the digits; black by default.
---@field atlas mote.Texture|false|nil In place of the font: one row of equally wide cells.
---@field characters string? What its cells show: "0123456789" by default, and perhaps - and +.
---@field depth_test boolean? True lets nearer things hide them.
---@field sort boolean? False saves sorting them from back to front.

---@class mote.NumberOptions
---@field color mote.ColorLike? In place of the set's.
---@field size number? Multiplies the set's.
---@field lifetime number? In place of the set's.
---@field velocity mote.VectorLike? It drifts at this, as well as rising.

local LONGEST = #"-2147483647"
local LARGEST = 0x7fffffff
local STILL = { 0, 0, 0 }
local ATTRIBUTES =
  { "position", "velocity", "color", "size", "age", "lifetime", "dead", value = "int" }

local OPTIONS = {
  capacity = check.whole(1, 1 << 22),
  units = check.choice { "world", "pixels" },
  size = common.positive,
  rise = common.float(check.finite),
  lifetime = common.positive,
  fade = check.range(0, 1),
  pop = common.not_negative,
  color = common.color,
  plus = check.boolean,
  font = check.object "font",
  outline_color = check.or_false(common.color),
  atlas = check.or_false(common.texture),
  characters = digits.check_characters,
  depth_test = check.boolean,
  sort = check.boolean,
}
local DEFAULTS = {
  capacity = 4096, units = "world", lifetime = 1, fade = 0.5, pop = 0, color = { 1, 1, 1, 1 },
  plus = false, outline_color = { 0, 0, 0, 1 }, characters = "0123456789", depth_test = false,
  sort = true,
}
local NUMBER_OPTIONS = {
  color = common.color, size = common.positive, lifetime = common.positive, velocity = common.point,
}

local check_particles = check.object "particle set"

local function lacks(options, sign)
  return options.atlas and not options.characters:find(sign, 1, true)
end

local function paint(material, options)
  if options.plus and lacks(options, "+") then
    check.fail "plus needs a + among the atlas's characters"
  end
  local fields = options.atlas and digits.of_atlas(options.atlas, options.characters)
    or digits.of_font(options.font or mote.font(), options.outline_color)
  local uniforms, in_pixels = fields.uniforms, options.units == "pixels"
  uniforms.height = options.size or in_pixels and 24 or 0.5
  uniforms.rise = options.rise or 2 * uniforms.height
  uniforms.fade, uniforms.pop = options.fade, options.pop
  uniforms.in_pixels, uniforms.plus = in_pixels, options.plus
  fields.depth_test, fields.sort = options.depth_test, options.sort
  return material:set(fields)
end

local function new_queue()
  return { value = {}, position = {}, velocity = {}, color = {}, size = {}, lifetime = {} }
end

-- The numbers of a frame are emitted together: one upload for each attribute.
local function flush(numbers)
  local count = #numbers.queue.value
  if count == 0 then return end
  numbers.ring:emit(count, numbers.queue)
  numbers.queue = new_queue()
end

local function new(options)
  options = check.options(options, OPTIONS, DEFAULTS)
  local material = mote.material {
    unlit = true, blend = "alpha", cull = "none", fog = false,
    vertex = '#include "scene/number_vertex.glsl"',
  }
  return setmetatable({
    options = options,
    material = paint(material, options),
    ring = mote.particles { capacity = options.capacity, attributes = ATTRIBUTES },
    queue = new_queue(),
    longest = 1, -- in characters, with room for a sign
    seconds_left = 0, -- until the last has gone
  }, metatable)
end

---Changes the named options, and keeps the others.
---@param options mote.NumbersOptions
---@return mote.Numbers self
function Numbers:set(options)
  use(self)
  options = check.options(check.table(options, "options"), OPTIONS, self.options)
  paint(self.material, options)
  flush(self)
  if options.capacity ~= self.options.capacity then self.ring:resize(options.capacity) end
  self.options = options
  return self
end

---Reads an option. A `size` or `rise` that was never given is nil.
---@param name string
---@return any
function Numbers:get(name)
  use(self)
  return common.option(self.options, OPTIONS, name)
end

local check_value = check.range(-LARGEST, LARGEST)

---Starts a number.
---@param value number rounded to a whole one, of up to 2,147,483,647 either way
---@param position mote.VectorLike
---@param options mote.NumberOptions?
function Numbers:add(value, position, options)
  use(self)
  value = math.floor(check_value(value, "the value") + 0.5)
  position, options = common.point(position, "the position"), check.options(options, NUMBER_OPTIONS)
  if value < 0 and lacks(self.options, "-") then
    check.fail("%d needs a - among the atlas's characters", value)
  end
  if #self.queue.value >= #self.ring then flush(self) end
  local queue, lifetime = self.queue, options.lifetime or self.options.lifetime
  local at = #queue.value + 1
  queue.value[at], queue.position[at], queue.lifetime[at] = value, position, lifetime
  queue.color[at], queue.size[at] = options.color or self.options.color, options.size or 1
  queue.velocity[at] = options.velocity or STILL
  self.longest = math.max(self.longest, #tostring(math.abs(value)) + 1)
  self.seconds_left = math.max(self.seconds_left, lifetime)
end

---Ages the numbers, and ends those whose time is up.
---@param dt number seconds
function Numbers:update(dt)
  use(self)
  common.not_negative(dt, "dt")
  if self.seconds_left <= 0 then return end
  flush(self)
  self.seconds_left = self.seconds_left - dt
  self.ring:apply(compute.kernel "scene/number_age.glsl", { dt = dt })
  if self.seconds_left <= 0 then self:clear() end -- whatever rounding has left alive
end

---Removes all of them at once.
function Numbers:clear()
  use(self)
  self.queue = new_queue()
  self.ring:buffer("dead"):fill(1)
  if self.seconds_left < math.huge then self.seconds_left, self.longest = 0, 1 end
end

---Its particles, for a kernel to move or to emit. The number that each shows is the int `value`.
---@return mote.Particles
function Numbers:particles()
  use(self)
  flush(self)
  self.seconds_left, self.longest = math.huge, LONGEST -- Lua no longer knows what is in it
  return self.ring
end

---Draws them under the current transform and fill; or, in their style, the `value` of each particle
---of another set, which rises and fades if it has `age` and `lifetime`.
---@param g mote.Graphics
---@param particles mote.Particles?
function Numbers:draw(g, particles)
  use(self)
  common.check_g(g, "what it is drawn with")
  if particles ~= nil then
    check_particles(particles, "the particles"):buffer "value"
  elseif self.seconds_left <= 0 then
    return
  end
  flush(self)
  g:push()
  g:material(self.material)
  g:particles(particles or self.ring, digits.row(particles and LONGEST or self.longest))
  g:pop()
end

---Frees it at once.
function Numbers:release()
  release(self)
end

return new
