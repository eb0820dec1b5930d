-- The keys that every window has. They are ones that scripts seldom want, and never reach them.

local keys = {}

---@class runtime.Key
---@field key mote.Key
---@field ctrl boolean? Only with Ctrl held.
---@field repeats boolean? It acts again and again while it is held.
---@field label string
---@field help string
---@field action string? A method of runtime.Session.
---@field overlay string? Or the name of the overlay that it shows and hides.

---@type runtime.Key[]
keys.list = {
  { key = "f1", label = "F1", help = "this help", overlay = "help" },
  { key = "f2", label = "F2", help = "statistics", overlay = "stats" },
  { key = "f3", label = "F3", help = "inspector", overlay = "inspector" },
  { key = "f4", label = "F4", help = "tweakables; right-click resets", overlay = "tweaks" },
  { key = "f5", label = "F5", help = "pause, or go on", action = "toggle_pause" },
  { key = "f6", label = "F6", help = "step one frame", action = "step", repeats = true },
  { key = "f8", label = "F8", help = "restart from nothing", action = "restart" },
  { key = "f11", label = "F11", help = "fullscreen", action = "toggle_fullscreen" },
  { key = "f12", label = "F12", help = "save a screenshot", action = "save_screenshot" },
  { key = "q", ctrl = true, label = "Ctrl+Q", help = "quit", action = "quit" },
}

---@param key mote.Key
---@param ctrl boolean
---@return runtime.Key?
function keys.find(key, ctrl)
  for _, entry in ipairs(keys.list) do
    if entry.key == key and (ctrl or not entry.ctrl) then return entry end
  end
end

return keys
