-- Curves and gradients, baked into rows of samples, so that changing one compiles nothing.
-- shaders/emitter/curves.glsl is its twin.

local check = require "mote.check"
local values = require "mote.emitter.values"

local curves = {}

---Numbers spaced evenly from 0 to 1, a list of `{ place, number }`, or a function of the place.
---@alias mote.Curve number|number[]|number[][]|function

---Colours spaced evenly from 0 to 1, a list of `{ place, colour }`, or a function of the place.
---@alias mote.Gradient mote.ColorLike|table|function

-- 240 divides by many numbers, so most stops fall exactly on a sample.
local INTERVALS = 240

local function read_number(value, name)
  return { values.number(value, name), 0, 0, 0 }
end

local function read_color(value, name)
  local valid, color = pcall(mote.color, value)
  if not valid then
    check.reject(value, name, 'made of colours: {r, g, b[, a]} or "#rrggbb[aa]"')
  end
  for i = 1, 4 do values.number(color[i], "each channel of " .. name) end
  return color
end

local function read_stops(list, name, read, check_place)
  local stops, placed = {}, type(list[1]) == "table" and #list[1] == 2
  for i, entry in ipairs(list) do
    local place, value = (i - 1) / math.max(#list - 1, 1), entry
    if placed then
      if type(entry) ~= "table" or #entry ~= 2 then
        check.reject(entry, "each stop of " .. name, "{ place, value }, like the first")
      end
      place, value = check_place(entry[1], "each place in " .. name), entry[2]
    end
    if i > 1 and place < stops[i - 1].place then check.fail("the places in %s must rise", name) end
    stops[i] = { place = place, value = read(value, name) }
  end
  return stops
end

-- It is asked for rising places.
local function follower_of(stops)
  local passed = 1
  return function(place)
    while stops[passed + 1] and stops[passed + 1].place <= place do passed = passed + 1 end
    local from, to = stops[passed], stops[passed + 1]
    if not to or place <= from.place then return from.value end
    local share, between = (place - from.place) / (to.place - from.place), {}
    for i = 1, 4 do between[i] = from.value[i] + (to.value[i] - from.value[i]) * share end
    return between
  end
end

local function pack(sample)
  return string.pack("ffff", sample[1], sample[2], sample[3], sample[4])
end

local function bake(sample_at, top)
  local samples = {}
  for i = 0, INTERVALS do samples[i + 1] = pack(sample_at(top * i / INTERVALS)) end
  return { samples = table.concat(samples), top = top }
end

local function checker(read, check_place)
  return function(value, name)
    if type(value) == "function" then
      return bake(function(place) return read(value(place), "the results of " .. name) end, 1)
    end
    local is_one = type(value) ~= "table" or #value == 0
    if is_one or read == read_color and type(value[1]) == "number" then
      return { samples = pack(read(value, name)):rep(INTERVALS + 1), top = 1 }
    end
    local stops = read_stops(value, name, read, check_place)
    local last = stops[#stops].place
    return bake(follower_of(stops), check_place ~= values.share and last > 0 and last or 1)
  end
end

---A `mote.Curve`.
---@type mote.Checker
curves.number = checker(read_number, values.share)
---A `mote.Gradient`.
---@type mote.Checker
curves.color = checker(read_color, values.share)
---A gradient whose places run from 0 to any `top`.
---@type mote.Checker
curves.open_color = checker(read_color, values.amount)

---Curves on the GPU.
---@class emitter.Rows
local Rows = {}
Rows.__index = Rows

---A buffer with a row for each of `names`.
---@param names string[]
---@return emitter.Rows
function curves.rows(names)
  local buffer = mote.buffer("vec4", #names * (INTERVALS + 1))
  return setmetatable({ names = names, buffer = buffer, written = {} }, Rows)
end

---Uploads the curves of those names that have changed.
---@param settings table
function Rows:write(settings)
  for row, name in ipairs(self.names) do
    local samples = settings[name] and settings[name].samples
    if samples and samples ~= self.written[row] then
      self.buffer:write(samples, (row - 1) * (INTERVALS + 1) + 1)
      self.written[row] = samples
    end
  end
end

return curves
