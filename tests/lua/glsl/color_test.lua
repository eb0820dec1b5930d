-- mote/color.glsl against known values and its twin in Lua.

local evaluate = require "evaluate"

local function value_of(expression, ...)
  return evaluate("color", "vec3", "result = " .. expression, { ... })[1]
end

describe("GLSL colours", function()
  it("follow the sRGB curve above 1 and below 0", function()
    local encoded, linear = { 0.5, 2, -0.02 }, { 0.214041, 4.953846, -0.001548 }
    expect(value_of("srgb_to_linear(at)", encoded)):to_be_near(linear, 1e-4)
    expect(value_of("linear_to_srgb(at)", linear)):to_be_near(encoded, 1e-4)
    local ends = { 0, 1, -1 }
    expect(value_of("linear_to_srgb(srgb_to_linear(at))", ends)):to_be_near(ends, 1e-4)
  end)

  it("come from hsv as in Lua", function()
    local colors = evaluate("color", "vec4", "result = vec4(hsv(i / 11.0 - 1.0, 0.8, 0.9), 1)", 30)
    for i, color in ipairs(colors) do expect(color):to_be_near(mote.hsv((i - 1) / 11, 0.8, 0.9)) end
  end)

  it("come from hex digits, and mix in linear light", function()
    expect(value_of("hex_color(0xff3300) + at", { 0, 0, 0 })):to_be_near { 1, 0.2, 0 }
    local yellow = value_of("mix_colors(at, at.yxz, 0.5)", { 1, 0, 0 })
    expect(yellow):to_be_near({ 0.7354, 0.7354, 0 }, 1e-3)
  end)

  it("pass through a gradient's stops, and hold its ends", function()
    local body = "result = gradient(i / 4.0 - 0.125, 0x0a, 0x14, 0x50, 0x28, 0x64).b * 255.0"
    expect(evaluate("color", "float", body, 6)):to_be_near({ 10, 15, 50, 60, 70, 100 }, 1e-3)
  end)

  it("grow steadily lighter along each stock gradient", function()
    for _, name in ipairs { "heat", "ice", "dusk", "aurora" } do
      local body = ("result = luminance(srgb_to_linear(gradient_%s(i / 32.0)))"):format(name)
      local light = evaluate("color", "float", body, 33)
      for i = 2, #light do expect(light[i]):to_be_above(light[i - 1]) end
    end
  end)
end)
