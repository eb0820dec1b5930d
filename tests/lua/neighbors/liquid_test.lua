local SPACING, WIDTH, DEPTH = 0.1, 1, 0.6
local BOX = { { 0, 0, 0 }, { WIDTH, 2, DEPTH } }

local function pour(fill, frames, fps)
  local water
  mote.run(function(mote)
    water = mote.particles { geometry = mote.grid(5, 12, 6, SPACING),
      attributes = { "position", "velocity", density = "float" } }
    fill(water)
    local liquid = mote.kernels.liquid { spacing = SPACING, box = BOX }
    function mote.update() water:apply(liquid) end
  end, { size = { 1, 1 }, fps = fps }):step(frames)
  return water
end

local function dam(water)
  water:apply(mote.kernels.transform { translate = { 0.25, 0.6, 0.3 } })
  water:apply(mote.kernels.noise { scale = 20, strength = 0.05 * SPACING })
end

local function expect_in_box(water)
  for _, place in ipairs(water:buffer("position"):read()) do
    for axis = 1, 3 do expect(place[axis]):to_be_between(BOX[1][axis], BOX[2][axis]) end
  end
end

describe("mote.kernels.liquid", function()
  it("comes to rest inside its box, at its volume", function()
    local water = pour(dam, 420)
    expect_in_box(water)
    local fastest = 0
    for _, velocity in ipairs(water:buffer("velocity"):read()) do
      fastest = math.max(fastest, velocity:length())
    end
    expect(fastest):to_be_below(0.1) -- the wave ran at over 3

    -- A level pool's centre of mass is at half its depth, and in the middle of the box.
    local center = water:mean "position"
    expect(2 * center.y * WIDTH * DEPTH / (#water * SPACING ^ 3)):to_be_near(1, 0.1)
    expect(center.x):to_be_near(WIDTH / 2, 0.02)
    expect(water:max "density"):to_be_between(1, 1.1)
  end)

  it("spreads out from one point, even in steps of a second", function()
    local water = pour(function(water) water:buffer("position"):fill { 0.5, 0.2, 0.3 } end, 20, 1)
    expect_in_box(water)
    local least, greatest = water:bounds()
    expect(greatest.x - least.x):to_be_above(0.8 * WIDTH)
    expect(water:max "density"):to_be_below(1.3)
  end)

  it("gives the same bits in every run", function()
    local function positions() return pour(dam, 10):buffer("position"):bytes() end
    expect(positions()):to_equal(positions())
  end)
end)
