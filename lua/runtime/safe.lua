-- What `--safe` takes out of Lua's standard library. It goes from the true globals, before any
-- script has run. Paths are judged in src/script/files.c.

-- luacheck: globals io load os package string

local check = require "mote.check"
local copy = require("runtime.tables").copy

local safe = {}

local FORBIDDEN = {
  io = { "popen", "tmpfile" },
  os = { "execute", "getenv", "setlocale", "tmpname" },
  package = { "loadlib" },
  string = { "dump" },
}

for library, names in pairs(FORBIDDEN) do
  for _, name in ipairs(names) do
    _G[library][name] = function() check.fail("%s.%s is not allowed with --safe", library, name) end
  end
end

package.path, package.cpath = "", ""

local load_any = load

function load(chunk, name, _, ...)
  return load_any(chunk, name, "t", ...)
end

-- The runtime has `debug` and calls the methods of strings, so a script must not replace those. It
-- can still add its own.
local scripts_string = copy(string)
setmetatable(string, { __index = scripts_string })
getmetatable("").__metatable = { __index = scripts_string }

---Takes from a script's globals what the runtime keeps for itself.
---@param globals table
function safe.confine(globals)
  globals.debug, globals.string = nil, scripts_string
end

return safe
