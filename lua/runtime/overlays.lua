-- Where the modules of lua/overlay/ hook in. They are drawn over the picture in the window only,
-- and see input before the script does.

local core = require "runtime.core"
local current = require "runtime.current"

local overlays = {}

---Each field is optional.
---@class runtime.Overlay
---@field visible fun(sketch: runtime.Sketch): boolean
---@field draw fun(g: mote.Graphics, sketch: runtime.Sketch)
---@field input fun(event: runtime.Event, sketch: runtime.Sketch): boolean? True takes the event.
---@field reload fun(sketch: runtime.Sketch, phase: "begin"|"commit"|"rollback")

---@return runtime.Overlay[] list bottom first
local function all()
  return core.read_embedded "lua/overlay/init.lua" and require "overlay" or {}
end

local last_fault

---Calls `body` as part of `sketch`. A fault in an overlay is told, and does not cost the user their
---running script.
---@param sketch runtime.Sketch
---@param body function
---@param ... any
---@return any result nil after a fault
function overlays.attempt(sketch, body, ...)
  local good, result = pcall(current.call, sketch, body, ...)
  if good then return result end
  local fault = ("mote: an overlay failed: %s\n"):format(result)
  if fault ~= last_fault then io.stderr:write(fault) end
  last_fault = fault
end

local function is_visible(overlay, sketch)
  return overlay.draw and (not overlay.visible or overlay.visible(sketch))
end

---@param sketch runtime.Sketch
---@return boolean
function overlays.any_visible(sketch)
  for _, overlay in ipairs(all()) do
    if is_visible(overlay, sketch) then return true end
  end
  return false
end

---@param g mote.Graphics
---@param sketch runtime.Sketch
function overlays.draw(g, sketch)
  for _, overlay in ipairs(all()) do
    if is_visible(overlay, sketch) then
      g:push()
      overlay.draw(g, sketch)
      g:pop()
    end
  end
end

---@param event runtime.Event
---@param sketch runtime.Sketch
---@return boolean taken
function overlays.offer(event, sketch)
  local list = all()
  for i = #list, 1, -1 do
    local input = list[i].input
    if input and overlays.attempt(sketch, input, event, sketch) then return true end
  end
  return false
end

---@param sketch runtime.Sketch
---@param phase "begin"|"commit"|"rollback"
function overlays.tell_of_reload(sketch, phase)
  for _, overlay in ipairs(all()) do
    if overlay.reload then overlay.reload(sketch, phase) end
  end
end

return overlays
