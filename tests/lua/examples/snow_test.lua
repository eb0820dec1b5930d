local example = require "example"

describe("snow", function()
  it("lies on the ground and the roof, and none in the hut", function()
    local run = example.run("snow"):step()
    local lying = run:kept("emitter snow"):child("lying"):particles()
    local dead, on_roof, indoors = lying:buffer("dead"):read(), 0, 0
    for slot, p in ipairs(lying:buffer("position"):read()) do
      if dead[slot] == 0 and math.abs(p.x + 1.5) < 1.2 and math.abs(p.z + 1) < 1.2 then
        if p.y > 1.7 then on_roof = on_roof + 1 else indoors = indoors + 1 end
      end
    end
    expect(on_roof):to_be_above(1000)
    expect(indoors):to_be(0)
    example.expect_picture(run, "snow")
  end)
end)
