-- An error, along the bottom of the window: its message, its source, and what happens now.

local panel = require "overlay.panel"

local problem = {}

local ROW, PADDING = panel.ROW, panel.PADDING
local STRIPE = 4
local MOST_SHARE = 0.7 -- of the window's height
local LONGEST_LINE = 400
local FAULTY_LINE = "#4a1f26"

-- As many lines of the message as fit, and at least the first. Gives them and their height.
local function fit_message(message, width, room)
  local lines, height = {}, 0
  for line in message:gmatch "[^\n]+" do
    line = panel.shorten(line, LONGEST_LINE)
    local _, line_height = mote.measure_text(line, panel.style { wrap = width })
    if #lines > 0 and height + line_height + ROW > room then
      table.insert(lines, "… the rest is on the terminal")
      return lines, height + ROW
    end
    lines[#lines + 1], height = line, height + line_height
  end
  return lines, height
end

local function draw_excerpt(g, found, y, window_width)
  local columns = (window_width - 2 * PADDING) / panel.width_of(1)
  for _, line in ipairs(found.excerpt) do
    local is_faulty = line.number == found.line
    if is_faulty then
      g:fill(FAULTY_LINE)
      g:rect(0, y, window_width, ROW)
    end
    local text = panel.shorten(("%4d │ %s"):format(line.number, line.text), columns)
    panel.text(g, text, PADDING, y, is_faulty and panel.TEXT or panel.DIM)
    y = y + ROW
  end
end

---@param sketch runtime.Sketch
---@return boolean
function problem.has_content(sketch)
  return sketch.problem ~= nil
end

---@param g mote.Graphics
---@param sketch runtime.Sketch
function problem.draw(g, sketch)
  local found, width, height = sketch.problem, g:size()
  local wrap = math.max(width - 2 * PADDING, 0)
  local excerpt_height = #found.excerpt > 0 and (#found.excerpt + 0.5) * ROW or 0
  local below = excerpt_height + 1.5 * ROW + PADDING
  local lines, message_height =
    fit_message(found.message, wrap, MOST_SHARE * height - below - PADDING)

  -- In a window that is too small for it all, the start of the message is what stays in view.
  local top = math.max(math.floor(height - below - message_height - PADDING), STRIPE)
  g:fill(panel.BACK)
  g:rect(0, top, width, height - top)
  g:fill(panel.ERROR)
  g:rect(0, top - STRIPE, width, STRIPE)

  local y = top + PADDING
  for i, line in ipairs(lines) do
    local color = i == 1 and panel.ERROR or panel.TEXT
    y = y + select(2, panel.text(g, line, PADDING, y, color, { wrap = wrap }))
  end
  y = math.floor(y + 0.5) + ROW // 2
  draw_excerpt(g, found, y, width)
  panel.text(g, found.outcome, PADDING, y + excerpt_height, panel.WARNING)
end

return problem
