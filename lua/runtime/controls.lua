-- Shares out a window's input: first mote's own keys, then the overlays, then the script.

local keys = require "runtime.keys"
local overlays = require "runtime.overlays"

---@class runtime.Event
---@field kind "key_down"|"key_up"|"mouse_move"|"mouse_down"|"mouse_up"|"wheel"|"drop"
---@field name string Of the key, the button or the dropped file.
---@field x number
---@field y number
---@field repeated boolean

---@class runtime.Controls
local Controls = {}
Controls.__index = Controls

local PRESS_OF = { key_up = "key_down", mouse_up = "mouse_down" }

---@param session runtime.Session
---@return runtime.Controls
function Controls.new(session)
  local given = { key_down = {}, mouse_down = {} } -- the presses that the script has had
  return setmetatable({ session = session, given = given }, Controls)
end

local function act_on_key(controls, event)
  local held = controls.given.key_down
  local ctrl = held.left_ctrl or held.right_ctrl
  local entry = event.kind == "key_down" and keys.find(event.name, ctrl)
  if entry and (entry.repeats or not event.repeated) then
    if entry.overlay then overlays.toggle(entry.overlay) end
    if entry.action then controls.session[entry.action](controls.session) end
  end
  return entry
end

---@param event runtime.Event
function Controls:handle(event)
  local session, kind = self.session, event.kind
  if kind == "drop" then return session:open(event.name) end
  if act_on_key(self, event) then return end
  local taken = overlays.offer(event, session.sketch)
  if taken or kind ~= "mouse_move" or next(self.given.mouse_down) then session:touch() end

  -- A release goes to the script if the press did, whoever else wants it.
  local presses = self.given[PRESS_OF[kind]]
  if presses then taken, presses[event.name] = not presses[event.name], nil end
  if taken then return end
  if self.given[kind] then self.given[kind][event.name] = true end
  session.sketch.input:send(kind, event.name, event.x, event.y)
end

return Controls
