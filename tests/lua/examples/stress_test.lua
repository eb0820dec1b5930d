local example = require "example"

describe("stress", function()
  it("spins as many cubes as its argument says", function()
    local run = example.run("stress", { args = { "1000" }, fps = 0.5 }):step()
    local cubes = run:kept "cubes"
    local corner = mote.quat_axis_angle({ 0, 1, 0 }, 0.3) * mote.vec3(-45, -45, -45)
    expect(#cubes):to_be(1000)
    expect(cubes:buffer("position"):read(1, 1)[1]):to_be_near(corner, 0.01)
    example.expect_picture(run, "stress")
  end)

  it("makes a million by default, and refuses a count that is none", function()
    expect(#example.run("stress"):kept "cubes"):to_be(1000000)
    expect(function() example.run("stress", { args = { "many" } }) end):to_fail "whole number"
  end)
end)
