local example = require "example"

describe("combat", function()
  it("shows the trail, the wave, numbers and name tags just after the landing", function()
    local run = example.run("combat", { fps = 10, size = { 300, 234 } })
    example.expect_picture(run:step(19), "combat")
  end)
end)
