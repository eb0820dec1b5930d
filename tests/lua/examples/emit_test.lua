local example = require "example"

describe("emit", function()
  it("fills its ring from Lua", function()
    local run = example.run("emit", { fps = 1 }):step()
    expect(run:kept("pen").trail:alive()):to_be(7000 + 900)
    example.expect_picture(run, "emit")
    expect(run:step(2):kept("pen").trail:alive()):to_be(9000)
  end)
end)
