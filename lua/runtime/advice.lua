-- What to add to an error when its likely cause is a habit from another tool, or a missing method.

local check = require "mote.check"
local suggest = require "mote.suggest"

local advice = {}

local LOADERS = "mote.load_particles reads points and tables, and mote.load_model reads models"
local SIZE = "mote.size() gives the width and the height"

-- For names that `mote` lacks.
local ELSEWHERE = {
  canvas = "mote.target is a picture to draw to",
  shader = "GLSL goes in mote.kernel, mote.material or mote.effect",
  random = "use math.random, or random() in a kernel",
  load = LOADERS, load_csv = LOADERS, load_ply = LOADERS, load_obj = LOADERS,
  width = SIZE, height = SIZE,
}

local SET_UP = "set-up goes at the script's top level"

-- By the words of a message.
local ANSWERS = {
  { "unknown callback 'setup'", SET_UP },
  { "unknown callback 'load'", SET_UP },
  { "unknown callback 'init'", SET_UP },
  { "unknown option 'color'", "g:fill colours a draw, and `albedo` a material" },
  { "unknown attribute 'id'", "a particle's slot is p.index" },
  { "set, not an emitter", "its set is emitter:particles(), and emitter:draw(g) draws it" },
  { "geometry, not an emitter", "emitter:draw(g) draws it" },
  { "geometry, not a model", "model:draw(g) draws it" },
  { "geometry, not a particle set", "g:particles and g:sprites draw a set" },
  { "texture, not a target", "its texture is target:texture()" },
}

---For a name that `mote` lacks.
---@param name string
---@return string
function advice.on_field(name)
  if ELSEWHERE[name] then return ELSEWHERE[name] end
  local nearest, is_near = suggest.nearest(name, check.sorted_keys(mote))
  return (is_near and "did you mean 'mote.%s'?" or "the nearest is 'mote.%s'"):format(nearest)
end

-- Lua names only the method. The call's arguments are still on the stack: the nil that it found,
-- and then the object.
local function find_receiver(level)
  local follows_nil = false
  for index = 1, math.maxinteger do
    local name, value = debug.getlocal(level + 1, index)
    if not name then return nil end
    if follows_nil and check.name_of(value) then return value end
    follows_nil = name == "(temporary)" and value == nil
  end
end

local function on_method(name, object)
  local methods, names = getmetatable(object).__index, {}
  if type(methods) ~= "table" then return nil end
  for _, key in ipairs(check.sorted_keys(methods)) do
    if type(key) == "string" and not key:find "^__" then table.insert(names, key) end
  end
  return suggest.choices(name, names)
end

---For a message handler to call.
---@param message string
---@param level integer of the function that failed, as the caller counts
---@return string?
function advice.on_error(message, level)
  local method = message:match "attempt to call a nil value %(method '([%w_]+)'%)$"
  local object = method and find_receiver(level + 1)
  if object then return on_method(method, object) end
  for _, answer in ipairs(ANSWERS) do
    if message:find(answer[1], 1, true) then return answer[2] end
  end
end

---Warns of `function draw()`, which nothing calls, in a script that has no callback.
---@param globals table once the top level has run
function advice.check_globals(globals)
  local own = rawget(globals, "mote")
  if type(own) ~= "table" or rawget(own, "draw") or rawget(own, "update") then return end
  local draw = rawget(globals, "draw")
  if type(draw) ~= "function" then return end
  local info = debug.getinfo(draw, "S")
  local place = check.file_of(info) .. ":" .. info.linedefined
  check.warn("nothing calls draw: the callback is mote.draw", place)
end

return advice
