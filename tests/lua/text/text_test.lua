package.path = "../files/?.lua;" .. package.path
local scratch = require "scratch"
local sheet = require "sheet"

local font = mote.load_font(scratch.write(".ttf", (require "tiny_font")))
scratch.remove()

local function measure(text, wrap)
  return { mote.measure_text(text, { font = font, size = 100, line_height = 1, wrap = wrap }) }
end

describe("the layout of text", function()
  it("adds advances and kerning", function()
    expect(measure "BA"):to_be_near({ 150, 100 }, 0.01)
    expect(measure "AB"):to_be_near({ 125, 100 }, 0.01)
    expect(measure ""):to_equal { 0, 100 }
    expect(measure(12)):to_be_near({ 150, 100 }, 0.01)
  end)

  it("has lines and tab stops, and passes over other control characters", function()
    expect(measure "\u{feff}A\r\nAA\0\n"):to_be_near({ 200, 300 }, 0.01)
    expect(measure "B\tB"):to_be_near({ 150, 100 }, 0.01)
  end)

  it("counts a UTF-8 character once, and each stray byte once", function()
    expect(measure "é漢😀"):to_be_near({ 225, 100 }, 0.01)
    expect(measure "\xe6\xbcA\xff"):to_be_near({ 325, 100 }, 0.01)
  end)

  it("wraps between words, or inside one that is too long", function()
    expect(measure("A A  AA", 230)):to_be_near({ 225, 200 }, 0.01)
    expect(measure("AAAAA", 230)):to_be_near({ 200, 300 }, 0.01)
    expect(measure("AA", 0)):to_be_near({ 100, 200 }, 0.01)
    expect(measure("A A", measure("A A")[1])[2]):to_equal(100)
  end)
end)

describe("g:text", function()
  -- At 32 pixels an em, A is a square of 16 that starts 4 from the pen.
  local function square(g, x, y, options)
    options.font, options.size, options.line_height = font, options.size or 32, 1
    g:text("A", x, y, options)
  end
  local function box(x, y, options)
    return (sheet.ink((sheet.screen(function(g) square(g, x, y, options) end))))
  end

  it("puts glyphs where align and anchor say", function()
    expect(box(10, 40, { anchor = "baseline" })):to_equal { 14, 24, 30, 40 }
    expect(box(10, 0.4, {})):to_equal { 14, 10, 30, 26 }
    expect(box(32, 32.4, { align = "center", anchor = "middle" })):to_equal { 20, 26, 36, 42 }
    expect(box(60, 60.4, { align = "right", anchor = "bottom" })):to_equal { 32, 38, 48, 54 }
  end)

  it("takes a colour of its own, which leaves the fill alone", function()
    local image = sheet.screen(function(g)
      g:fill "#0000ff"
      square(g, 0, 0, { color = "#00ff00" })
      square(g, 30, 0, {})
    end)
    expect(image):to_have_pixel(12, 18, "#00ff00"):to_have_pixel(42, 18, "#0000ff")
  end)

  it("has an edge one pixel wide at any size", function()
    local image = sheet.screen(function(g)
      square(g, 20.5 - 250, 532, { size = 2000, anchor = "baseline" })
    end)
    local reds = { image:pixel(18, 32), image:pixel(20, 32), (image:pixel(22, 32)) }
    expect(reds):to_be_near({ 0, 0.5, 1 }, 0.15)
  end)

  it("keeps the weight of small text", function()
    local _, area = sheet.ink((sheet.screen(function(g) square(g, 10.3, 10, { size = 9 }) end)))
    expect(area):to_be_near(4.5 * 4.5, 1)
  end)

  it("stands upright in the world", function()
    local image = sheet.world(function(g) square(g, 0, 0, { anchor = "baseline" }) end)
    expect((sheet.ink(image))):to_equal { 36, 16, 52, 32 }
  end)

  it("is in the fill color, keeps g as it was, and batches", function()
    local image, batches = sheet.screen(function(g)
      g:fill(0, 1, 0, 0.5)
      square(g, 0, 20, { anchor = "baseline" })
      g:fill "#0000ff"
      square(g, 30, 20, { anchor = "baseline" })
    end)
    expect(image):to_have_pixel(12, 12, { 0, 0.5, 0 }):to_have_pixel(42, 12, { 0, 0, 1 })
    expect(#batches):to_equal(1)
  end)

  it("draws each font from its own atlas, however that grows within a frame", function()
    local image = sheet.screen(function(g)
      square(g, 10, 40, { anchor = "baseline" })
      g:text("€", 100, 0, { font = font })
      g:text("A", 100, 0)
    end)
    expect(sheet.ink(image)):to_equal { 14, 24, 30, 40 }
  end)

  it("makes no texture in a steady frame", function()
    local run = mote.run(function(mote)
      function mote.draw(g)
        g:screen()
        g:text("frame " .. mote.frame() % 2, 0, 0)
      end
    end, { size = { 80, 20 } }):step(3)
    expect(run:screenshot()):to_cover(0.05, 0.4)
    expect(run:stats().uploaded_bytes):to_be_below(2048)
  end)

  it("names what is wrong", function()
    local function refuses(wanted, ...)
      local given = table.pack(...)
      expect(function() sheet.screen(function(g) g:text(table.unpack(given, 1, given.n)) end) end)
        :to_fail("text_test.lua", wanted)
    end
    refuses("the text must be a string", nil, 0, 0)
    refuses("y must be", "A", 0, 0 / 0)
    refuses("size must be", "A", 0, 0, { size = 0 })
    refuses("size must be", "A", 0, 0, { size = 1e300 })
    refuses("did you mean 'center'", "A", 0, 0, { align = "centre" })
    refuses("font must be a font", "A", 0, 0, { font = "mono" })
  end)
end)
