-- Files that a test writes for itself, and that go when it ends.

local scratch = {}

local stem, made

---A path with this ending. All of one test's share a folder and a start.
function scratch.path(ending)
  stem, made = stem or os.tmpname(), made or {}
  table.insert(made, stem .. ending)
  return stem .. ending
end

function scratch.write(ending, bytes)
  local path = scratch.path(ending)
  local file <close> = assert(io.open(path, "wb"))
  assert(file:write(bytes))
  return path
end

function scratch.read(path)
  local file <close> = assert(io.open(path, "rb"))
  return file:read "a"
end

---For `after_each`.
function scratch.remove()
  for _, path in ipairs(made or {}) do os.remove(path) end
  if stem then os.remove(stem) end
  stem, made = nil, nil
end

return scratch
