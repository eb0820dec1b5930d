local example = require "example"

describe("liquid", function()
  it("runs down the pool, until space builds the dam again", function()
    local run = example.run("liquid", { args = { "1500" } })
    local function front() return run:kept("water"):max("position").x end
    expect(front()):to_be_below(-1.3)
    run:step(40)
    expect(front()):to_be_above(0)
    example.expect_picture(run, "liquid")
    run:key_down "space"
    run:step()
    expect(front()):to_be_below(-1.3)
  end)
end)
