local example = require "example"

describe("emit_gpu", function()
  it("plays a fountain", function()
    local run = example.run("emit_gpu"):step()
    expect(run:kept("drops"):alive()):to_be(60 * 800 + 400)
    example.expect_picture(run, "emit_gpu")
  end)
end)
