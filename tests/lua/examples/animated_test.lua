local example = require "example"

describe("animated", function()
  it("has twisted its grid after two seconds", function()
    example.expect_picture(example.run("animated", { fps = 1 }):step(2), "animated")
  end)
end)
