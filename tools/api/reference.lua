-- Lays out the public part of the annotations as one Markdown page.

local annotations = require "api.annotations"

local HEAD = [[
# API reference

Every function, object and option that a script can use. A type that ends in `?` may be left out.
`./dev docs` writes this page from the annotations in `lua/`: change those, not the page.
]]

local OPERATORS = { add = "+", sub = "-", mul = "*", div = "/", mod = "%", unm = "-", len = "#" }

local function anchor(heading)
  return "#" .. heading:lower():gsub("[^%w_ ]", ""):gsub(" ", "-")
end

local function sorted_keys(map)
  local keys = {}
  for key in pairs(map) do keys[#keys + 1] = key end
  table.sort(keys, function(a, b) return a:lower() .. " " .. a < b:lower() .. " " .. b end)
  return keys
end

-- Everything about one class or table, from however many files.
local function gather_sections(model)
  local sections = {}
  local function section(name)
    sections[name] = sections[name]
      or { name = name, doc = "", parents = {}, fields = {}, operators = {}, functions = {} }
    return sections[name]
  end
  for _, class in ipairs(model.classes) do
    if annotations.is_public(class.name) then
      local into = section(class.name)
      if into.doc == "" then into.doc = class.doc end
      for _, list in ipairs { "parents", "fields", "operators" } do
        table.move(class[list], 1, #class[list], #into[list] + 1, into[list])
      end
    end
  end
  for _, member in ipairs(model.members) do
    if annotations.is_public_member(member) then
      local into = section(member.owner == "" and "Test globals" or member.owner)
      if member.arguments then into.functions[member.name] = member end
      if not member.arguments then table.insert(into.fields, member) end
    end
  end
  return sections
end

local Page = {}
Page.__index = Page

function Page:paragraph(text)
  if text ~= "" then table.insert(self, text) end
end

function Page:type(type)
  local text = type:gsub("[<>*]", "\\%0"):gsub("mote%.[%w_]+", function(name)
    local place = self.sections[name] and name or self.aliases[name] and "Aliases"
    return place and ("[%s](%s)"):format(name:sub(#"mote." + 1), anchor(place))
  end)
  return text
end

-- Each entry has a name, a type and a doc.
function Page:table(first_heading, entries)
  local rows = { ("| %s | type | meaning |\n|---|---|---|"):format(first_heading) }
  for _, entry in ipairs(entries) do
    if not entry.is_hidden then
      local cells = { entry.label or "`" .. entry.name .. "`", self:type(entry.type or "table") }
      cells[3] = entry.doc:gsub("%s+", " ")
      for i, cell in ipairs(cells) do cells[i] = cell:gsub("|", "\\|") end
      table.insert(rows, "| " .. table.concat(cells, " | ") .. " |")
    end
  end
  if rows[2] then self:paragraph(table.concat(rows, "\n")) end
end

function Page:callable(member)
  local owner = member.is_method and member.owner:gsub("^mote%.", "") .. ":"
    or member.owner:gsub(".$", "%0.")
  local arguments = table.concat(member.arguments, ", ")
  self:paragraph(("### `%s%s(%s)`"):format(owner, member.name, arguments))
  self:paragraph(member.doc)
  for _, overload in ipairs(member.overloads) do self:paragraph("Also: " .. self:type(overload)) end
  local entries = { table.unpack(member.params) }
  for _, result in ipairs(member.returns) do
    local label = result.name == "" and "returns" or ("returns `%s`"):format(result.name)
    table.insert(entries, { label = label, type = result.type, doc = result.doc })
  end
  self:table("name", entries)
end

function Page:operators(operators)
  local entries = {}
  for i, operator in ipairs(operators) do
    local sign = OPERATORS[operator.name] or operator.name
    entries[i] = {
      name = operator.operand and ("a %s b"):format(sign) or sign .. "a",
      type = operator.type,
      doc = operator.operand and "`b` is " .. self:type(operator.operand) or "",
    }
  end
  self:table("operator", entries)
end

function Page:section(section)
  self:paragraph("## " .. section.name)
  self:paragraph(section.doc)
  for _, parent in ipairs(section.parents) do
    self:paragraph(("It has all that %s has."):format(self:type(parent)))
  end
  self:table("field", section.fields)
  self:operators(section.operators)
  for _, name in ipairs(sorted_keys(section.functions)) do
    self:callable(section.functions[name])
  end
end

function Page:contents(title, names)
  local links = {}
  for i, name in ipairs(names) do links[i] = ("[%s](%s)"):format(name, anchor(name)) end
  self:paragraph(("**%s:** %s"):format(title, table.concat(links, ", ")))
end

---@param model table from annotations.read
---@return string markdown
return function(model)
  local page = setmetatable({ sections = gather_sections(model), aliases = {} }, Page)
  local aliases, objects, tables = {}, {}, {}
  for _, alias in ipairs(model.aliases) do
    if annotations.is_public(alias.name) then page.aliases[alias.name] = alias end
  end
  for i, name in ipairs(sorted_keys(page.aliases)) do aliases[i] = page.aliases[name] end
  for _, name in ipairs(sorted_keys(page.sections)) do
    local section = page.sections[name]
    table.insert((next(section.functions) or section.operators[1]) and objects or tables, name)
  end

  page:contents("Functions and objects", objects)
  page:contents("Options and results", tables)
  for _, name in ipairs(objects) do page:section(page.sections[name]) end
  for _, name in ipairs(tables) do page:section(page.sections[name]) end
  page:paragraph "## Aliases"
  page:table("alias", aliases)
  return HEAD .. "\n" .. table.concat(page, "\n\n") .. "\n"
end
