-- The first Lua to run. It loads the library and the runtime into the true globals, which no script
-- sees: each gets a copy (environment.lua).

local core = ...

local function find_embedded(name)
  local stem = "lua/" .. name:gsub("%.", "/")
  for _, file in ipairs { stem .. ".lua", stem .. "/init.lua" } do
    local source = core.read_embedded(file)
    if source then return assert(load(source, "@mote:" .. file, "t")), file end
  end
end

package.searchers = { find_embedded }
package.loaded["runtime.core"] = core

require "runtime.standard"
if core.is_safe then require "runtime.safe" end
require "runtime.api"
require "mote"

core.set_vector_types(
  getmetatable(mote.vec2(0, 0)),
  getmetatable(mote.vec3(0, 0, 0)),
  getmetatable(mote.vec4(0, 0, 0, 0))
)

return (require "runtime.host")
