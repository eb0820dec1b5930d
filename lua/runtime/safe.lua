-- What `--safe` takes out of Lua's standard library. It goes from the true globals, before any
-- script has run. Paths are judged in src/script/files.c.
--
-- A script can change `string` and the library's modules, so no refusal may depend on them.

-- luacheck: globals io load os package string

local check = require "mote.check"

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
