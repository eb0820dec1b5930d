local gltf = require "gltf"
local scratch = require "scratch"

local HALF = math.sqrt(0.5)
local TRIANGLE = { 0, 0, 0, 1, 0, 0, 0, 1, 0 }

after_each(scratch.remove)

local function picture(model)
  return mote.run(function(mote)
    function mote.draw(g)
      g:camera { position = { 0, 0, 5 }, ortho = 4 }
      g:ambient "#000000"
      g:light { direction = { 0, 0, 1 } } -- from behind, so that only what glows or is unlit shows
      model:draw(g)
    end
  end, { size = { 32, 32 } }):step():screenshot()
end

describe("glTF", function()
  it("is placed by its nodes, and keeps its front under a mirror", function()
    local file = gltf.new()
    local text = file:text({
      nodes = {
        { translation = { 10, 0, 0 }, rotation = { 0, 0, HALF, HALF }, children = { 1 } },
        { mesh = 0, scale = { -2, 3, 1 } },
      },
      meshes = { {
        primitives = { { attributes = { POSITION = file:data("VEC3", TRIANGLE) }, material = 0 } },
      } },
      materials = { { pbrMetallicRoughness = { baseColorFactor = { 0.214041, 1, 0, 1 } } } },
    }, scratch.path("%20data.bin"):match "[^/]*$")
    local path = scratch.write(".gltf", "\xEF\xBB\xBF" .. text)
    expect(function() mote.load_geometry(path) end):to_fail("needs another file", " data.bin")

    scratch.write(" data.bin", file.bytes)
    local geometry = mote.load_geometry(path)
    expect(geometry:read "position"):to_be_near { { 10, 0, 0 }, { 10, -2, 0 }, { 7, 0, 0 } }
    expect(geometry:read("normal")[1]):to_be_near { 0, 0, 1 }
    expect(geometry:read "indices"):to_equal { 1, 3, 2 }
    expect(geometry:read("color")[1]):to_be_near { 0.5, 1, 0, 1 }
    expect(mote.load_particles(path):buffer "position"):to_equal(geometry:read "position")
    expect({ mote.load_model(path):bounds() }):to_be_near { { 7, -2, 0 }, { 10, 0, 0 } }
  end)

  it("has its textures the right way up, embedded or beside it", function()
    local png = scratch.path ".png"
    mote.texture({ size = { 1, 2 }, pixels = "\255\0\0\255\0\0\255\255" }):read():save(png)
    local file = gltf.new()
    local attributes = {
      POSITION = file:data("VEC3", { -9, -2, 0, 9, -2, 0, 0, 2, 0 }),
      TEXCOORD_0 = file:data("VEC2", { 0, 1, 1, 1, 0.5, 0 }),
    }
    local document = {
      nodes = { { mesh = 0 } },
      meshes = { { primitives = { { attributes = attributes, material = 0 } } } },
      images = { { bufferView = file:view(scratch.read(png)), mimeType = "image/png" },
        { uri = png:match "[^/]*$" } },
      samplers = { { wrapS = 33071, wrapT = 33071 } },
      textures = { { source = 0, sampler = 0 }, { source = 1, sampler = 0 } },
      extensionsUsed = { "KHR_materials_unlit" },
    }
    for _, material in ipairs {
      { pbrMetallicRoughness = { baseColorTexture = { index = 0 } },
        extensions = { KHR_materials_unlit = {} } },
      { emissiveTexture = { index = 1 }, emissiveFactor = { 1, 1, 1 } },
    } do
      document.materials = { material }
      expect(picture(mote.load_model(scratch.write(".glb", file:binary(document)))))
        :to_have_pixel(16, 4, "#ff0000"):to_have_pixel(16, 28, "#0000ff")
    end
  end)

  it("is refused if its data is not all there", function()
    local file = gltf.new()
    local primitive = {
      attributes = { POSITION = file:data("VEC3", TRIANGLE) },
      indices = file:data("SCALAR", { 0, 1, 2, 0, 1, 3 }, true),
    }
    local document = { nodes = { { mesh = 0 } }, meshes = { { primitives = { primitive } } } }
    local function expect_refused(ending, bytes, cause)
      expect(function() mote.load_model(scratch.write(ending, bytes)) end):to_fail(ending, cause)
    end
    expect_refused(".glb", file:binary(document), "a face names a vertex that is not there")

    primitive.indices = nil
    local short = scratch.write(".bin", file.bytes:sub(1, 20)):match "[^/]*$"
    expect_refused(".gltf", file:text(document, short), "cut short")
    file.accessors[1].count = 2000000000
    expect_refused(".glb", file:binary(document), "damaged")
  end)

  it("brings its skin, morphs and animations", function()
    local file = gltf.new()
    local primitive = {
      attributes = {
        POSITION = file:data("VEC3", TRIANGLE),
        JOINTS_0 = file:data("VEC4", { 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0 }, true),
        WEIGHTS_0 = file:data("VEC4", { 1, 0, 0, 0, 1, 0, 0, 0, 0.75, 0.25, 0, 0 }),
      },
      targets = { { POSITION = file:data("VEC3", { 0, 0, 4, 0, 0, 4, 0, 0, 4 }) } },
    }
    local function animation(name, node, path, kind, values)
      local sampler = { input = file:data("SCALAR", { 0, 2 }), output = file:data(kind, values) }
      local channel = { sampler = 0, target = { node = node, path = path } }
      return { name = name, samplers = { sampler }, channels = { channel } }
    end
    local path = scratch.write(".glb", file:binary {
      nodes = {
        { name = "root", children = { 1, 2 } },
        { name = "body", mesh = 0, skin = 0, translation = { 50, 0, 0 } }, -- a skin ignores this
        { name = "hand", translation = { 3, 0, 0 } },
      },
      meshes = { { primitives = { primitive }, weights = { 0.25 } } },
      skins = { { joints = { 0, 2 }, inverseBindMatrices = file:data("MAT4", {
        1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1,
        1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -1, 0, 0, 1,
      }) } },
      animations = {
        animation("turn", 2, "rotation", "VEC4", { 0, 0, 0, 1, 0, 0, 1, 0 }),
        animation("swell", 1, "weights", "SCALAR", { 0, 1 }),
      },
    })
    expect(mote.load_geometry(path):read "position")
      :to_be_near { { 0, 0, 1 }, { 3, 0, 1 }, { 0.5, 1, 1 } }

    local model = mote.load_model(path)
    expect(model:animations()):to_equal { "turn", "swell" }
    expect(model:duration "turn"):to_be(2)
    expect(model:pose("turn", 1):point("hand", { 1, 0, 0 })):to_be_near { 3, 1, 0 }
    -- The corners are at (0, 0), (3, 0) and (0.5, 1), so the middle is a third of their sum.
    local sum = mote.vec3(0, 0, 0)
    for _, place in ipairs(mote.scatter(model:pose("swell", 1.5), 500):buffer("position"):read()) do
      sum = sum + place
    end
    expect(sum / 500):to_be_near({ 3.5 / 3, 1 / 3, 3 }, 0.02)
  end)
end)
