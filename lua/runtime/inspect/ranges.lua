-- Sums up a particle set on the GPU, so that only ten words an attribute are read back.

local check = require "mote.check"
local compute = require "mote.compute"
local core = require "runtime.core"

local RUN_LENGTH = 256 -- slots for each invocation
local WORDS = 10 -- of each attribute, as shaders/inspect/range.glsl lays them out
local SIGN, ALL = 0x80000000, 0xffffffff
local VARIANTS = { int = "INTS", uint = "UINTS" }

local function kernel_for(element_type)
  return compute.kernel("inspect/range.glsl", VARIANTS[element_type] or "FLOATS")
end

local function width_of(element_type)
  return (select(2, compute.describe(element_type)))
end

local function value_of(key, element_type)
  if element_type == "uint" then return key end
  if element_type == "int" then return key - SIGN end
  return (string.unpack("f", string.pack("I4", key ~ (key >= SIGN and SIGN or ALL))))
end

local function add_range(attribute, words)
  local least, most = {}, {}
  for i = 1, width_of(attribute.type) do
    local is_seen = words[i] ~= 0 or words[4 + i] ~= 0
    least[i] = is_seen and value_of(words[4 + i] ~ ALL, attribute.type) or 0 / 0
    most[i] = is_seen and value_of(words[i], attribute.type) or 0 / 0
  end
  attribute.least, attribute.most, attribute.nans = least, most, words[9]
end

-- Looking must not change what `random()` gives the script's next kernel.
local function dispatch_unseen(kernel, count, uniforms)
  local seed, dispatches = core.get_random()
  kernel:dispatch(count, uniforms)
  core.set_random(seed, dispatches)
end

---@param set mote.Particles
---@return mote.SetReport report with no name
return function(set)
  local types = set:attributes()
  local names = check.sorted_keys(types)
  local report = { particles = set, capacity = #set, alive = #set, bytes = 0, attributes = {} }
  local totals <close> = mote.buffer("uint", WORDS * #names)
  local dead = types.dead and set:buffer "dead"
  local no_dead <close> = mote.buffer("float", 1)
  for i, name in ipairs(names) do
    dispatch_unseen(kernel_for(types[name]), (#set + RUN_LENGTH - 1) // RUN_LENGTH, {
      values = set:buffer(name),
      dead = dead or no_dead,
      has_dead = dead ~= nil,
      slots = #set,
      run_length = RUN_LENGTH,
      first = (i - 1) * WORDS,
      totals = totals,
    })
  end

  local all_words = totals:read()
  for i, name in ipairs(names) do
    local words = table.move(all_words, (i - 1) * WORDS + 1, i * WORDS, 1, {})
    report.attributes[i] = { name = name, type = types[name] }
    add_range(report.attributes[i], words)
    report.alive, report.bytes = words[10], report.bytes + 4 * width_of(types[name]) * #set
  end
  return report
end
