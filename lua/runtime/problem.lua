-- An error as it is shown to someone who is editing: with the lines round it, and what happens now.

local core = require "runtime.core"

local problem = {}

local CONTEXT = 2 -- lines on each side
local LONGEST_LINE = 200

---@class runtime.Problem
---@field message string It may have several lines.
---@field outcome string
---@field file string?
---@field line integer?
---@field excerpt { number: integer, text: string }[]

local function excerpt_of(file, line)
  local text, excerpt, number = file and core.read_source(file) or "", {}, 0
  for source_line in text:gsub("[^\n]$", "%0\n"):gmatch "([^\n]*)\n" do
    number = number + 1
    if number > line + CONTEXT then break end
    if number >= line - CONTEXT then
      local shown = source_line:sub(1, LONGEST_LINE):gsub("\t", "  "):gsub("%c", "?")
      table.insert(excerpt, { number = number, text = shown })
    end
  end
  return excerpt
end

---@param message string
---@param outcome string
---@return runtime.Problem
function problem.new(message, outcome)
  local file, digits = message:match "^([^\n]-):(%d+): "
  local line = digits and math.tointeger(tonumber(digits))
  local excerpt = excerpt_of(line and file, line)
  return { message = message, outcome = outcome, file = file, line = line, excerpt = excerpt }
end

---As lines for a terminal.
---@param found runtime.Problem
---@return string
function problem.format(found)
  local lines = { found.message }
  for _, line in ipairs(found.excerpt) do
    local mark = line.number == found.line and ">" or " "
    table.insert(lines, ("%s %4d | %s"):format(mark, line.number, line.text))
  end
  return ("%s\nmote: %s\n"):format(table.concat(lines, "\n"), found.outcome)
end

return problem
