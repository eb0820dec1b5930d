-- Offscreen targets.

local probe = require "probe"

local evaluate, texel = probe.evaluate, probe.texel

local SIZE = { 8, 8 }
local box, unlit = mote.box(1), mote.material { unlit = true }

-- Covers the top left quarter, at a distance from the camera.
local function corner(g, color, distance, material)
  g:camera { position = { 0, 0, 0 }, target = { 0, 0, -1 }, ortho = 2, near = 1, far = 11 }
  g:push()
  g:translate(-0.5, 0.5, -0.5 - (distance or 5))
  g:material(material or unlit)
  g:fill(color)
  g:draw(box)
  g:pop()
end

local function drawn(options, body)
  options.size = SIZE
  local target = mote.target(options)
  target:draw(body)
  return target
end

describe("a target", function()
  it("of each format holds linear light, top row first, on nothing", function()
    local grey = probe.HALF_DECODED
    local bright = ((2 + 0.055) / 1.055) ^ 2.4
    for format, stored in pairs {
      srgb8 = { 128 / 255, 1, 0, 1 },
      rgba8 = { grey, 1, 0, 1 },
      rgba16f = { grey, bright, 0, 1 },
      rgba32f = { grey, bright, 0, 1 },
      rg16f = { grey, bright, 0, 1 },
      rg32f = { grey, bright, 0, 1 },
      r8 = { grey, 0, 0, 1 },
      r16f = { grey, 0, 0, 1 },
      r32f = { grey, 0, 0, 1 },
    } do
      local target = drawn({ format = format }, function(g) corner(g, { 128 / 255, 2, 0 }) end)
      local texture = target:texture()
      expect(texel(texture, 3, 3)):to_be_near(stored, 5e-3)
      expect(texel(texture, 3, 4)):to_equal { 0, 0, 0, format:find "rgb" and 0 or 1 }
    end
  end)

  it("holds colour multiplied by alpha, and is drawn elsewhere as it was made", function()
    local layer = drawn({}, function(g) g:background { 1, 0, 0, 0.25 } end):texture()
    expect(texel(layer, 0, 0)):to_equal { 0.25, 0, 0, 0.25 }
    local film = mote.material { unlit = true, texture = layer, blend = "alpha" }
    local target = drawn({}, function(g)
      g:background "#0000ff"
      corner(g, "#ffffff", 5, film)
    end)
    expect(texel(target:texture(), 1, 1)):to_be_near({ 0.25, 0, 0.75, 1 }, 1e-3)
  end)

  it("fills several attachments at once", function()
    local surface = [[
      void surface(inout Surface s) {
        for (int i = 0; i < 4; i++) s.outputs[i] = vec4(0.2 * (i + 1), 0, 0, 1);
      }]]
    local target = drawn({ format = { "rgba8", "srgb8", "rgba16f", "rgba32f" } }, function(g)
      corner(g, "#ffffff", 5, mote.material { surface = surface })
    end)
    for i, stored in ipairs { 0.2, 1.055 * 0.4 ^ (1 / 2.4) - 0.055, 0.6, 0.8 } do
      expect(texel(target:texture(i), 0, 0)):to_be_near({ stored, 0, 0, 1 }, 4e-3)
      expect(texel(target:texture(i), 7, 7)):to_equal { 0, 0, 0, 0 }
    end
  end)

  it("hides by depth only if it has it", function()
    local function near_then_far(g)
      corner(g, "#ff0000", 3)
      corner(g, "#00ff00", 6, unlit:copy { cull = "none" })
    end
    expect(texel(drawn({}, near_then_far):texture(), 0, 0)):to_equal { 1, 0, 0, 1 }
    expect(texel(drawn({ depth = false }, near_then_far):texture(), 0, 0)):to_equal { 0, 1, 0, 1 }
  end)

  it("gives its depth, from 1 at the near plane to 0 at the far one", function()
    for _, options in ipairs { {}, { samples = 4 }, { format = {} } } do
      local depth = drawn(options, function(g) corner(g, "#ffffff", 3) end):depth()
      expect({ texel(depth, 1, 1)[1], texel(depth, 6, 6)[1] }):to_be_near { 0.8, 0 }
      expect(evaluate("sampler2D", depth, "texelFetch(t, ivec2(1), 0)")[1][1]):to_be_near(0.8)
    end
  end)

  it("with samples, shades an edge by how much it covers", function()
    local function shifted(g)
      g:translate(0.125, 0, 0) -- half a texel
      corner(g, "#ffffff")
    end
    expect(texel(drawn({ samples = 4 }, shifted):texture(), 4, 1)):to_equal { 0.5, 0.5, 0.5, 0.5 }
  end)

  it("takes turns with kernels, in call order, with samples or without", function()
    local add_blue = mote.kernel [[
      layout(rgba16f) uniform image2D image;
      void main() {
        ivec2 at = ivec2(gl_GlobalInvocationID.xy);
        imageStore(image, at, imageLoad(image, at) + vec4(0, 0, 2, 0));
      }]]
    for _, samples in ipairs { 1, 4 } do
      local target = drawn({ samples = samples }, function(g) g:background "#ff0000" end)
      local texture = target:texture()
      add_blue:dispatch(SIZE, { image = texture })
      target:draw(function(g) corner(g, "#00ff00") end, { clear = false })
      expect({ texel(texture, 1, 1), texel(texture, 6, 6) })
        :to_equal { { 0, 1, 0, 1 }, { 1, 0, 2, 1 } }
      target:draw(function() end)
      expect(texel(texture, 1, 1)):to_equal { 0, 0, 0, 0 }
    end
  end)

  it("has mipmaps that follow each draw", function()
    local target = drawn({ mipmaps = true }, function(g) corner(g, "#ffffff") end)
    local function mean()
      return evaluate("sampler2D", target:texture(), "textureLod(t, vec2(0), 3)")
    end
    expect(mean()[1][1]):to_be_near(0.25, 1e-3)
    target:draw(function(g) g:background "#ffffff" end)
    expect(mean()[1][1]):to_be_near(1, 1e-3)
  end)

  it("may be drawn to from inside another's draw, and again after an error", function()
    local inner = mote.target { size = SIZE }
    expect(function() inner:draw(function(g) g:push() error "stop" end) end):to_fail "stop"
    local outer = drawn({}, function(g)
      corner(g, "#ffffff", 5, mote.material { unlit = true, texture = inner:texture() })
      inner:draw(function(own) own:background "#00ff00" end)
    end)
    expect(texel(outer:texture(), 1, 1)):to_equal { 0, 1, 0, 1 }
  end)

  it("refuses what cannot work", function()
    local function refuses(action, ...)
      expect(action):to_fail("target_test.lua:" .. debug.getinfo(action, "S").linedefined, ...)
    end
    local target = mote.target { size = SIZE, depth = false }
    local texture = target:texture()
    local mirror = mote.material { texture = texture }
    refuses(function() mote.target { size = SIZE, format = "r32ui" } end, "r32ui")
    refuses(function() mote.target { size = SIZE, format = {}, depth = false } end, "format")
    refuses(function() target:texture(2) end, "attachment")
    refuses(function() target:depth() end, "without depth")
    refuses(function() target:draw(function() target:draw(print) end) end, "its own draw")
    expect(function() target:draw(function(g) corner(g, "#ffffff", 5, mirror) end) end)
      :to_fail "target_test.lua:"
    target:release()
    refuses(function() texture:read() end, "released")
  end)
end)
