-- Finds the test files among paths.

local find = {}

local function search(folder, names, add)
  local prefix = folder == "." and "" or folder:gsub("/*$", "") .. "/"
  for _, name in ipairs(names) do
    if not name:find "^%." then
      local path = prefix .. name
      if name:find "/$" then search(path, mote.list_files(path) or {}, add) end
      if name:find "_test%.lua$" then add(path) end
    end
  end
end

local function exists(path)
  local folder, name = path:match "^(.-)([^/]*)$"
  for _, found in ipairs(mote.list_files(folder == "" and "." or folder) or {}) do
    if found == name then return true end
  end
  return false
end

---Each file among `paths`, and each `*_test.lua` in or below each folder, once and in a fixed
---order. Hidden files and folders are passed over.
---@param paths string[]
---@return string[]? files
---@return string? problem when a path does not exist
function find.test_files(paths)
  local files, seen = {}, {}
  local function add(path)
    path = path:gsub("^%./+", "")
    if not seen[path] then files[#files + 1] = path end
    seen[path] = true
  end
  for _, path in ipairs(paths) do
    local names = mote.list_files(path)
    if names then
      search(path, names, add)
    elseif exists(path) then
      add(path)
    else
      return nil, ("no such file or folder: %s"):format(path)
    end
  end
  return files
end

return find
