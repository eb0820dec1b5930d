-- The globals with which a file declares its tests. They build a tree, and run nothing.

local check = require "mote.check"

local suite = {}

---A test (it has a `body`), or a `describe` block.
---@class testing.Node
---@field name string The names of the blocks around it and its own, joined.
---@field parent testing.Node?
---@field body function?
---@field children testing.Node[]?
---@field hooks table<string, function[]>? By the name of the global that added them.

local HOOKS = { "before_all", "before_each", "after_each", "after_all" }

local function new_block(name, parent)
  local block = { name = name, parent = parent, children = {}, hooks = {} }
  for _, hook in ipairs(HOOKS) do block.hooks[hook] = {} end
  return block
end

---Starts the tree of one file.
---@return table<string, function> globals `describe`, `it` and the hooks
---@return fun(): testing.Node finish ends the declarations, and gives the file's own block
function suite.declare()
  local root = new_block("", nil)
  local globals, open = {}, root

  local function accept(caller, body)
    if not open then check.fail("%s cannot be called from a test or a hook", caller) end
    return check.callback(body, "the body of " .. caller)
  end

  local function full_name(name)
    check.string(name, "the name")
    return open == root and name or open.name .. " " .. name
  end

  function globals.describe(name, body)
    accept("describe", body)
    local block = new_block(full_name(name), open)
    table.insert(open.children, block)
    open = block
    body()
    open = block.parent
  end

  function globals.it(name, body)
    accept("it", body)
    table.insert(open.children, { name = full_name(name), parent = open, body = body })
  end

  for _, hook in ipairs(HOOKS) do
    globals[hook] = function(body)
      accept(hook, body)
      table.insert(open.hooks[hook], body)
    end
  end

  return globals, function()
    open = nil
    return root
  end
end

return suite
