local SCRIPT = "../../../examples/dissolve.lua"

-- The model is wholly gone at 3.15 s and whole again at 7.65 s, which are frames 2 and 5 or near.
local FPS = 1 / 1.55

describe("dissolve", function()
  it("blows its knot into particles, and gathers it again", function()
    local run = mote.run(SCRIPT, { size = { 96, 72 }, fps = FPS }):step(2)
    local grains = run:kept "grains"
    expect(grains:alive()):to_be(#grains)
    local home, place = grains:buffer("home"):read(1, 1)[1], grains:buffer("position"):read(1, 1)[1]
    expect(place:distance(home)):to_be_above(0.2)

    run:step(3)
    expect(grains:alive()):to_be(0)
    expect(run:screenshot()):to_match_image "images/dissolve.png"
  end)

  it("takes a model of any size as its argument", function()
    local stem = os.tmpname()
    local file = assert(io.open(stem .. ".obj", "w"))
    assert(file:write "v 500 0 0\nv 700 0 0\nv 500 100 0\nf 1 2 3\n"):close()
    local run = mote.run(SCRIPT, { size = { 8, 8 }, args = { stem .. ".obj" } })
    os.remove(stem .. ".obj")
    os.remove(stem)
    for _, home in ipairs(run:kept("grains"):buffer("home"):read(1, 500)) do
      expect(home):to_be_between(-3.001, 3.001)
      expect(home.x / 2 + home.y):to_be_below(0.001)
    end
  end)
end)
