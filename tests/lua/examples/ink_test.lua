local example = require "example"

describe("ink", function()
  it("draws out drops of half a million tracers, and adds one at a click", function()
    local run = example.run("ink", { size = { 192, 120 }, fps = 6 }):step(4)
    local tracers = run:kept "tracers"
    expect(#tracers):to_be(500000)
    example.expect_picture(run, "ink")

    run:mouse_move(24, 24)
    run:mouse_down "left"
    run:step()
    expect(tracers:buffer("position"):read(1, 1)):to_be_near({ { -6, 3, 0 } }, 0.6)
  end)
end)
