-- The look that the overlays share: dark panels of monospaced rows, which the wheel scrolls if they
-- are taller than the window.

local panel = {
  MARGIN = 8,
  PADDING = 10,
  ROW = 16,
  BACK = "#14161cfa",
  TRACK = "#343946",
  TEXT = "#e8eaf0",
  DIM = "#949bad",
  ACCENT = "#6cb6ff",
  WARNING = "#ffc857",
  ERROR = "#ff6b6b",
}

local SIZE, CORNERS = 12, { radius = 6 }
local ROWS_A_NOTCH = 3

---@class overlay.Box
---@field x number
---@field y number
---@field width number
---@field height number

---@class overlay.Row
---@field label string?
---@field value string? It starts after the longest label that has a value.
---@field color string? Of the value, or of a label that has none.

---@param more mote.TextOptions?
---@return mote.TextOptions
function panel.style(more)
  more = more or {}
  more.font, more.size, more.line_height = mote.font "mono", SIZE, panel.ROW / SIZE
  return more
end

---@param columns integer
---@return number
function panel.width_of(columns)
  return columns * mote.measure_text("0", panel.style())
end

---Cuts a line, which need not be valid UTF-8, to a number of characters.
---@param text string
---@param columns number
---@return string
function panel.shorten(text, columns)
  columns = math.max(math.floor(columns), 1)
  text = text:sub(1, 4 * columns + 1):gsub("%c", " ")
  if (utf8.len(text) or #text) <= columns then return text end
  return text:sub(1, (utf8.len(text) and utf8.offset(text, columns) or columns) - 1) .. "…"
end

---@param g mote.Graphics
---@param text string
---@param x number
---@param y number
---@param color string
---@param more mote.TextOptions?
---@return number width
---@return number height
function panel.text(g, text, x, y, color, more)
  g:fill(color)
  return g:text(text, x, y, panel.style(more))
end

---@param g mote.Graphics
---@param box overlay.Box
function panel.back(g, box)
  g:fill(panel.BACK)
  g:rect(box.x, box.y, box.width, box.height, CORNERS)
end

local function length(text)
  return text and (utf8.len(text) or #text) or 0
end

local function count_columns(rows)
  local indent, widest = 0, 0
  for _, row in ipairs(rows) do
    if row.value then indent = math.max(indent, length(row.label) + 2) end
  end
  for _, row in ipairs(rows) do
    widest = math.max(widest, row.value and indent + length(row.value) or length(row.label))
  end
  return indent, widest
end

---A box at the top left of the window that fits the rows.
---@param rows overlay.Row[]
---@return overlay.Box
function panel.box_for(rows)
  local width = math.ceil(panel.width_of(select(2, count_columns(rows)))) + 2 * panel.PADDING
  local height = #rows * panel.ROW + 2 * panel.PADDING
  return { x = panel.MARGIN, y = panel.MARGIN, width = width, height = height }
end

---Draws a box, with the rows at its top.
---@param g mote.Graphics
---@param box overlay.Box
---@param rows overlay.Row[]
function panel.draw(g, box, rows)
  panel.back(g, box)
  local left, indent = box.x + panel.PADDING, panel.width_of((count_columns(rows)))
  local _, window_height = g:size()
  for i, row in ipairs(rows) do
    local y, color = box.y + panel.PADDING + (i - 1) * panel.ROW, row.color or panel.TEXT
    if y > -panel.ROW and y < window_height then
      if row.label then panel.text(g, row.label, left, y, row.value and panel.DIM or color) end
      if row.value then panel.text(g, row.value, left + indent, y, color) end
    end
  end
end

---@param box overlay.Box?
---@param x number
---@param y number
---@return boolean
function panel.holds(box, x, y)
  return box ~= nil
    and x >= box.x and x < box.x + box.width
    and y >= box.y and y < box.y + box.height
end

---Scrolls a box, no further than its end, and makes it the overlay's.
---@param overlay runtime.Overlay
---@param box overlay.Box
---@param window_height number
function panel.place(overlay, box, window_height)
  local hidden = box.y + box.height + panel.MARGIN - window_height
  overlay.scroll = math.max(0, math.min(overlay.scroll or 0, hidden))
  box.y, overlay.box = box.y - overlay.scroll, box
end

---Takes the presses and the wheel over an overlay's box, and scrolls it.
---@param overlay runtime.Overlay
---@param event runtime.Event
---@param pointer number[]
---@return boolean taken
function panel.take(overlay, event, pointer)
  if not panel.holds(overlay.box, table.unpack(pointer)) then return false end
  if event.kind == "wheel" then
    overlay.scroll = overlay.scroll - math.floor(event.y * ROWS_A_NOTCH * panel.ROW)
  end
  return event.kind == "wheel" or event.kind == "mouse_down"
end

---Such as "1,250,000".
---@param count integer
---@return string
function panel.count(count)
  return ("%d"):format(count):reverse():gsub("%d%d%d", "%0,"):gsub(",$", ""):reverse()
end

---Such as "1.5 MiB".
---@param bytes number
---@return string
function panel.bytes(bytes)
  if bytes < 1024 then return ("%.0f B"):format(bytes) end
  local power = math.min(math.log(bytes, 2) // 10, 3)
  return ("%.1f %s"):format(bytes / 1024 ^ power, ({ "KiB", "MiB", "GiB" })[power])
end

return panel
