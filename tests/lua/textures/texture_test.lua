-- Textures made in Lua: their formats, shapes and sampling, and kernels that use them.

local probe = require "probe"

local evaluate, texel = probe.evaluate, probe.texel

local CHANNELS = {
  srgb8 = 4, rgba8 = 4, rgba16f = 4, rgba32f = 4, rg16f = 2, rg32f = 2, r8 = 1, r16f = 1, r32f = 1,
}

-- What reading gives for a texel of the first `count` of these channels.
local function padded(values, count)
  return table.move(values, 1, count, 1, { 0, 0, 0, 1 })
end

local function floats(size, pixels, options)
  options = options or {}
  options.size, options.pixels, options.format = size, pixels, "r32f"
  return mote.texture(options)
end

local function reds(results)
  for i, result in ipairs(results) do results[i] = result[1] end
  return results
end

describe("a texture", function()
  it("of each format starts as zeros, and stores what it is given, row by row", function()
    for format, count in pairs(CHANNELS) do
      local texture, pixels = mote.texture { size = { 3, 2 }, format = format }, {}
      expect({ texture:format(), texture:size() }):to_equal { format, 3, 2 }
      expect(texel(texture, 2, 1)):to_equal(padded({ 0, 0, 0, 0 }, count))
      for i = 1, 6 * count do pixels[i] = i * 10 / 255 end
      texture:write(pixels)
      local fifth = { table.unpack(pixels, 4 * count + 1) }
      expect(texel(texture, 1, 1)):to_be_near(padded(fifth, count), 1e-3)
      texture:clear(count == 1 and 0.2 or { table.unpack({ 0.2, 0.4, 0.6, 0.8 }, 1, count) })
      expect(texel(texture, 0, 1)):to_be_near(padded({ 0.2, 0.4, 0.6, 0.8 }, count), 1e-3)
    end
  end)

  it("of each format is written and read by a kernel", function()
    for format, count in pairs(CHANNELS) do
      local texture = mote.texture { size = { 3, 2 }, format = format }
      texture:clear(count == 1 and 0.2 or mote["vec" .. count](0.2))
      mote.kernel(([[
        layout(%s) uniform image2D image;
        void main() {
          ivec2 at = ivec2(gl_GlobalInvocationID.xy);
          if (at.x < 3) imageStore(image, at, imageLoad(image, at) + 0.2 * vec4(at, 1, 2));
        }]]):format(format == "srgb8" and "rgba8" or format))
        :dispatch({ 3, 2 }, { image = texture })
      expect(texel(texture, 2, 1)):to_be_near(padded({ 0.6, 0.4, 0.4, 0.6 }, count), 3e-3)
    end
  end)

  it("holds any value if it is of floats, and clamps if it is of bytes", function()
    local values = { -2.5, 1000, 0.5, 3 }
    for format, stored in pairs { rgba16f = values, rgba32f = values, rgba8 = { 0, 1, 0.5, 1 } } do
      local texture = mote.texture { size = { 1, 1 }, format = format, pixels = values }
      expect(texel(texture, 0, 0)):to_be_near(stored, 3e-3)
      expect(texture:read():is_float()):to_be(format ~= "rgba8")
    end
  end)

  it("of whole numbers takes atomics", function()
    local counts = mote.texture { size = { 2, 1 }, format = "r32ui", pixels = { 5, 70000 } }
    mote.kernel([[
      layout(r32ui) uniform uimage2D counts;
      void main() { imageAtomicAdd(counts, ivec2(1, 0), 1u); }]]):dispatch(128, { counts = counts })
    expect(texel(counts, 1, 0)[1]):to_be(70128)
    expect(evaluate("usampler2D", counts, "texelFetch(t, ivec2(0), 0)")[1][1]):to_be(5)
  end)

  it("takes colours, packed strings and images", function()
    local function first(format, pixels)
      return texel(mote.texture { size = { 1, 1 }, format = format, pixels = pixels }, 0, 0)
    end
    local image = mote.texture({ size = { 1, 1 }, pixels = { "#ff003366" } }):read()
    expect(image:bytes()):to_equal "\255\0\51\102"
    expect(first("rgba8", "\255\0\51\102")):to_be_near { 1, 0, 0.2, 0.4 }
    expect(first("rgba32f", image)):to_be_near { 1, 0, 0.2, 0.4 }
    expect(first("r8", "\51")):to_be_near { 0.2, 0, 0, 1 }
    expect(first("rg16f", string.pack("ff", 1.5, -2))):to_equal { 1.5, -2, 0, 1 }
  end)

  it("is decoded when sampled only if it is srgb8, and never its alpha", function()
    for format, light in pairs { srgb8 = probe.HALF_DECODED, rgba8 = 128 / 255 } do
      local texture = mote.texture { size = { 1, 1 }, format = format, pixels = { "#80808080" } }
      expect(evaluate("sampler2D", texture, "texture(t, vec2(0.5))")[1])
        :to_be_near({ light, light, light, 128 / 255 }, 2e-3)
    end
  end)
end)

