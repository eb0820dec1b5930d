local example = require "example"

describe("fluid", function()
  it("leaves a coloured wake behind each ball", function()
    local run = example.run("fluid", { size = { 192, 120 }, fps = 15, set = { detail = 4 } })
    example.expect_picture(run:step(12), "fluid")
  end)

  it("is stirred by a drag, and not by a pointer that only passes", function()
    local set = { detail = 3, push = 0.3 }
    local function after_sweep(pressed)
      local run = example.run("fluid", { size = { 192, 120 }, set = set })
      run:kept("balls"):buffer("dead"):fill(1)
      run:step():mouse_move(48, 30)
      if pressed then run:mouse_down "left" end
      for x = 48, 56, 2 do
        run:mouse_move(x, 30)
        run:step()
      end
      return run:kept("fluid"):sample(-3.5, 2.5)
    end
    local velocity, dye = after_sweep(true)
    expect(velocity:normalize()):to_be_near({ 1, 0 }, 0.1)
    expect(dye):to_be_above(0.5)
    expect({ after_sweep(false) }):to_equal { { 0, 0 }, { 0, 0, 0, 0 } }
  end)
end)
