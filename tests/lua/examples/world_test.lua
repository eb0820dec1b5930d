local example = require "example"

describe("world", function()
  it("opens on a sunset over its river", function()
    example.expect_picture(example.run("world"):step(), "world")
  end)

  it("has fireflies at night", function()
    example.expect_picture(example.run("world", { args = { "21" } }):step(), "world_night")
  end)
end)
