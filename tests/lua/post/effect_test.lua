-- Passes that users write.

local studio = require "studio"

local refuses, texel = studio.refuses, studio.texel

local ADD = [[
  uniform vec3 amount = vec3(1.0);
  vec4 effect(vec2 uv) { return texture(scene, uv) + vec4(amount, 0.0); }]]

describe("an effect of one's own", function()
  it("has uv from the top left, and the size in pixels", function()
    local where = mote.effect "vec4 effect(vec2 uv) { return vec4(uv, resolution.x, 1.0); }"
    local _, show = studio.target(8, 4, { pixel_scale = 2 })
    local image = show(function() return 0 end, function(g) g:effect(where) end)
    expect({ image:pixel(1, 0) }):to_be_near { 1.5 / 8, 0.5 / 4, 4, 1 }
  end)

  it("samples a scene that is filtered, clamped and free of NaN", function()
    local shift = mote.effect "vec4 effect(vec2 uv) { return texture(scene, uv - vec2(0.125, 0)); }"
    local _, show = studio.target(4, 1, { filter = "nearest", wrap = "repeat" })
    local row = { 1, 0 / 0, 4, 8 }
    local image = show(function(x) return row[x + 1] end, function(g) g:effect(shift) end)
    for x, light in ipairs { 1, 0.5, 2, 6 } do expect((image:pixel(x - 1, 0))):to_be_near(light) end
  end)

  it("takes uniforms as they were at the call, over those that are set", function()
    local add, amount = mote.effect(ADD), { 1, 2, 3 }
    expect(texel(0, function(g)
      g:effect(add, { amount = amount })
      amount[1] = 10
      g:effect(add, { amount = amount })
      g:effect(add)
    end)):to_be_near { 12, 5, 7, 1 }
    add:set { amount = { 0, 0, 0.5 } }
    expect(texel(0, function(g) g:effect(add) end)):to_be_near { 0, 0, 0.5, 1 }
  end)

  it("runs at its stage, wherever it is called", function()
    local early, late = mote.effect(ADD, { stage = "scene" }), mote.effect(ADD)
    expect(texel(1, function(g)
      g:effect(late)
      g:exposure(3)
      g:effect(early)
    end)[1]):to_be_near((1 + 1) * 8 + 1)
  end)

  it("has random numbers that change with each frame", function()
    local run = mote.run(function(mote)
      local grain = mote.effect "vec4 effect(vec2 uv) { return vec4(random()); }"
      function mote.draw(g) g:effect(grain) end
    end, { size = { 8, 8 } })
    expect(run:step():screenshot():compare(run:step():screenshot())):to_be_above(55)
  end)

  it("points at the line of a GLSL error", function()
    local line = debug.getinfo(1, "l").currentline
    expect(function()
      mote.effect [[
        vec4 effect(vec2 uv) {
          return no_such_thing;
        }]]
    end):to_fail(("effect_test.lua:%d:"):format(line + 4), "no_such_thing")
    refuses(function() mote.effect "vec4 efect(vec2 uv) { return vec4(0); }" end, "effect")
  end)

  it("refuses wrong uniforms and options, and use once released", function()
    local add = mote.effect(ADD)
    refuses(function(g) g:effect(add, { amuont = 1 }) end, "did you mean 'amount'?")
    refuses(function(g) g:effect(add, { amount = { 1, 2 } }) end, "amount")
    refuses(function(g) g:effect(ADD) end, "post effect")
    refuses(function() mote.effect(ADD, { stage = "last" }) end, "stage")
    expect(texel(0, function(g)
      g:effect(add)
      add:release()
    end)[1]):to_be(1)
    refuses(function(g) g:effect(add) end, "released")
  end)
end)
