-- Where the modules of lua/overlay/ hook in. They are drawn over the picture in the window only,
-- and see input before the script does.

local current = require "runtime.current"

local overlays = {}

---@class runtime.Overlay
---@field name string? For the key that shows and hides it.
---@field hidden boolean? By that key.
---@field has_content (fun(sketch: runtime.Sketch): boolean)? Without this, it always has.
---@field draw fun(g: mote.Graphics, sketch: runtime.Sketch) In pixels.
---@field input (fun(event: runtime.Event, pointer: number[], sketch: runtime.Sketch): boolean)?
---@field box overlay.Box? Where it was last drawn.
---@field scroll number?

---@return runtime.Overlay[] list bottom first
local function all()
  return (require "overlay")
end

local pointer = { -1, -1 }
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
  return not overlay.hidden and (not overlay.has_content or overlay.has_content(sketch))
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
  g:screen()
  for _, overlay in ipairs(all()) do
    if is_visible(overlay, sketch) then overlays.attempt(sketch, overlay.draw, g, sketch) end
  end
end

---Gives an event to the overlays, top first. A release goes to hidden ones too, to end any drag.
---@param event runtime.Event
---@param sketch runtime.Sketch
---@return boolean taken
function overlays.offer(event, sketch)
  if event.kind:find "^mouse" then pointer[1], pointer[2] = event.x, event.y end
  local list = all()
  for i = #list, 1, -1 do
    local input = (event.kind == "mouse_up" or is_visible(list[i], sketch)) and list[i].input
    if input and overlays.attempt(sketch, input, event, pointer, sketch) then return true end
  end
  return false
end

---Shows an overlay, or hides it.
---@param name string
function overlays.toggle(name)
  for _, overlay in ipairs(all()) do
    if overlay.name == name then overlay.hidden = not overlay.hidden end
  end
end

return overlays
