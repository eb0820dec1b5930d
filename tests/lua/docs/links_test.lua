local pages = require "pages"

-- As GitHub makes them.
local function anchors_of(path)
  local anchors = {}
  for heading in ("\n" .. pages.split(path)):gmatch "\n#+ ([^\n]+)" do
    anchors[heading:lower():gsub("[^%w_ %-]", ""):gsub(" ", "-")] = true
  end
  return anchors
end

local function leads_somewhere(from, link)
  local file, anchor = link:match "^([^#]*)#?(.*)$"
  local path = file == "" and from or (from:match "^.*/" or "") .. file
  return pages.read(path) and (anchor == "" or anchors_of(path)[anchor])
end

describe("the docs", function()
  it("link only to files and headings that exist", function()
    local broken, links = {}, 0
    for _, path in ipairs(pages.all()) do
      for link in pages.split(path):gsub("`[^`\n]*`", ""):gmatch "%]%(([^)]+)%)" do
        links = links + 1
        if not link:find "^https://" and not leads_somewhere(path, link) then
          table.insert(broken, path .. ": " .. link)
        end
      end
    end
    expect(links):to_be_above(50)
    expect(table.concat(broken, ", ")):to_equal ""
  end)

  it("are all in the README's table", function()
    local readme = pages.read "README.md"
    for _, path in ipairs { table.unpack(pages.all(), 2) } do
      expect(readme):to_contain("](" .. path .. ")")
    end
  end)

  it("show every example in the gallery", function()
    local gallery = pages.read "docs/gallery.md"
    for _, name in ipairs(assert(mote.list_files(pages.ROOT .. "examples"))) do
      expect(gallery):to_contain("(../examples/" .. name .. ")")
    end
  end)
end)
