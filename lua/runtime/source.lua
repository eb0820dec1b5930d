-- Compiles users' Lua, however their editor saved it.

local core = require "runtime.core"
local errors = require "runtime.errors"

local source = {}

---@param text string
---@param name string the file that errors name
---@param globals table
---@return function? chunk
---@return string? problem
function source.compile(text, name, globals)
  if text:find "^\27Lua" then
    return nil, name .. ":1: this is compiled Lua; mote runs only source"
  end
  errors.add_file(name)
  local chunk, problem = load(text:gsub("^#[^\n]*", "", 1), "@" .. name, "t", globals)
  if chunk then return chunk end
  problem = errors.with_full_names(problem)
  -- Code that is nested too deeply is refused with no place.
  return nil, problem:sub(1, #name) == name and problem or name .. ":1: " .. problem
end

---@param path string already resolved
---@param globals table
---@return function? chunk
---@return string? problem
function source.load(path, globals)
  local text, problem = core.read_source(path)
  if not text then return nil, problem end
  return source.compile(text, path, globals)
end

---What runs in place of a script when `path` names a model or a cloud of points.
---@param path string
---@return runtime.Compile? compile nil for any other file
function source.viewer(path)
  local kind, viewer = core.file_kind(path), "lua/viewer/main.lua"
  return kind and function(globals)
    return load(core.read_embedded(viewer), "@mote:" .. viewer, "t", globals), kind
  end
end

---The folder that holds a file, ready to have a name added: empty for a bare name.
---@param path string
---@return string
function source.folder_of(path)
  return path:match "^.*/" or ""
end

return source
