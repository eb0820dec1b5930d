-- A script's own `require` and `package`. They work as Lua's do, except that relative paths resolve
-- from the script's folder, and that mote's library is loaded once for all scripts.

local check = require "mote.check"
local core = require "runtime.core"
local source = require "runtime.source"

local modules = {}

-- Each place is resolved by itself, so that it is watched even if the module is not there yet, and
-- so that a "?" or ";" in the name of the script's folder means nothing.
local function search_path(name, templates, separator, replacement)
  separator = separator or "."
  if separator ~= "" then
    name = name:gsub(separator:gsub("%p", "%%%0"), function() return replacement or "/" end)
  end
  local tried = {}
  for template in templates:gmatch "[^;]+" do
    local path = core.resolve((template:gsub("%?", function() return name end)))
    if core.is_file(path) then return path end
    table.insert(tried, ("no file '%s'"):format(path))
  end
  return nil, table.concat(tried, "\n\t")
end

local function find_library(name)
  if core.is_safe then return nil end -- by changing these, a script could reach the runtime
  local public = name:find "^mote%." or name:find "^testing%."
  if public and core.read_embedded("lua/" .. name:gsub("%.", "/") .. ".lua") then
    return function() return require(name) end
  end
end

local function new_searchers(own, globals)
  local function find_preloaded(name)
    return own.preload[name], ":preload:"
  end

  local function find_source(name)
    local path, tried = search_path(name, check.string(own.path, "package.path"))
    if not path then return tried end
    local chunk, problem = source.load(path, globals)
    return chunk or error(problem, 0), path
  end

  local function find_native(name)
    local path = search_path(name, check.string(own.cpath, "package.cpath"))
    if not path then return nil end
    local symbol = "luaopen_" .. name:match("^[^-]*"):gsub("%.", "_")
    local open, problem = package.loadlib(path:find "/" and path or "./" .. path, symbol)
    return open or check.fail("cannot load module '%s': %s", name, problem), path
  end

  return { find_preloaded, find_library, find_source, find_native }
end

-- Installed modules are many places to list, and seldom what was meant.
local function not_found(name, reports)
  local lines = { ("module '%s' not found"):format(name) }
  for line in table.concat(reports, "\n"):gmatch "[^\n\t]+" do
    if not line:find "^no file '/usr/" then table.insert(lines, line) end
  end
  check.fail("%s", table.concat(lines, "\n  "))
end

local function find_loader(own, name)
  local reports = {}
  for _, searcher in ipairs(own.searchers) do
    local loader, detail = searcher(name)
    if type(loader) == "function" then return loader, detail end
    if type(loader) == "string" then table.insert(reports, loader) end
  end
  not_found(name, reports)
end

-- The script's folder comes first, then the installed modules, and the working directory never.
local function own_path(first, standard)
  return first .. (";" .. standard):gsub(";%./[^;]*", "")
end

---Gives `globals` its `package` and `require`.
---@param globals table
function modules.install(globals)
  local loaded, loading = {}, {}
  for name, value in pairs(globals) do
    if type(value) == "table" and package.loaded[name] then loaded[name] = value end
  end
  local own = {
    loaded = loaded,
    preload = {},
    path = own_path("?.lua;?/init.lua", package.path),
    cpath = own_path("?.so", package.cpath),
    config = package.config,
    loadlib = package.loadlib,
    searchpath = search_path,
  }
  own.searchers = new_searchers(own, globals)
  globals.package, loaded.package, loaded.mote = own, own, globals.mote

  local Loading = { __close = function(mark) loading[mark.name] = nil end }

  function globals.require(name)
    if loaded[check.string(name, "the name of a module")] then return loaded[name] end
    if loading[name] then check.fail("module '%s' is required while it is being loaded", name) end
    local loader, detail = find_loader(own, name)
    loading[name] = true
    local _ <close> = setmetatable({ name = name }, Loading)
    local value = loader(name, detail)
    if value ~= nil then loaded[name] = value end
    if loaded[name] == nil then loaded[name] = true end
    return loaded[name], detail
  end
end

return modules
