local example = require "example"

describe("smoke", function()
  it("rises among its stones", function()
    local run = example.run("smoke"):step()
    expect(run:kept("smoke"):alive()):to_be(630)
    example.expect_picture(run, "smoke")
  end)
end)
