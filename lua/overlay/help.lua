-- The list of keys.

local keys = require "runtime.keys"
local panel = require "overlay.panel"

local help = { name = "help", hidden = true }

local MOUSE = {
  {},
  { label = "with an orbit camera", color = panel.ACCENT },
  { label = "drag", value = "turn" },
  { label = "right drag", value = "pan" },
  { label = "wheel", value = "zoom" },
  {},
  { label = "Save a file to reload it." },
  { label = "Drop a script or a model here to open it." },
}

---@param g mote.Graphics
function help.draw(g)
  local rows = { { label = "mote " .. mote.version, color = panel.ACCENT } }
  for _, key in ipairs(keys.list) do table.insert(rows, { label = key.label, value = key.help }) end
  table.move(MOUSE, 1, #MOUSE, #rows + 1, rows)
  local box, width, height = panel.box_for(rows), g:size()
  box.x, box.y = math.max((width - box.width) // 2, 0), math.max((height - box.height) // 2, 0)
  panel.draw(g, box, rows)
end

return help
