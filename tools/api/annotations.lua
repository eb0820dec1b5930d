-- Reads the LuaLS annotations of Lua files into one model, for the API's check and its reference.
--
-- The model has lists in source order: `classes`, `aliases`, `members` (functions and values),
-- `uses` (each mention of a type) and `problems`. Every entry has a `file` and a `line`.

local type_syntax = require "api.type_syntax"

local annotations = {}

local function trim(text)
  return text:match "^%s*(.-)%s*$"
end

-- A block is one run of `---` lines, as it is being read.
local Block = {}
Block.__index = Block

function Block:add(list, entry)
  entry.file, entry.line = self.file, self.line
  table.insert(self.model[list], entry)
  return entry
end

-- Gives the type that starts `text`, and the words after it.
function Block:type(text)
  local type, rest, names = type_syntax.read(text)
  if not type then self:add("problems", { text = ("'%s' is not a type"):format(text) }) end
  for _, name in ipairs(names) do self:add("uses", { name = name, generics = self.generics }) end
  return type or "any", trim(rest:gsub("^%s*#", ""))
end

-- Makes a documented entry, which plain lines that follow will continue.
function Block:entry(name, text)
  local type, doc = self:type(text)
  local bare_name, mark = (name or ""):match "^(.-)(%??)$"
  if mark == "?" and not type:find "%?$" then
    type = (type:find "^fun%(" and "(" .. type .. ")" or type) .. "?"
  end
  self.open = { name = bare_name, type = type, doc = doc, file = self.file, line = self.line }
  return self.open
end

function Block:take_doc()
  local doc = trim(self.doc)
  self.doc, self.open = "", self
  return doc
end

local tags = {}

function tags.class(block, text)
  local name, rest = text:gsub("^%(%a+%)%s*", ""):match "^([%w_.]*)%s*:?%s*(.*)"
  local class = { name = name, doc = block:take_doc(), parents = {}, fields = {}, operators = {} }
  for parent in rest:gmatch "[^,]+" do table.insert(class.parents, (block:type(parent))) end
  block.class = block:add("classes", class)
end

function tags.field(block, text)
  local scope, rest = text:match "^(%a+)%s+(%S+%s.*)"
  local is_hidden = scope == "private" or scope == "package" or scope == "protected"
  local name, typed = (is_hidden and rest or text):match "^(%S+)%s*(.*)"
  local field = block:entry(name, typed or "")
  if not block.class then return block:add("problems", { text = "@field has no @class" }) end
  field.is_hidden = is_hidden
  table.insert(block.class.fields, field)
end

function tags.operator(block, text)
  local name, operand, result = text:match "^(%w+)%(?(.-)%)?:%s*(.*)"
  if not (name and block.class) then return block:add("problems", { text = "bad @operator" }) end
  operand = operand ~= "" and block:type(operand) or nil
  table.insert(block.class.operators, { name = name, operand = operand, type = block:type(result) })
end

function tags.alias(block, text)
  local name, typed = text:match "^(%S*)%s*(.*)"
  local doc = block:take_doc()
  local alias = typed == "" and { name = name, doc = "" } or block:entry(name, typed)
  alias.doc = trim(doc .. " " .. alias.doc)
  block.alias = block:add("aliases", alias)
end

-- A line `---| "choice"` under an alias.
tags["|"] = function(block, text)
  local choice, alias = block:entry(nil, text), block.alias or {}
  alias.type = (alias.type and alias.type .. "|" or "") .. choice.type
  if choice.doc == "" then return end
  alias.doc = ("%s `%s`: %s"):format(alias.doc, choice.type, choice.doc)
end

function tags.param(block, text)
  local name, typed = text:match "^(%S*)%s*(.*)"
  table.insert(block.params, block:entry(name, typed))
end

tags["return"] = function(block, text)
  while text do
    local is_described = text:find "^[^#]*#" and select(2, type_syntax.read(text)):find "^%s*#"
    local result = block:entry(nil, text)
    if not is_described then result.name, result.doc = result.doc:match "^([%w_.]*)%s*#?%s*(.*)" end
    text = result.doc:match "^,(.*)"
    if text then result.doc = "" end
    table.insert(block.returns, result)
  end
end

function tags.type(block, text)
  local doc
  block.value_type, doc = block:type(text)
  block.doc = block.doc .. " " .. doc
end

function tags.overload(block, text)
  table.insert(block.overloads, (block:type(text)))
end

function tags.generic(block, text)
  for name in text:gsub(":[^,]*", ""):gmatch "[%w_]+" do block.generics[name] = true end
end

for _, ignored in ipairs { "meta", "cast", "diagnostic", "nodiscard", "see", "deprecated" } do
  tags[ignored] = function() end
