local example = require "example"

describe("from_mesh", function()
  it("lifts tiles off a torus", function()
    example.expect_picture(example.run("from_mesh", { fps = 1 }):step(2), "from_mesh")
  end)
end)