describe("sampling", function()
  local function along(texture)
    local function at(u) return ("texture(t, vec2(%g, 0.5))"):format(u) end
    return reds(evaluate("sampler2D", texture, at(0.3125), at(1.375), at(-0.125)))
  end

  it("filters and wraps as it is set", function()
    local texture = floats({ 4, 1 }, { 10, 20, 30, 40 })
    expect(along(texture)):to_be_near({ 17.5, 40, 10 }, 0.05)
    expect(along(texture:set { wrap = "repeat" })):to_be_near({ 17.5, 20, 40 }, 0.05)
    expect(along(texture:set { filter = "nearest" })):to_equal { 20, 20, 40 }
    expect(along(floats({ 4, 1 }, { 10, 20, 30, 40 }, { wrap = "mirror", filter = "nearest" })))
      :to_equal { 20, 30, 10 }
  end)

  it("has mipmaps that follow a write, a clear and a kernel", function()
    local texture = floats({ 2, 2 }, { 1, 2, 3, 6 }, { mipmaps = true })
    local function smallest()
      return evaluate("sampler2D", texture, "textureLod(t, vec2(0), 9)")[1][1]
    end
    expect(smallest()):to_be_near(3)
    texture:write { 0, 0, 0, 8 }
    expect(smallest()):to_be_near(2)
    texture:clear(1)
    expect(smallest()):to_be_near(1)
    mote.kernel([[
      writeonly uniform image2D image;
      void main() { imageStore(image, ivec2(0), vec4(17)); }]]):dispatch(1, { image = texture })
    expect(smallest()):to_be_near(5)
  end)

  it("finishes mipmaps before a kernel samples them", function()
    local texture = floats({ 2, 2 }, { 0, 0, 0, 0 }, { mipmaps = true })
    for value = 1, 100 do
      texture:clear(value)
      expect(evaluate("sampler2D", texture, "textureLod(t, vec2(0), 9)")[1][1]):to_be_near(value)
    end
  end)

  it("averages sRGB mipmaps in linear light", function()
    local stripes = { "#000000", "#ffffff" }
    local texture = mote.texture { size = { 2, 1 }, pixels = stripes, mipmaps = true }
    expect(evaluate("sampler2D", texture, "textureLod(t, vec2(0), 1)")[1][1]):to_be_near(0.5, 0.01)
  end)
end)

describe("a texture with layers or depth", function()
  it("is written all at once, or a layer at a time", function()
    local array = floats({ 2, 1 }, { 1, 2, 3, 4, 5, 6 }, { layers = 3 })
    array:write({ 7, 8 }, 2)
    expect({ array:size() }):to_equal { 2, 1, 3 }
    for layer, value in ipairs { 2, 8, 6 } do expect(texel(array, 1, 0, layer)[1]):to_be(value) end
  end)

  it("filters between slices, but not between layers", function()
    local array, solid = floats({ 1, 1 }, { 2, 6 }, { layers = 2 }), floats({ 1, 1, 2 }, { 2, 6 })
    expect(evaluate("sampler2DArray", array, "texture(t, vec3(0, 0, 0.6))")[1][1]):to_be(6)
    expect(evaluate("sampler3D", solid, "texture(t, vec3(0.5))")[1][1]):to_be_near(4)
  end)

  it("is written by a kernel, in sRGB too", function()
    for declared, options in pairs {
      image2DArray = { size = { 2, 2 }, layers = 3 },
      image3D = { size = { 2, 2, 3 } },
    } do
      local texture = mote.texture(options)
      mote.kernel(([[
        writeonly uniform %s image;
        void main() {
          imageStore(image, ivec3(gl_GlobalInvocationID), 0.2 * vec4(gl_GlobalInvocationID, 5));
        }]]):format(declared)):dispatch({ 2, 2, 3 }, { image = texture })
      expect(texel(texture, 1, 0, 3)):to_be_near({ 0.2, 0, 0.4, 1 }, 3e-3)
    end
  end)
end)

describe("a mistake with a texture", function()
  local function refuses(action, ...)
    expect(action):to_fail("texture_test.lua:" .. debug.getinfo(action, "S").linedefined, ...)
  end

  it("is refused when it is made", function()
    refuses(function() mote.texture {} end, "size")
    refuses(function() mote.texture { size = { 0, 4 } } end, "size")
    refuses(function() mote.texture { size = { 1 << 20, 1 } } end, "1048576x1")
    refuses(function() mote.texture { size = { 1, 1 }, layers = 1 << 20 } end, "layers")
    refuses(function() mote.texture { size = { 1, 1, 2 }, layers = 2 } end, "not both")
    refuses(function() mote.texture { size = { 1, 1 }, format = "rgba16" } end, "'rgba16f'")
    refuses(function() mote.texture { size = { 1, 1 }, mipmap = true } end, "'mipmaps'")
    refuses(function() mote.texture { size = { 1, 1 }, format = "r32ui", mipmaps = true } end,
      "mipmaps")
  end)

  it("is refused when it is written or read", function()
    local texture = floats({ 2, 1 }, { 1, 2 })
    refuses(function() texture:write { 1, 2, 3 } end, "3 pixels", "needs 2")
    refuses(function() texture:write({ 3, 4 }, 2) end, "layer")
    refuses(function() texture:write(floats({ 1, 2 }):read()) end, "1x2", "2x1")
    refuses(function() texture:read():pixel(2, 0) end, "from 0 to 1")
    expect(texel(texture, 1, 0)[1]):to_be(2)
    texture:release()
    refuses(function() texture:read() end, "released")
  end)

  it("is refused when a kernel would misread it", function()
    local texture = floats({ 1, 1 })
    for declared, use in pairs {
      sampler3D = "texture(t, vec3(0))",
      sampler2DArray = "texture(t, vec3(0))",
      usampler2D = "texture(t, vec2(0))",
      ["layout(rgba8) image2D"] = "imageLoad(t, ivec2(0))",
    } do
      expect(function() evaluate(declared, texture, use) end):to_fail("probe.lua:", "'t'")
    end
    expect(function() evaluate("sampler2D", nil, "texture(t, vec2(0))") end):to_fail "'t'"
  end)
end)
