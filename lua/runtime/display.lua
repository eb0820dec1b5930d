-- What the window shows: the sketch's picture, and any overlays on a copy of it.

local core = require "runtime.core"
local overlays = require "runtime.overlays"

---@class runtime.Display
---@field width integer In pixels.
---@field height integer
---@field scale number Pixels to a unit of the mouse.
local Display = {}
Display.__index = Display

local OVER_THE_PICTURE = { clear = false }

---@param has_overlays boolean
---@return runtime.Display
function Display.new(has_overlays)
  return setmetatable({ has_overlays = has_overlays, width = 1, height = 1, scale = 1 }, Display)
end

local function release_canvas(display)
  if not display.canvas then return end
  display.canvas:release()
  display.stretched:release()
  display.canvas, display.stretched = nil, nil
end

---@param width integer as the mouse counts it
---@param pixel_width integer
---@param pixel_height integer
function Display:resize(width, pixel_width, pixel_height)
  local scale = pixel_width / width
  if pixel_width ~= self.width or pixel_height ~= self.height or scale ~= self.scale then
    release_canvas(self)
  end
  self.width, self.height, self.scale = pixel_width, pixel_height, scale
end

-- The canvas is sRGB, so the picture's bytes go in as they are, and overlays blend in linear light.
local function compose(display, sketch, picture)
  if not display.canvas then
    local size = { display.width, display.height }
    display.stretched = mote.texture { size = size, format = "rgba8" }
    display.canvas =
      mote.target { size = size, format = "srgb8", depth = false, pixel_scale = display.scale }
  end
  if picture then core.copy_texture(display.stretched, picture) else display.stretched:clear() end
  core.copy_texture(display.canvas:texture(), display.stretched)
  display.canvas:draw(function(g) overlays.draw(g, sketch) end, OVER_THE_PICTURE)
  return display.canvas:texture()
end

---Fills the window's back buffer.
---@param sketch runtime.Sketch
function Display:show(sketch)
  local picture = sketch.screen:picture()
  if not picture or (self.has_overlays and overlays.any_visible(sketch)) then
    picture = overlays.attempt(sketch, compose, self, sketch, picture) or picture
  end
  if picture then core.present(picture, self.width, self.height) end
end

return Display
