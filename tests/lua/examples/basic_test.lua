local example = require "example"

describe("basic", function()
  it("swells a sphere of coloured beads", function()
    example.expect_picture(example.run("basic", { fps = 1 }):step(2), "basic")
  end)
end)
