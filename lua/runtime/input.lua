-- The keyboard and mouse of one script. Events wait in a queue, whether a window or a test sent
-- them, and the start of a frame turns them into state, callbacks and moves of the orbit camera.

local check = require "mote.check"
local core = require "runtime.core"

---A key by what is printed on it, in lower case: "a", "1", "space", "left", "f1", "left_shift".
---@alias mote.Key string
---@alias mote.MouseButton "left"|"middle"|"right"|"back"|"forward"

---@class runtime.Input
---@field x number
---@field y number
---@field wheel_x number In this frame.
---@field wheel_y number
local Input = {}
Input.__index = Input

local KEYS = core.key_names()
local BUTTONS = { left = true, middle = true, right = true, back = true, forward = true }
local EITHER_SIDE = {}
for _, name in ipairs { "shift", "ctrl", "alt", "gui" } do
  KEYS[name], EITHER_SIDE[name] = true, { "left_" .. name, "right_" .. name }
end

---@type mote.Checker
function Input.check_key(key, name)
  local known = KEYS[check.string(key, name)] or (utf8.len(key) == 1 and not key:find "[%u%s]")
  if not known then check.unknown("key", key == " " and "space bar" or key, KEYS) end
  return key
end

---@type mote.Checker
function Input.check_button(button, name)
  if not BUTTONS[check.string(button, name)] then check.unknown("mouse button", button, BUTTONS) end
  return button
end

---@param orbit runtime.Orbit
---@return runtime.Input
function Input.new(orbit)
  local input = { orbit = orbit, queue = {}, keys = {}, buttons = {}, dragging = {} }
  input.x, input.y, input.wheel_x, input.wheel_y = 0.0, 0.0, 0.0, 0.0
  return setmetatable(input, Input)
end

---@param key mote.Key
---@return boolean
function Input:is_key_down(key)
  local keys, sides = self.keys, EITHER_SIDE[key]
  return keys[key] or (sides and (keys[sides[1]] or keys[sides[2]])) or false
end

---@param button mote.MouseButton
---@return boolean
function Input:is_button_down(button)
  return self.buttons[button] or false
end

local handlers = {}

function handlers.key_down(input, event, notify)
  local repeated = input.keys[event.name] or false
  input.keys[event.name] = true
  notify("key_pressed", event.name, repeated)
end

function handlers.key_up(input, event, notify)
  input.keys[event.name] = nil
  notify("key_released", event.name)
end

function handlers.mouse_move(input, event, notify)
  -- Until it is first seen, the pointer has nowhere to have moved from.
  local dx, dy = 0.0, 0.0
  if input.seen then dx, dy = event.x - input.x, event.y - input.y end
  input.x, input.y, input.seen = event.x, event.y, true
  local dragging = input.dragging
  if dragging.left and not input:is_key_down "shift" then
    input.orbit:turn(dx, dy)
  elseif dragging.left or dragging.right or dragging.middle then
    input.orbit:pan(dx, dy)
  end
  notify("mouse_moved", event.x, event.y, dx, dy)
end

function handlers.mouse_down(input, event, notify)
  input.x, input.y, input.seen = event.x or input.x, event.y or input.y, true
  input.buttons[event.name] = true
  input.dragging[event.name] = notify("mouse_pressed", input.x, input.y, event.name) ~= true
end

function handlers.mouse_up(input, event, notify)
  input.buttons[event.name], input.dragging[event.name] = nil, nil
  notify("mouse_released", input.x, input.y, event.name)
end

function handlers.wheel(input, event, notify)
  input.wheel_x, input.wheel_y = input.wheel_x + event.x, input.wheel_y + event.y
  if notify("wheel_moved", event.y, event.x) ~= true then input.orbit:zoom(event.y) end
end

---Queues an event for the next frame.
---@param kind "key_down"|"key_up"|"mouse_move"|"mouse_down"|"mouse_up"|"wheel"
---@param name string? of the key or button
---@param x number?
---@param y number?
function Input:send(kind, name, x, y)
  table.insert(self.queue, { kind = kind, name = name, x = x, y = y })
end

---Handles the waiting events, in order.
---@param notify fun(callback: string, ...): any
function Input:deliver(notify)
  self.wheel_x, self.wheel_y = 0.0, 0.0
  for _ = 1, #self.queue do
    local event = table.remove(self.queue, 1)
    handlers[event.kind](self, event, notify)
  end
end

return Input
