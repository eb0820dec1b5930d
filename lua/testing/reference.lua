-- The files around a reference image: the reference itself, and the evidence of a failure.

local check = require "mote.check"
local core = require "runtime.core"

local reference = {}

local ACTUAL, DIFFERENCE = ".actual.png", ".diff.png"

local function save(image, path)
  for slash in path:gmatch "[^/]()/" do core.make_folder(path:sub(1, slash)) end
  image:save(path)
end

---The start of the names of the evidence: from the reference's path, or else from the test's line.
---@param path string?
---@return string
function reference.stem(path)
  if path then return (path:gsub("%.[Pp][Nn][Gg]$", "")) end
  local file, line = (check.where() or "image:0"):match "([^/]*):(%d+)$"
  return file:gsub("%.lua$", "") .. "-" .. line
end

---@param stem string
function reference.clear_evidence(stem)
  os.remove(stem .. ACTUAL)
  os.remove(stem .. DIFFERENCE)
end

---Gives words to end the failure's message with. A folder that cannot be written must not hide it.
---@param stem string
---@param actual mote.Image
---@param difference mote.Image?
---@return string
function reference.leave_evidence(stem, actual, difference)
  reference.clear_evidence(stem)
  local saved, problem = pcall(save, actual, stem .. ACTUAL)
  if saved and difference then saved, problem = pcall(save, difference, stem .. DIFFERENCE) end
  if not saved then return "\n  " .. problem end
  local second = difference and " and " .. core.resolve(stem .. DIFFERENCE) or ""
  return "\n  see " .. core.resolve(stem .. ACTUAL) .. second
end

---@param path string
---@return mote.Image?
---@return string? problem
function reference.load(path)
  local resolved = core.resolve(path)
  if not core.is_file(resolved) then
    return nil, ("there is no reference image %s; mote test --update writes it"):format(resolved)
  end
  local loaded, result = pcall(mote.load_image, path)
  if loaded then return result end
  return nil, (result:gsub("^.-:%d+: ", "", 1))
end

---@param path string
---@param image mote.Image
function reference.update(path, image)
  save(image, path)
  print("wrote " .. core.resolve(path))
end

return reference
