-- Runs an example small, and compares its picture with images/NAME.png.
--
-- To make a reference: `mote test --update FILE`, and look at it before you commit it.
-- luacheck: read globals expect

local example = {}

example.FOLDER = "../../../examples/"

local SIZE, BLOCK = { 180, 140 }, 2

---Starts examples/NAME.lua.
---@param name string
---@param options table? as for `mote.run`
---@return mote.Run
function example.run(name, options)
  options = options or {}
  options.size = options.size or SIZE
  return mote.run(example.FOLDER .. name .. ".lua", options)
end

-- Drivers disagree on which pixel a tiny thing lands in, but not on the average of a few.
local function shrink(image)
  local width, height = image:size()
  local pixels = {}
  for top = 0, height - BLOCK, BLOCK do
    for left = 0, width - BLOCK, BLOCK do
      local sum = mote.vec4()
      for i = 0, BLOCK * BLOCK - 1 do
        sum = sum + mote.vec4(image:pixel(left + i % BLOCK, top + i // BLOCK))
      end
      table.insert(pixels, sum / (BLOCK * BLOCK))
    end
  end
  local size = { width // BLOCK, height // BLOCK }
  local texture <close> = mote.texture { size = size, pixels = pixels, format = "rgba8" }
  return texture:read()
end

---The run's last frame must look like images/NAME.png, which must not be nearly blank.
---@param run mote.Run
---@param name string
function example.expect_picture(run, name)
  expect(shrink(run:screenshot()))
    :to_cover(0.08, 1)
    :to_match_image("images/" .. name .. ".png", { tolerance = 0.08, outliers = 0.02 })
end

return example
