local SIZE = 64 -- pixels, and units: the middle of pixel (32 + x, 32 - y) is near x, y

local function stage(description, draw)
  local emitter
  local run = mote.run(function(mote)
    emitter = mote.emitter(description)
    function mote.draw(g)
      g:camera { ortho = SIZE }
      if draw then draw(g, emitter) else emitter:draw(g) end
    end
  end, { size = { SIZE, SIZE } })
  return emitter, function() return run:step():screenshot() end
end

local function is_lit(image, x, y)
  return image:pixel(SIZE // 2 + x, SIZE // 2 - y) > 0.5
end

-- The least and the greatest x that is lit along a row.
local function span(image, y)
  local lit = {}
  for x = -SIZE // 2, SIZE // 2 - 1 do
    if is_lit(image, x, y) then table.insert(lit, x) end
  end
  return { lit[1], lit[#lit] }
end

local function comet(changes)
  local emitter, picture = stage { position = { -30, 0, 0 }, velocity = { 40, 0, 0 }, size = 6,
    lifetime = 10, sprites = false,
    ribbon = { duration = 0.5, points = 8, width = 1, color = "#ffffff" } }
  emitter:set(changes or {}):burst(1)
  return emitter, picture
end

describe("a ribbon", function()
  it("is as long as its duration, at any frame rate", function()
    for _, fps in ipairs { 30, 240 } do
      local emitter, picture = comet()
      for _ = 1, fps do emitter:update(1 / fps) end
      local image = picture()
      expect(span(image, 0)):to_equal { -10, 9 }
      expect({ is_lit(image, 0, 2), is_lit(image, 0, 4) }):to_equal { true, false }
    end
  end)

  it("reaches back only to a young particle's birth", function()
    local emitter, picture = comet()
    emitter:update(0.25)
    expect(span(picture(), 0)):to_equal { -30, -21 }
  end)

  it("follows a curved path", function()
    local emitter, picture = comet { velocity = { 100, 100, 0 }, gravity = { 0, -400, 0 } }
    emitter:update(0.5)
    local image = picture()
    expect({ is_lit(image, -5, 12), is_lit(image, -5, 0) }):to_equal { true, false }
  end)

  it("shows its texture from head to tail, with any blend", function()
    local texture = mote.texture { size = { 2, 1 }, pixels = { "#ff0000", "#0000ff" } }
    local emitter, picture = comet()
    emitter:set { ribbon = { width = 1, color = "#ffffff", texture = texture,
      blend = { operation = "max" } } }:update(1)
    expect(picture()):to_have_pixel(40, 32, "#ff0000"):to_have_pixel(23, 32, "#0000ff")
  end)

  it("does not jump when its slot is reused", function()
    local emitter, picture = comet { capacity = 1 }
    emitter:update(1)
    emitter:teleport { -30, 20, 0 }
    emitter:burst(1)
    expect(picture()):to_cover(0, 0)
    emitter:update(0.05)
    local image = picture()
    expect(span(image, 20)):to_equal { -30, -29 }
    expect(image):to_cover(0.001, 2 * 6 / SIZE ^ 2)
  end)

  it("keeps its path when the set grows", function()
    local emitter, picture = comet()
    emitter:update(1)
    local before = picture()
    emitter:burst(100)
    expect(picture()):to_match_image(before, { tolerance = 0, outliers = 0 })
  end)

  it("is had with `true`", function()
    local emitter, picture = stage({ velocity = { 40, 0, 0 }, size = 6, ribbon = true },
      function(g, emitter) emitter:draw_ribbons(g) end)
    emitter:burst(1)
    emitter:update(0.5)
    expect(picture()):to_cover(0.005, 0.1)
  end)

  it("may be added to the living, and is drawn under the transform", function()
    local emitter, picture = stage({ velocity = { 40, 0, 0 }, size = 6 }, function(g, emitter)
      g:translate(-20, 10, 0)
      emitter:draw_ribbons(g)
    end)
    emitter:burst(1)
    emitter:update(0.25)
    emitter:set { ribbon = { width = 1, color = "#ffffff" } }:update(0.25)
    expect(span(picture(), 10)):to_equal { -10, -1 }
  end)
end)

describe("emitter:draw", function()
  it("draws each of a family as it is described", function()
    local kinds = {}
    local _, picture = stage({ geometry = mote.box(), on_death = { {}, { sprites = false } } },
      function(g, emitter)
        emitter:draw(g)
        for _, command in ipairs(g:commands()) do
          if command.kind == "sprites" or command.kind == "particles" then
            table.insert(kinds, command.kind)
          end
        end
      end)
    picture()
    expect(kinds):to_equal { "particles", "sprites" }
  end)
end)
