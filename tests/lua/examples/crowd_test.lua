local example = require "example"

describe("crowd", function()
  it("stands its creatures in five coats", function()
    example.expect_picture(example.run("crowd", { args = { 16 } }):step(), "crowd")
  end)

  it("takes five draw calls for any count", function()
    for _, count in ipairs { 64, 200, 2000 } do
      local stats = example.run("crowd", { args = { count }, size = { 18, 14 } }):step():stats()
      expect({ stats.draw_calls, stats.instances + stats.culled }):to_equal { 5, count }
    end
  end)
end)
