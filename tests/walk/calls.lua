-- Makes up calls. An argument is a tree: a leaf has Lua `code`, and a table has `items`, each with
-- a `key` unless it is in the list. Every node remembers the `type` that it was made for.

local catalog = require "catalog"
local samples = require "samples"

local calls = { users = {} } -- by class, the working calls that take an object of it

local makers = {} -- by class, the code of calls that are known to give one
for class, list in pairs(samples.objects) do makers[class] = { table.unpack(list) } end

local random = math.random

function calls.pick(list)
  return list[random(#list)]
end
local pick = calls.pick

local plausible

local function is_optional(type)
  for _, choice in ipairs(catalog.alternatives(type)) do
    if choice == "nil" then return true end
  end
end

local function field_of(field, depth)
  local node = plausible(field.type, field.name, depth + 1)
  node.key = field.name
  return node
end

local function table_of(choice, depth)
  local items, element, fields = {}, choice:match "^(.*)%[%]$", catalog.fields(choice)
  for i = 1, element and depth < 4 and random(4) or 0 do
    items[i] = plausible(element, "", depth + 1)
  end
  for _, field in ipairs(depth < 4 and fields or {}) do
    if not is_optional(field.type) or random(2 * #fields) == 1 then
      table.insert(items, field_of(field, depth))
    end
  end
  return { items = items, fields = fields }
end

local function object_of(class)
  return { code = makers[class] and "hold(" .. pick(makers[class]) .. ")" or "nil", class = class }
end

function plausible(type, name, depth)
  local choice, node
  repeat choice = pick(catalog.alternatives(type)) until choice ~= "nil" or type == "nil"
  local given = random(4) > 1 and samples.named[name]
    or samples.of_type[type:gsub("%?$", "")] or samples.of_type[choice]
  if given then
    node = { code = pick(given) }
  elseif catalog.has_methods[choice] then
    node = object_of(choice)
  elseif choice:find "^fun" then
    node = { code = "function() end", is_callback = true }
  elseif choice:find "^[\"'%d]" or choice == "true" or choice == "false" then
    node = { code = choice }
  else
    node = table_of(choice, depth)
  end
  node.type = type
  return node
end

---Arguments that fit the annotations. Many are still refused, which is why several are tried.
function calls.guess(entry)
  local arguments, shortened = {}, random(2) == 1
  for i, param in ipairs(entry.params) do
    local left_out = shortened and (param.name == "..." or is_optional(param.type))
    local name = entry.path:find "save" and "destination" or param.name
    arguments[i] = left_out and { code = "nil", type = param.type }
      or plausible(param.type, name, 1)
  end
  local options = entry.method == "get" and catalog.fields(entry.params[1].type .. "Options") or {}
  if #options > 0 then arguments[2] = { code = ("%q"):format(pick(options).name) } end
  return { entry = entry, items = arguments, before = pick(samples.before) }
end

local function wrong_object()
  local classes = {}
  for class in pairs(makers) do table.insert(classes, class) end
  table.sort(classes)
  return object_of(pick(classes)).code
end

local CALLBACKS = { "function() error {} end", "function() coroutine.yield() end", "release_all",
  "function() collectgarbage() end", "function(...) return ... end", "function() return 0 / 0 end",
  "function(...) hold(...) release_all() end", "function() again() end" }

local function spoiled_leaf(node)
  local chance, code = random(10), node.code or "{}"
  if node.class and chance <= 5 then return "released(" .. code .. ")" end
  if node.is_callback and chance <= 8 then return pick(CALLBACKS) end
  if code:find "%f[%w]%d" and node.type and not node.class and chance <= 7 then
    -- One number of it, so that a vector or a matrix keeps its shape.
    local which = random(select(2, code:gsub("%f[%w.]%d[%d.]*", "")) + 1) - 1
    return (code:gsub("%f[%w.]%d[%d.]*", function()
      which = which - 1
      if which == 0 or which < 0 and chance <= 2 then return pick(samples.numbers) end
    end))
  end
  if chance == 9 then return wrong_object() end
  return pick(chance == 8 and samples.numbers or samples.wrong)
end

---A copy of the tree with one thing in it changed.
function calls.spoiled(node)
  if node.code == "nil" and node.type and random(5) > 1 then
    local key = node.key
    node = plausible(node.type, "", 1)
    node.key = key
  end
  if not node.items or node.type and random(8) == 1 then
    return { code = spoiled_leaf(node), key = node.key }
  end
  local items = { table.unpack(node.items) }
  local place = #items > 0 and random(#items)
  if node.fields and #node.fields > 0 and (not place or random(4) > 1) then
    local added = field_of(pick(node.fields), 1)
    table.insert(items, random(6) == 1 and added or calls.spoiled(added))
  elseif place then
    items[place] = calls.spoiled(items[place])
  else
    items[1] = { code = pick(samples.wrong) }
  end
  return { entry = node.entry, key = node.key, items = items }
end

local function render_items(items, stand_ins)
  local parts = {}
  for i, node in ipairs(items) do
    local code = stand_ins[node] or stand_ins[node.class] or node.code
      or "{ " .. render_items(node.items, stand_ins) .. " }"
    parts[i] = node.key and ("[%q] = %s"):format(node.key, code) or code
  end
  return table.concat(parts, ", ")
end

---The source of a call. `stand_ins` has code to use in place of objects, by node or by class.
function calls.render(call, stand_ins)
  local entry = call.entry
  local arguments = render_items(call.items, stand_ins or {})
  while arguments:find ", nil$" do arguments = arguments:sub(1, -6) end
  if not entry.method then return ("%s(%s)"):format(entry.path, arguments) end
  -- Not with ':', so that `self` can be wrong too.
  return ("method(%q, %q)(%s)"):format(entry.params[1].type, entry.method, arguments)
end

---The classes of the objects among the arguments of a call, as a set.
function calls.classes_in(node, found)
  found = found or {}
  if node.class then found[node.class] = true end
  for _, item in ipairs(node.items or {}) do calls.classes_in(item, found) end
  return found
end

---The class of the object that an entry gives, if it gives one.
function calls.class_from(entry)
  for _, choice in ipairs(catalog.alternatives(entry.result or "")) do
    if catalog.has_methods[choice] then return choice end
  end
end

---Remembers a call that has worked, as a way to use objects and to get one.
function calls.learn(call)
  call.entry.working = call
  for class in pairs(calls.classes_in(call)) do
    calls.users[class] = calls.users[class] or {}
    table.insert(calls.users[class], call)
  end
  local class = calls.class_from(call.entry)
  if not class or calls.classes_in(call)[class] then return end
  makers[class] = makers[class] or {}
  if not samples.objects[class] then table.insert(makers[class], calls.render(call)) end
end

---The code for an object of a class.
function calls.object(class)
  return object_of(class).code
end

return calls
