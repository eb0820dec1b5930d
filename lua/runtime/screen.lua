-- Where a script's frames go: a linear target to draw into, and the finished sRGB picture.

local core = require "runtime.core"

---@class runtime.Screen
---@field width integer As scripts and the mouse count it.
---@field height integer
---@field pixel_width integer Larger on a HiDPI display.
---@field pixel_height integer
---@field samples integer
---@field supersample integer Texels of the target along each side of a pixel.
---@field transparent boolean?
---@field unseen boolean? Nobody wants the next picture; see run_up.lua.
---@field unrendered boolean? So the last was not made.
local Screen = {}
Screen.__index = Screen

---@param width integer
---@param height integer
---@param supersample integer?
---@param transparent boolean?
---@return runtime.Screen
function Screen.new(width, height, supersample, transparent)
  local screen = setmetatable({ samples = 1, supersample = supersample or 1 }, Screen)
  screen.transparent = transparent
  screen:resize(width, height)
  return screen
end

---Takes effect in the next frame.
---@param width integer
---@param height integer
---@param pixel_width integer? the same by default
---@param pixel_height integer?
function Screen:resize(width, height, pixel_width, pixel_height)
  self.width, self.height = width, height
  self.pixel_width, self.pixel_height = pixel_width or width, pixel_height or height
end

---The size and samples, for `apply`.
---@return table
function Screen:settings()
  return { self.width, self.height, self.pixel_width, self.pixel_height, samples = self.samples }
end

---@param settings table
function Screen:apply(settings)
  self:resize(table.unpack(settings))
  self.samples = settings.samples
end

local SUPERSAMPLED = "; --supersample has multiplied the size"

local function release(surface)
  if not surface then return end
  surface.target:release()
  surface.picture:release()
end

local function fits(surface, screen)
  return surface
    and surface.width == screen.pixel_width
    and surface.height == screen.pixel_height
    and surface.samples == screen.samples
    and surface.scale == screen.pixel_width / screen.width
end

local function new_surface(screen)
  local width, height, samples = screen.pixel_width, screen.pixel_height, screen.samples
  local size, scale = { width, height }, width / screen.width
  local made, target = pcall(mote.target, {
    size = { width * screen.supersample, height * screen.supersample },
    format = "rgba16f",
    depth = true,
    samples = samples,
    pixel_scale = scale * screen.supersample,
  })
  if not made then error(target .. (screen.supersample > 1 and SUPERSAMPLED or ""), 0) end
  return {
    width = width,
    height = height,
    samples = samples,
    scale = scale,
    target = target,
    linear = target:texture(),
    picture = mote.texture { size = size, format = "rgba8" },
  }
end

---Renders what `draw` records. If it raises, the last picture stays, even one of another size.
---@param draw fun(g: mote.Graphics)
function Screen:render(draw)
  if not fits(self.next, self) then
    if self.next ~= self.shown then release(self.next) end
    self.next = nil -- in case the new one cannot be made
    self.next = new_surface(self)
  end
  local surface = self.next
  local render = self.unseen and core.rehearse or surface.target.draw
  self.unrendered = render(surface.target, draw)
  if not self.unrendered then core.develop(surface.linear, surface.picture, self.transparent) end
  if self.shown ~= surface then release(self.shown) end
  self.shown = surface
end

---The last finished picture.
---@return mote.Texture? picture nil before the first frame
function Screen:picture()
  return self.shown and self.shown.picture
end

---Frees the GPU memory at once.
function Screen:release()
  if self.next ~= self.shown then release(self.next) end
  release(self.shown)
  self.next, self.shown = nil, nil
end

return Screen
