local example = require "example"

describe("fireworks", function()
  it("fill the sky, and the space bar sends up more", function()
    local run = example.run("fireworks"):step()
    local rockets = run:kept "emitter rockets"
    expect(rockets:child("stars"):particles():alive()):to_be_above(600)
    example.expect_picture(run, "fireworks")

    local before = rockets:particles():alive()
    run:key_down "space"
    run:step()
    expect(rockets:particles():alive() - before):to_be_between(3, 5)
  end)
end)
