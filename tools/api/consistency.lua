-- What can be wrong with annotations by themselves, whatever the binary offers.

local annotations = require "api.annotations"

local BUILT_IN = [[any boolean false file function integer lightuserdata metatable nil number self
  string table thread true unknown userdata]]

local function check_types(model, report)
  local declared = {}
  for name in BUILT_IN:gmatch "%S+" do declared[name] = true end
  for _, class in ipairs(model.classes) do declared[class.name] = true end
  for _, alias in ipairs(model.aliases) do
    if declared[alias.name] then report(alias, "the type %s is declared twice", alias.name) end
    declared[alias.name] = true
  end
  for _, use in ipairs(model.uses) do
    if not (declared[use.name] or use.generics[use.name]) then
      report(use, "the type %s is not declared", use.name)
    end
  end
end

local function check_params(member, report)
  local names = {}
  for i, param in ipairs(member.params) do names[i] = param.name end
  local documented, taken = table.concat(names, ", "), table.concat(member.arguments, ", ")
  if documented ~= taken then
    report(member, "%s takes (%s), but its @param lines give (%s)", member.name, taken, documented)
  end
end

local function check_members(model, report)
  local seen = {}
  for _, member in ipairs(model.members) do
    local is_public = annotations.is_public_member(member)
    if member.arguments and (is_public or member.params[1]) then check_params(member, report) end
    if is_public then
      local path = annotations.path(member)
      if member.doc == "" then report(member, "%s has no description", path) end
      if seen[path] then report(member, "%s is also declared in %s", path, seen[path].file) end
      seen[path] = member
    end
  end
end

local function check_fields(model, report)
  for _, class in ipairs(model.classes) do
    for _, field in ipairs(annotations.is_public(class.name) and class.fields or {}) do
      if field.doc == "" and not field.is_hidden and not field.name:find "^%[" then
        report(field, "the field %s of %s has no description", field.name, class.name)
      end
    end
  end
end

---@param model table from annotations.read
---@param report fun(place: table, format: string, ...)
return function(model, report)
  for _, problem in ipairs(model.problems) do report(problem, "%s", problem.text) end
  check_types(model, report)
  check_members(model, report)
  check_fields(model, report)
end
