-- What the frame loop asks of the script that the command line named. src/script/script.h is the
-- other side of each function.

local Sketch = require "runtime.sketch"
local core = require "runtime.core"
local source = require "runtime.source"

local host = {}

local TEST_RUNNER = "lua/testing/main.lua"

local sketch

---@param path string? nil for the test runner
---@param args string[]
---@param width integer 0 leaves the size to the script
---@param height integer
---@param seed integer
---@param raster string
function host.start(path, args, width, height, seed, raster)
  sketch = Sketch.new {
    name = path or "mote test",
    folder = path and source.folder_of(path) or "",
    args = args,
    size = width > 0 and { width, height } or nil,
    seed = seed,
    raster = raster,
  }
  sketch:load(function(globals)
    if path then return source.load(path, globals) end
    return load(core.read_embedded(TEST_RUNNER), "@mote:" .. TEST_RUNNER, "t", globals)
  end)
end

---@return string title
---@return integer width
---@return integer height
---@return integer? status
function host.requests()
  local window = sketch.window
  return window.title, window.width, window.height, sketch.status
end

---@param kind string
---@param name string
---@param x number
---@param y number
function host.send(kind, name, x, y)
  sketch.input:send(kind, name, x, y)
end

---@param width integer
---@param height integer
---@param pixel_width integer
---@param pixel_height integer
function host.resize(width, height, pixel_width, pixel_height)
  if math.min(width, height, pixel_width, pixel_height) < 1 then return end -- minimised
  sketch.screen:resize(width, height, pixel_width, pixel_height)
  host.pixel_width, host.pixel_height = pixel_width, pixel_height
end

---@param dt number
function host.frame(dt)
  sketch:advance(dt)
end

function host.present()
  core.present(sketch.screen:picture(), host.pixel_width or 1, host.pixel_height or 1)
end

function host.end_frame()
  sketch:end_frame()
end

---@return string
function host.stats_json()
  return sketch.meter:json()
end

---@param path string from the working directory
function host.save_picture(path)
  sketch:screenshot():save(path)
end

return host
