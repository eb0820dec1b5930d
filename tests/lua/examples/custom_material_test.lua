local example = require "example"

describe("custom_material", function()
  it("bends its blades and lights their tips", function()
    example.expect_picture(example.run("custom_material", { fps = 1 }):step(2), "custom_material")
  end)
end)
