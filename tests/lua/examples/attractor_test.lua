local example = require "example"

describe("attractor", function()
  it("gathers its dust into a figure of three lobes", function()
    local run = example.run("attractor", { args = { "30000" } }):step()
    expect(run:kept("emitter dust"):particles():alive()):to_be_between(29900, 30100)
    example.expect_picture(run, "attractor")
  end)
end)
