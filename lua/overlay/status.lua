-- A line at the top: a notice for a moment, or that the script is paused.

local panel = require "overlay.panel"

local status = {}

local NOTICE_SECONDS = 3

local function text_for(sketch)
  local notice = sketch.notice
  if notice and mote.now() - notice.at < NOTICE_SECONDS then return notice.text end
  return sketch.paused and ("paused at frame %d"):format(sketch.frame)
end

---@param sketch runtime.Sketch
---@return boolean
function status.has_content(sketch)
  return text_for(sketch) and true or false
end

---@param g mote.Graphics
---@param sketch runtime.Sketch
function status.draw(g, sketch)
  local width = g:size()
  local columns = (width - 2 * panel.PADDING) / panel.width_of(1)
  local rows = { { label = panel.shorten(text_for(sketch) or "", columns), color = panel.WARNING } }
  local box = panel.box_for(rows)
  box.x = (width - box.width) // 2
  panel.draw(g, box, rows)
end

return status
