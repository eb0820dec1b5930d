-- The README and the pages of docs/, with paths from the project's folder.

local pages = {}

pages.ROOT = "../../../"

function pages.read(path)
  local file <close> = io.open(pages.ROOT .. path, "rb")
  return file and (file:read "a" or "")
end

function pages.all()
  local paths = { "README.md" }
  for _, name in ipairs(assert(mote.list_files(pages.ROOT .. "docs"))) do
    if name:find "%.md$" then table.insert(paths, "docs/" .. name) end
  end
  return paths
end

-- Splits a page into its prose and its fenced blocks, each with `language`, `line` and `source`.
function pages.split(path)
  local prose, blocks, open, number = {}, {}, nil, 0
  for line in pages.read(path):gmatch "(.-)\n" do
    number = number + 1
    local language = line:match "^```(%a*)$"
    if language and open then
      open = nil
    elseif language then
      open = { language = language, line = number, source = "" }
      table.insert(blocks, open)
    elseif open then
      open.source = open.source .. line .. "\n"
    else
      table.insert(prose, line)
    end
  end
  return table.concat(prose, "\n"), blocks
end

return pages
