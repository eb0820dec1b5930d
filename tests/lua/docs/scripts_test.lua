-- A block of Lua that defines mote.draw is a complete script, and must draw something. Any other
-- must at least compile.

local pages = require "pages"

local FRAMES, SIZE = 6, { 240, 180 }

for _, path in ipairs(pages.all()) do
  describe(path, function()
    local _, blocks = pages.split(path)
    for _, block in ipairs(blocks) do
      -- With blank lines before it, an error names the line of the page.
      local source = ("\n"):rep(block.line) .. block.source
      if block.language == "lua" and source:find "\nfunction mote%.draw" then
        it("runs the script at line " .. block.line, function()
          local run = mote.run({ source = source, name = path }, { size = SIZE, fps = 10 })
          expect(run:step(FRAMES):screenshot()):to_cover(0.001, 1)
        end)
      elseif block.language == "lua" then
        it("has valid Lua at line " .. block.line, function() assert(load(source, "=" .. path)) end)
      end
    end
  end)
end