end

function tags.private(block)
  block.is_hidden = true
end
tags.package = tags.private

function Block:read_comment(text)
  local tag, rest = text:match "^%s*@(%a+)%s*(.*)"
  if not tag then tag, rest = text:match "^%s*(|)%s*(.*)" end
  if tag and not tags[tag] then return self:add("problems", { text = "unknown tag @" .. tag }) end
  if tag then return tags[tag](self, rest) end
  local open = self.open or self
  open.doc = open.doc .. (open.doc == "" and "" or "\n") .. text
end

local function parse_definition(code)
  local path, arguments = code:match "^%s*function%s+([%w_.:]+)%s*(%b())"
  if not path then path, arguments = code:match "^%s*([%w_.]+)%s*=%s*function%s*(%b())" end
  if path then return path, arguments end
  path, arguments = code:match "^%s*local%s+function%s+([%w_]+)%s*(%b())"
  if path then return path, arguments, true end
  return code:match "^%s*([%w_]+%.[%w_.]+)%s*=[^=]"
end

-- Reads the statement under the block. `owners` says which class or table each local stands for.
function Block:read_code(code, owners)
  local variable, value = code:match "^local%s+([%w_]+)%s*=%s*([^\n]*)"
  if variable then
    owners[variable] = self.class and self.class.name or value:match "^mote%.[%w_.]+$"
    return
  end
  local path, arguments, is_local = parse_definition(code)
  if not path then return end
  local owner, separator, name = path:match "^(.-)([.:]?)([%w_]+)$"
  if self.class then owners[path] = self.class.name end
  local member = self:add("members", {
    owner = not is_local and (owners[owner] or owner) or nil, -- "" for a global
    name = name,
    is_method = separator == ":",
    is_hidden = self.is_hidden,
    doc = trim(self.class and self.class.doc or self.doc),
    type = self.value_type or self.class and self.class.name,
    params = self.params,
    returns = self.returns,
    overloads = self.overloads,
    arguments = arguments and {},
  })
  for argument in (arguments or ""):gmatch "[%w_.]+" do table.insert(member.arguments, argument) end
end

local function new_block(model, file)
  local block = { model = model, file = file, doc = "" }
  block.params, block.returns, block.overloads, block.generics = {}, {}, {}, {}
  return setmetatable(block, Block)
end

local function read_source(model, file, source)
  local owners, line, block = {}, 0, nil
  for start, text in source:gmatch "()([^\n]*)" do
    line = line + 1
    local comment = not text:find "^%s*%-%-%-%-" and text:match "^%s*%-%-%-(.*)"
    -- Undocumented code matters only at the top level.
    if comment or block or text:find "^%a" then
      block = block or new_block(model, file)
      block.line = line
    end
    if comment then
      block:read_comment(comment)
    elseif block and not text:find "^%s*%-%-" then
      if text:find "%S" then block:read_code(source:sub(start, start + 1000), owners) end
      block = nil
    end
  end
end

-- Some files of lua/ are scripts, and their `function mote.draw` declares nothing new.
local function without_scripts_callbacks(members)
  local in_types, kept = {}, {}
  for _, member in ipairs(members) do
    if member.owner == "mote" and member.file:find "^lua/types/" then
      in_types[member.name] = member
    end
  end
  for _, member in ipairs(members) do
    local declaration = member.owner == "mote" and member.doc == "" and in_types[member.name]
    if not declaration or declaration == member then table.insert(kept, member) end
  end
  return kept
end

---@param paths string[]
---@return table model
function annotations.read(paths)
  local model = { classes = {}, aliases = {}, members = {}, uses = {}, problems = {} }
  for _, path in ipairs(paths) do
    local file <close> = assert(io.open(path))
    read_source(model, path:match ".*%f[^/\0](lua/.*)" or path, file:read "a")
  end
  model.members = without_scripts_callbacks(model.members)
  return model
end

---The name by which a script reaches a function or value, with "." for a method too.
---@param member table
---@return string
function annotations.path(member)
  return member.owner == "" and member.name or member.owner .. "." .. member.name
end

---Whether a class or table of this name is for scripts to use.
---@param name string?
---@return boolean
function annotations.is_public(name)
  return name == "mote" or (name or ""):find "^mote%." ~= nil
end

---Whether a function or value is: a name under `mote`, or a global declared in lua/types/.
---@param member table
---@return boolean
function annotations.is_public_member(member)
  if member.is_hidden or member.name:find "^__" then return false end
  return annotations.is_public(member.owner)
    or member.owner == "" and member.file:find "^lua/types/" ~= nil
end

return annotations
