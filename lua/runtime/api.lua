-- The functions of `mote` that are about the running script itself.

local Input = require "runtime.input"
local check = require "mote.check"
local checks = require "runtime.checks"
local core = require "runtime.core"
local current = require "runtime.current"
local run_up = require "runtime.run_up"

require "runtime.inspect"
require "runtime.run"
require "runtime.tweakables"

---@class mote.WindowOptions
---@field title string? The script's file name by default.
---@field size integer[]? Width and height; 900 by 700 by default. `--size` overrides it.
---@field samples integer? Samples a pixel, for smooth edges; 1 by default.

local WINDOW_OPTIONS = { title = check.string, size = checks.size, samples = check.whole(1, 64) }

---Sets up the window, or the picture of a headless run. Settings that are not named stay.
---@param options mote.WindowOptions
function mote.window(options)
  local sketch = current.sketch
  options = check.options(check.table(options, "options"), WINDOW_OPTIONS)
  if options.samples and options.samples ~= sketch.screen.samples then
    -- What the driver cannot do is refused at this line, and not in the next frame.
    mote.target { size = { 1, 1 }, samples = options.samples }:release()
    sketch.screen.samples = options.samples
  end
  if options.size then sketch:request_size(table.unpack(options.size)) end
  sketch.window.title = options.title or sketch.window.title
end

---The size of the window, in the units of the mouse. A HiDPI display has more pixels than that.
---@return integer width
---@return integer height
function mote.size()
  local screen = current.sketch.screen
  return screen.width, screen.height
end

---The number of this frame: 0 at the top level, 1 during the first update.
---@return integer
function mote.frame()
  return current.sketch.frame
end

---The script's clock: 0 at the top level, and later by `dt` before each update.
---@return number seconds
function mote.time()
  return current.sketch.time
end

---This frame's step, as `mote.update` and kernels get it; 1/60 at the top level.
---@return number seconds
function mote.dt()
  return current.sketch.dt
end

---The wall clock, from an arbitrary start, for timing things. Unlike `mote.time` it never repeats.
---@return number seconds
function mote.now()
  return core.now()
end

local check_status = check.whole(0, 255)

---Ends the run after this frame.
---@param status integer? the exit status; 0 by default
function mote.quit(status)
  local sketch = current.sketch
  status = status == nil and 0 or check_status(status, "the status")
  -- A failure is not undone by a later call.
  if (sketch.status or 0) == 0 then sketch.status = status end
end

---Calls `make(...)` once, and gives the same results for `key` from then on, until the extra
---arguments change. Tables compare by their contents, objects by identity.
---@generic T
---@param key string|number
---@param make fun(...): T
---@param ... any
---@return T
function mote.keep(key, make, ...)
  if type(key) ~= "string" and (type(key) ~= "number" or key ~= key) then
    check.reject(key, "the key", "a string or a number")
  end
  return current.sketch.kept:keep(key, check.callback(make, "what makes a kept value"), ...)
end

---The picture of the last finished frame.
---@return mote.Image
function mote.screenshot()
  return current.sketch:screenshot()
end

---What the last finished frame cost.
---@param into table? a table to fill, in place of a new one
---@return mote.Stats
function mote.stats(into)
  run_up.look_back(current.sketch.screen)
  return current.sketch.meter:stats(into ~= nil and check.table(into, "into"))
end

---Whether a key is held. "shift", "ctrl", "alt" and "gui" stand for either of the two.
---@param key mote.Key
---@return boolean
function mote.is_key_down(key)
  return current.sketch.input:is_key_down(Input.check_key(key, "the key"))
end

---Whether a mouse button is held.
---@param button mote.MouseButton? "left" by default
---@return boolean
function mote.is_mouse_down(button)
  return current.sketch.input:is_button_down(Input.check_button(button or "left", "the button"))
end

---Where the pointer is, from the top left of the window.
---@return number x
---@return number y
function mote.mouse()
  local input = current.sketch.input
  return input.x, input.y
end

---How far the wheel has turned since the last frame, in notches.
---@return number dy away from the user
---@return number dx to the right
function mote.wheel()
  local input = current.sketch.input
  return input.wheel_y, input.wheel_x
end

---The ray under the pointer, through the camera of the picture that the user is looking at.
---@return mote.vec3 origin
---@return mote.vec3 direction of length 1
function mote.mouse_ray()
  local sketch = current.sketch
  local input, screen = sketch.input, sketch.screen
  return mote.camera_ray(sketch.camera or {}, input.x, input.y, screen.width, screen.height)
end

---The camera of the last frame, where the mouse has orbited it to.
---@return mote.Camera? camera nil until a frame has been drawn
function mote.camera()
  local camera, copy = current.sketch.camera, {}
  for key, value in pairs(camera or copy) do
    copy[key] = type(value) == "table" and mote.vec3(value) or value
  end
  return camera and copy
end
