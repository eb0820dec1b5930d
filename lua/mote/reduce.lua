-- The least, greatest, sum and mean of an attribute, over the live particles of a set.

local check = require "mote.check"
local compute = require "mote.compute"

local RUN_LENGTH = 256
local SUMMARY_WORDS = 32 -- see shaders/stock/summary.glsl
local LEAST, GREATEST, SUM, MEAN = 1, 2, 3, 4

local check_set, check_buffer = check.object "particle set", check.object "buffer"

-- Gives a buffer that holds one summary.
local function summarize(set, values)
  local texels = compute.describe(values:type()).texels
  local kernel = compute.kernel("stock/summarize.glsl", "TEXELS " .. texels)
  local uniforms, count = compute.with_dead(set, { values = values }), #values
  for level = 1, math.maxinteger do
    local runs = math.max(math.ceil(count / RUN_LENGTH), 1)
    local summaries = compute.scratch(set, "summaries " .. level, "uint", runs * SUMMARY_WORDS)
    uniforms.summaries, uniforms.count, uniforms.run_length = summaries, count, RUN_LENGTH
    kernel:dispatch(runs, uniforms)
    if runs == 1 then return summaries end
    kernel, uniforms, count = compute.kernel "stock/summarize.glsl", { below = summaries }, runs
  end
end

local function read_parts(summary, element_type, parts)
  local glsl, width = compute.describe(element_type)
  local numbers, results = { ("d"):rep(16):unpack(summary:bytes()) }, {}
  local count = numbers[13]
  for i, part in ipairs(parts) do
    local first = 4 * (math.min(part, SUM) - 1)
    local value = width == 1 and numbers[first + 1]
      or mote[element_type](table.unpack(numbers, first + 1, first + width))
    if part == MEAN then
      value = value / count
    elseif glsl.scalar ~= "float" then
      value = math.tointeger(value)
    end
    results[i] = (count > 0 or part == SUM) and value or nil
  end
  return table.unpack(results, 1, #parts)
end

local function write_parts(summary, into, parts)
  local glsl, width = compute.describe(into:type())
  local kernel = compute.kernel("stock/summary_part.glsl", "SCALAR " .. glsl.scalar,
    ("LEAST %.17elf"):format(glsl.limits[1]), ("GREATEST %.17elf"):format(glsl.limits[2]))
  for i, part in ipairs(parts) do
    local first = (i - 1) * width
    kernel:dispatch(width, { whole = summary, results = into, part = part, first = first })
  end
end

local function reduce(set, name, into, ...)
  local values, parts = check_set(set, "the set"):buffer(name), { ... }
  if into == nil then return read_parts(summarize(set, values), values:type(), parts) end
  if check_buffer(into, "into"):type() ~= values:type() or #into < #parts then
    local wrong = "into must be a buffer of %d %s or more, not of %d %s"
    check.fail(wrong, #parts, values:type(), #into, into:type())
  end
  write_parts(summarize(set, values), into, parts)
end

---The least of an attribute among the live particles, component by component. It waits for the GPU,
---unless it is given a buffer for the result. Values that are not finite are left out.
---@param name string
---@param into mote.Buffer? of the attribute's type; it gets zero if there are no values
---@return number|mote.Vector|nil least nil with `into`, or if there are no values
function mote.Particles:min(name, into)
  return reduce(self, name, into, LEAST)
end

---The greatest of an attribute, in the manner of `min`.
---@param name string
---@param into mote.Buffer?
---@return number|mote.Vector|nil
function mote.Particles:max(name, into)
  return reduce(self, name, into, GREATEST)
end

---The sum of an attribute, in the manner of `min`. That of no values is zero.
---@param name string
---@param into mote.Buffer?
---@return number|mote.Vector|nil
function mote.Particles:sum(name, into)
  return reduce(self, name, into, SUM)
end

---The mean of an attribute, in the manner of `min`.
---@param name string
---@param into mote.Buffer?
---@return number|mote.Vector|nil
function mote.Particles:mean(name, into)
  return reduce(self, name, into, MEAN)
end

---Both `min` and `max`, for the cost of one.
---@param name string? "position" by default
---@param into mote.Buffer? of two elements
---@return number|mote.Vector|nil least
---@return number|mote.Vector|nil greatest
function mote.Particles:bounds(name, into)
  return reduce(self, name == nil and "position" or name, into, LEAST, GREATEST)
end
