-- Short ways to make sets and kernels, and to expect an error.
-- luacheck: read globals expect

local support = {}

-- A set whose attributes are the keys of `columns`, holding their values.
function support.set_of(columns)
  local attributes, capacity = {}, nil
  for name, values in pairs(columns) do
    table.insert(attributes, name)
    capacity = #values
  end
  table.sort(attributes)
  local set = mote.particles { capacity = capacity, attributes = attributes }
  for name, values in pairs(columns) do set:buffer(name):write(values) end
  return set
end

-- A short-form kernel from the statements of its `update`, and what goes before it.
function support.kernel(body, declarations, options)
  local source = "%s\nvoid update(inout Particle p) { %s; }"
  return mote.kernel(source:format(declarations or "", body), options)
end

-- `action` must fail at a line of its own, with each of the texts in the message.
function support.refuses(action, ...)
  expect(action):to_fail(...)
  local info, message = debug.getinfo(action, "S"), select(2, pcall(action))
  local file, line = message:match "^([^\n]-):(%d+): "
  expect(file):to_equal(info.source:sub(2))
  expect(tonumber(line)):to_be_between(info.linedefined, info.lastlinedefined)
end

return support
