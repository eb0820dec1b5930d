local example = require "example"

describe("oriented", function()
  it("turns and stretches spheres into petals", function()
    example.expect_picture(example.run("oriented", { fps = 1 }):step(2), "oriented")
  end)
end)
