-- `mote.inspect`: what the window's inspector shows, as data.

local check = require "mote.check"
local current = require "runtime.current"

---@class mote.AttributeReport
---@field name string As the set has it.
---@field type mote.ElementType Of its elements.
---@field least number[] Of each component, over the live particles; NaN if there is no number.
---@field most number[] Likewise.
---@field nans integer The live particles in which any component is NaN.

---@class mote.SetReport
---@field particles mote.Particles The set itself.
---@field name string? The key, variable or field that the script holds it in.
---@field capacity integer Its slots.
---@field alive integer Those that are not dead.
---@field bytes integer In its attributes.
---@field attributes mote.AttributeReport[] In the order of their names.

---@class mote.TextureReport
---@field name string? As for a set. Those that mote uses itself have none.
---@field width integer In texels.
---@field height integer Likewise.
---@field layers integer? Of an array, or the depth of a 3D texture.
---@field format mote.Format|"depth" How its texels are stored.
---@field bytes integer In its texels, without mipmaps.

---@class mote.Inspection
---@field sets mote.SetReport[] Oldest first.
---@field textures mote.TextureReport[] Likewise, with those of targets.
---@field batches mote.Batch[] The draws of the last frame.
---@field gpu_bytes integer In all buffers and textures, at the end of that frame.

local function texel_bytes(format)
  local channels, bits = format:match "^s?([rgba]+)(%d+)"
  return (format == "depth" or format == "srgb8") and 4 or #channels * tonumber(bits) // 8
end

local function texture_report(texture, name)
  local width, height, layers = texture:size()
  local report = { name = name, width = width, height = height, layers = layers }
  report.format = texture:format()
  report.bytes = width * height * (layers or 1) * texel_bytes(report.format)
  return report
end

-- A target's textures are among `mote.objects()` only once something has asked for them.
local function name_attachments(target, names)
  for number = 1, math.maxinteger do
    local exists, texture = pcall(target.texture, target, number)
    if not exists then break end
    local name = names[target] and (number == 1 and names[target] or names[target] .. " " .. number)
    names[texture] = names[texture] or name or false
  end
end

local function each_object(kind, visit)
  for _, object in ipairs(mote.objects()) do
    if check.name_of(object) == kind then visit(object) end
  end
end

---Looks into every particle set and texture that is in use. It waits for the GPU.
---@return mote.Inspection
function mote.inspect()
  local sketch = current.sketch
  collectgarbage()
  local names, shown = require "runtime.inspect.names"(sketch), sketch.screen.shown
  local report = { sets = {}, textures = {}, gpu_bytes = sketch.meter.last.gpu_bytes }
  report.batches = shown and shown.target:batches() or {}

  each_object("particle set", function(set)
    table.insert(report.sets, require "runtime.inspect.ranges"(set))
    report.sets[#report.sets].name = names[set]
  end)
  each_object("target", function(target) name_attachments(target, names) end)
  each_object("texture", function(texture)
    table.insert(report.textures, texture_report(texture, names[texture] or nil))
  end)
  return report
end
