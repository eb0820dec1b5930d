local example = require "example"

describe("colored", function()
  it("shows a wheel of every hue", function()
    example.expect_picture(example.run("colored", { fps = 1 }):step(2), "colored")
  end)
end)
