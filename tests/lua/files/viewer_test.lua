local gltf = require "gltf"
local scratch = require "scratch"

after_each(scratch.remove)

local function view(path, size)
  return mote.run(path, { size = size or { 64, 48 }, fps = 2 }):step()
end

-- It shows, and the edge of the picture is clear.
local function expect_framed(image, least_share)
  expect(image):to_cover(least_share, 0.7)
  local width, height = image:size()
  for step = 0, 63 do
    local x, y = step * width // 64, step * height // 64
    expect(image):to_have_pixel(x, 0, "#14161d"):to_have_pixel(x, height - 1, "#14161d")
      :to_have_pixel(0, y, "#14161d"):to_have_pixel(width - 1, y, "#14161d")
  end
end

describe("the viewer", function()
  it("frames a mesh of any size and place, and lets the mouse orbit it", function()
    local far, tiny = "v 900 0 0\nv 950 0 0\nv 900 50 0\n", "v 0 0 0\nv 1e-3 0 0\nv 0 1e-3 0\n"
    for _, obj in ipairs { far, tiny } do
      local run = view(scratch.write(".OBJ", obj .. "f 1 2 3\n"), { 40, 64 })
      local before = run:screenshot()
      expect_framed(before, 0.1)
      run:mouse_move(10, 30):mouse_down("left"):step():mouse_move(25, 30):step()
      expect(run:screenshot()).never:to_match_image(before)
    end
  end)

  it("frames a cloud, even of one point", function()
    local path = scratch.path ".ply"
    mote.scatter(mote.sphere(300), 3000):save(path)
    expect_framed(view(path):screenshot(), 0.1)
    expect(view(scratch.write(".csv", "x,y,z,r,g,b\n7,7,7,255,0,0\n")):screenshot())
      :to_have_pixel(32, 24, "#ff0000")
    expect_framed(view(scratch.write(".xyz", "0 0 0\n1 1 1\n"), { 200, 150 }):screenshot(), 0.001)
  end)

  it("plays an animation, and keeps all of it in view", function()
    local file = gltf.new()
    local triangle = file:data("VEC3", { 0, 0, 0, 1, 0, 0, 0, 1, 0 })
    local sampler =
      { input = file:data("SCALAR", { 0, 2 }), output = file:data("VEC3", { 0, 0, 0, 0, 3, 0 }) }
    local run = view(scratch.write(".glb", file:binary {
      nodes = { { mesh = 0 } },
      meshes = { { primitives = { { attributes = { POSITION = triangle } } } } },
      animations = { {
        samplers = { sampler },
        channels = { { sampler = 0, target = { node = 0, path = "translation" } } },
      } },
    }))
    local first = run:screenshot()
    expect_framed(run:step(2):screenshot(), 0.005)
    expect(run:screenshot()).never:to_match_image(first)
  end)
end)
