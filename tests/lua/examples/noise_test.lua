local example = require "example"

describe("noise", function()
  it("folds its threads", function()
    example.expect_picture(example.run("noise", { fps = 1 }):step(2), "noise")
  end)
end)
