local example = require "example"

describe("fire", function()
  it("is burning in its first frame, and throws embers", function()
    local run = example.run("fire"):step()
    local fire = run:kept "emitter fire"
    expect(fire:particles():alive() / (18000 * 1.1)):to_be_near(1, 0.02)
    expect(fire:child(1):particles():alive()):to_be_above(5)
    example.expect_picture(run, "fire")
  end)
end)
