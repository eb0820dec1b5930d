local example = require "example"

describe("lifecycle", function()
  it("burns, and its oldest sparks have died", function()
    local run = example.run("lifecycle"):step()
    local emitted = 61 * 667 + 334
    expect(run:kept("sparks"):alive()):to_be_between(0.4 * emitted, 0.7 * emitted)
    example.expect_picture(run, "lifecycle")
  end)
end)
