local example = require "example"

describe("boids", function()
  it("flies as many birds as it is told, at their speed", function()
    local run = example.run("boids", { args = { "1500" } }):step(20)
    local birds = run:kept "birds"
    expect(#birds):to_be(1500)
    for _, velocity in ipairs(birds:buffer("velocity"):read(1, 50)) do
      expect(velocity:length()):to_be_between(4, 10)
    end
    example.expect_picture(run, "boids")
  end)
end)
