local example = require "example"

describe("galaxy", function()
  it("winds a million stars into a glowing spiral", function()
    local run = example.run("galaxy"):step()
    expect(#run:kept "stars"):to_be(1000000)
    example.expect_picture(run, "galaxy")
  end)
end)
