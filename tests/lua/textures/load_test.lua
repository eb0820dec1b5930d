-- Images and textures from files.

local probe = require "probe"

local evaluate, texel = probe.evaluate, probe.texel

-- Two pixels of light 4, 2, 1: each is three mantissas over 256, and an exponent plus 128.
local HDR = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 2\n" .. ("\128\64\32\131"):rep(2)

local scratch

local function written(bytes)
  assert(io.open(scratch, "wb")):write(bytes):close()
  return scratch
end

local function bytes_of(name)
  local file <close> = assert(io.open("images/" .. name, "rb"))
  return file:read "a"
end

before_each(function() scratch = os.tmpname() end)
after_each(function() os.remove(scratch) end)

describe("an image", function()
  it("comes from a PNG of any kind, top row first, with straight alpha", function()
    local image = mote.load_image "images/colors.png"
    expect({ image:size() }):to_equal { 3, 2 }
    expect(image):to_have_pixel(2, 0, "#0000ff", 0):to_have_pixel(1, 1, "#ffffff33", 1e-6)
    expect(mote.load_image "images/grey16.png"):to_have_pixel(1, 0, "#333333", 1e-6)
    expect(mote.load_image "images/palette.png")
      :to_have_pixel(0, 0, "#ff8000", 1e-6)
      :to_have_pixel(1, 0, "#01020300", 1e-6)
  end)

  it("comes from a JPEG", function()
    expect(mote.load_image "images/halves.jpg")
      :to_have_pixel(3, 3, "#c83c14", 0.02)
      :to_have_pixel(3, 12, "#143cc8", 0.02)
  end)

  it("is saved and loaded again unchanged, and as sRGB if it is of floats", function()
    local image = mote.load_image "images/colors.png"
    image:save(scratch)
    expect(mote.load_image(scratch):bytes()):to_equal(image:bytes())
    local light = { probe.HALF_DECODED, 9, -1, 0.2 }
    mote.texture({ size = { 1, 1 }, format = "rgba32f", pixels = light }):read():save(scratch)
    expect(mote.load_image(scratch):bytes()):to_equal "\128\255\0\51"
  end)
end)

describe("mote.load_texture", function()
  local GREY = "texelFetch(t, ivec2(0, 1), 0)"

  it("takes a file as sRGB, or as linear data", function()
    local colors = mote.load_texture "images/colors.png"
    local data = mote.load_texture("images/colors.png", { linear = true })
    expect({ colors:size() }):to_equal { 3, 2 }
    expect(evaluate("sampler2D", colors, GREY)[1][1]):to_be_near(probe.HALF_DECODED, 2e-3)
    expect(evaluate("sampler2D", data, GREY)[1][1]):to_be_near(128 / 255)
  end)

  it("keeps the light of an HDR file", function()
    expect(texel(mote.load_texture(written(HDR)), 1, 0)):to_equal { 4, 2, 1, 1 }
  end)

  it("passes on the filter, wrap and mipmaps", function()
    local options = { filter = "nearest", wrap = "repeat", mipmaps = true }
    local texture = mote.load_texture("images/colors.png", options)
    local beyond, levels = "textureLod(t, vec2(1.4, 0.4), 0)", "textureQueryLevels(t)"
    expect(evaluate("sampler2D", texture, beyond, levels))
      :to_equal { { 0, 1, 0, 1 }, { 2, 2, 2, 2 } }
  end)

  it("makes an array of a list, even of one", function()
    local array = mote.load_texture { "images/colors.png", "images/grey16.png" }
    expect({ array:size() }):to_equal { 3, 2, 2 }
    expect({ texel(array, 2, 0, 1), texel(array, 2, 0, 2) })
      :to_equal { { 0, 0, 1, 1 }, { 1, 1, 1, 1 } }
    expect({ mote.load_texture({ "images/colors.png" }):size() }):to_equal { 3, 2, 1 }
  end)

  it("names the file that is missing, no image, cut off or too large", function()
    local function refuses(path, ...)
      expect(function() mote.load_texture(path) end):to_fail("load_test.lua:", path, ...)
    end
    refuses "images/absent.png"
    refuses "images"
    refuses(written "")
    refuses(written "<html>404</html>")
    for _, whole in ipairs { bytes_of "colors.png", bytes_of "halves.jpg", HDR } do
      for _, length in ipairs { 10, #whole // 2, #whole - 6 } do
        refuses(written(whole:sub(1, length)))
      end
    end
    refuses(written((HDR:gsub("%-Y 1 %+X 2", "-Y 90000 +X 90000"))), "too large")
  end)

  it("names the layers that are not alike", function()
    expect(function() mote.load_texture { "images/colors.png", "images/halves.jpg" } end)
      :to_fail("load_test.lua:", "colors.png is 3x2", "halves.jpg is 16x16")
    expect(function() mote.load_texture { "images/palette.png", written(HDR) } end)
      :to_fail "is 2x1 HDR"
  end)

  it("refuses wrong arguments", function()
    expect(function() mote.load_texture {} end):to_fail "a string or a list"
    expect(function() mote.load_texture { "images/colors.png", 2 } end):to_fail "each path"
    expect(function() mote.load_texture("images/colors.png", { wrap = "repaet" }) end)
      :to_fail "did you mean 'repeat'?"
  end)
end)
