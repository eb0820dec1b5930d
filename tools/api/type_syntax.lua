-- Reads one LuaLS type from the start of a text, such as `fun(x: number[]): mote.vec3?`, to learn
-- where it ends and which types it names.

local type_syntax = {}

local NAME = "[%a_][%w_.]*"

local Reader = {}
Reader.__index = Reader

-- Moves past `pattern` if it comes next, and gives what it matched.
function Reader:accept(pattern)
  local match = self.text:match("^" .. pattern, self.at)
  if match then self.at = self.at + #match end
  return match
end

function Reader:expect(pattern)
  return self:accept(pattern) or error("malformed", 0)
end

function Reader:list(read_item, closing)
  if self:accept("%s*" .. closing) then return end
  repeat read_item(self) until not self:accept "%s*,"
  self:expect("%s*" .. closing)
end

-- A parameter of a function type, or a field of a table type.
function Reader:labelled()
  if self:accept "%s*%[" then
    self:list(self.union, "%]")
  else
    self:expect "%s*[%w_.]+%??"
  end
  if self:accept "%s*:" then self:union() end
end

function Reader:signature()
  self:list(self.labelled, "%)")
  if not self:accept "%s*:" then return end
  repeat
    self:accept "%s*[%w_]+%??:"
    self:union()
    -- After a comma comes another result, unless it is the next label of an enclosing list.
  until self.text:find("^,%s*[%w_.]+%??:", self.at) or not self:accept ","
end

function Reader:single()
  self:accept "%s*"
  if self:accept "fun%(" then
    self:signature()
  elseif self:accept "%(" then
    self:list(self.union, "%)")
  elseif self:accept "%[" then
    self:list(self.union, "%]")
  elseif self:accept "{" then
    self:list(self.labelled, "}")
  elseif not (self:accept '"[^"]*"' or self:accept "'[^']*'" or self:accept "%-?[%d.]+") then
    table.insert(self.names, (self:expect(NAME):gsub("%.+$", "")))
    if self:accept "<" then self:list(self.union, ">") end
  end
  repeat until not (self:accept "%[%]" or self:accept "%?")
end

function Reader:union()
  repeat self:single() until not self:accept "%s*|"
end

---@param text string
---@return string? type nil if the text does not start with one
---@return string rest
---@return string[] names
function type_syntax.read(text)
  local reader = setmetatable({ text = text, at = 1, names = {} }, Reader)
  if not pcall(reader.union, reader) then return nil, text, {} end
  return text:sub(1, reader.at - 1):match "^%s*(.*)", text:sub(reader.at), reader.names
end

return type_syntax
