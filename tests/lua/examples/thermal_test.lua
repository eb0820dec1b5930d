local example = require "example"

describe("thermal", function()
  it("sizes and colours 100,000 sprites by their energy", function()
    local run = example.run("thermal"):step()
    local gas = run:kept "gas"
    expect(#gas):to_be(100000)
    local function first(name) return gas:buffer(name):read(1, 300) end
    local sizes, colors, places = first "size", first "color", first "position"
    for i, energy in ipairs(first "energy") do
      expect(sizes[i] / (0.6 + 0.5 * energy)):to_be_between(0.799, 1.201)
      if math.abs(energy - 0.65) > 0.1 then expect(colors[i][2] > 0.25):to_be(energy > 0.65) end
      expect({ places[i].x / 9, places[i].y / 7 }):to_be_between(-1.01, 1.01)
    end
    example.expect_picture(run, "thermal")
  end)
end)
