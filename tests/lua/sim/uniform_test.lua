-- The values that scripts give to kernels.

local support = require "support"

local kernel, refuses, set_of = support.kernel, support.refuses, support.set_of

local function result_of(subject, uniforms)
  local set = set_of { age = { 0 } }
  set:apply(subject, uniforms)
  return set:buffer("age"):read()[1]
end

describe("a uniform", function()
  it("lasts when set, and for one call when given to it", function()
    local sum = kernel("p.age = a + b + c", "uniform float a = 1.0, b = 10.0; uniform float c;")
    expect(result_of(sum, { a = 2, c = 100 })):to_equal(112)
    expect(result_of(sum)):to_equal(11)
    sum:set { a = 3 }
    sum:set { b = 20 }
    expect(result_of(sum, { a = 4 })):to_equal(24)
    expect(result_of(sum)):to_equal(23)
  end)

  it("belongs to its kernel, though another has the same source", function()
    local first = kernel("p.age = a", "uniform float a = 1.0;")
    local second = kernel("p.age = a", "uniform float a = 1.0;")
    first:set { a = 2 }
    expect({ result_of(first), result_of(second), result_of(first) }):to_equal { 2, 1, 2 }
  end)

  it("is copied when it is set", function()
    local reader, vector = kernel("p.age = v.y", "uniform vec2 v;"), mote.vec2(1, 2)
    reader:set { v = vector }
    vector.y = 9
    expect(result_of(reader)):to_equal(2)
  end)

  it("may be a number, a boolean, a vector or a list of these", function()
    for _, case in ipairs {
      { "int u", "u", -3, -3 },
      { "uint u", "u - 4294967290u", 4294967295, 5 },
      { "bool u", "u ? 4 : 5", true, 4 },
      { "bool u = true", "u ? 4 : 5", false, 5 },
      { "ivec3 u", "u.z", { 1, 2, -3 }, -3 },
      { "vec4 u", "u.w", mote.quat(), 1 },
      { "vec4 u", "u.g + u.a", "#00ff00", 2 },
      { "vec3 u", "u.g", "#00ff00", 1 },
      { "float u[3]", "u[0] + u[2]", { 1, 2, 4 }, 5 },
      { "vec3 u[2]", "u[1].y", { { 1, 2, 3 }, mote.vec3(4, 5, 6) }, 5 },
      { "vec2 u[4]", "u[0].y", { { 1, 2 }, { 3, 4 }, { 5, 6 }, { 7, 8 } }, 2 },
      { "vec3 u[2]", "u[1].g + u[1].b", { "#ff0000", "#00ffff80" }, 2 },
      { "vec4 u[2]", "u[1].g + u[1].a", { { 0, 0, 0 }, { 0, 3, 0 } }, 4 },
      { "bool u[2]", "u[1] ? 4 : 5", { false, true }, 4 },
      { "mat2 u", "u[1][0]", { 1, 2, 3, 4 }, 3 },
    } do
      local reader = kernel("p.age = " .. case[2], "uniform " .. case[1] .. ";")
      expect({ case[1], result_of(reader, { u = case[3] }) }):to_equal { case[1], case[4] }
    end
  end)

  it("may be a buffer, which the kernel keeps alive", function()
    local reader = kernel("p.age = table[1]", "layout(std430) buffer Table { float table[]; };")
    reader:set { table = set_of({ age = { 4, 5 } }):buffer "age" }
    collectgarbage()
    expect(result_of(reader)):to_equal(5)
  end)

  it("may be a texture", function()
    local target = mote.target { size = { 2, 2 } }
    target:draw(function(g) g:background "#00ff00" end)
    local reader = kernel("p.age = textureLod(map, vec2(0.5), 0.0).g", "uniform sampler2D map;")
    expect(result_of(reader, { map = target:texture() })):to_be_near(1)
  end)

  it("that the compiler removed can still be set", function()
    local idle = kernel("p.age = 1.0", "uniform vec3 unused;")
    idle:set { unused = { 1, 2, 3 } }
    expect(result_of(idle, { unused = { 4, 5, 6 } })):to_equal(1)
  end)

  it("that is misspelt or of the wrong type is refused", function()
    local reader = kernel("p.age = speed + wind.x + steps", [[
      uniform float speed; uniform vec3 wind; uniform uint steps;]])
    local set = set_of { age = { 0 } }
    refuses(function() reader:set { sped = 1 } end, "did you mean 'speed'?")
    refuses(function() set:apply(reader, { wnid = 1 }) end, "did you mean 'wind'?")
    for _, wrong in ipairs {
      { speed = "fast" },
      { speed = { 1, 2 } },
      { speed = mote.buffer("float", 1) },
      { wind = { 1, 2 } },
      { wind = { 1, 2, 3, 4, 5, 6 } },
      { steps = -1 },
      { steps = 1.5 },
    } do
      refuses(function() set:apply(reader, wrong) end, (next(wrong)))
    end
  end)
end)
