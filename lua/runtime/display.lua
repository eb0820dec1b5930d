-- What the window shows.

local core = require "runtime.core"

---@class runtime.Display
local Display = {}
Display.__index = Display

---@return runtime.Display
function Display.new()
  return setmetatable({ width = 1, height = 1 }, Display)
end

---@param pixel_width integer
---@param pixel_height integer
function Display:resize(_, _, pixel_width, pixel_height)
  self.width, self.height = pixel_width, pixel_height
end

---@param sketch runtime.Sketch
function Display:show(sketch)
  local picture = sketch.screen:picture()
  if picture then core.present(picture, self.width, self.height) end
end

return Display
