local example = require "example"

describe("colored_pbr", function()
  it("links three rings of different materials", function()
    example.expect_picture(example.run("colored_pbr", { fps = 1 }):step(2), "colored_pbr")
  end)
end)
