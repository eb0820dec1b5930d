-- A small picture in which one world unit is one pixel, and the arithmetic to predict it.
-- luacheck: read globals expect

local stage = {}

local SIDE = 32

-- Gives the image and the stats of one frame. The origin is the corner of pixel 16, 16.
function stage.render(draw, options)
  options = options or {}
  local run <close> = mote.run(function(mote)
    mote.window { samples = options.samples }
    function mote.draw(g)
      g:camera { position = { 0, 0, 100 }, ortho = SIDE }
      draw(g)
    end
  end, { size = { SIDE, SIDE }, raster = options.raster or "triangles" })
  run:step()
  return run:screenshot(), run:stats()
end

-- The colour of the pixel that holds a point of the world.
function stage.at(image, x, y)
  local r, g, b = image:pixel(SIDE / 2 + x, SIDE / 2 - y)
  return { r, g, b }
end

-- The left, bottom, right and top of all that has any red, in the world; nil if nothing is.
function stage.extent(image)
  local box
  for row = 0, SIDE - 1 do
    for column = 0, SIDE - 1 do
      if image:pixel(column, row) > 0.02 then
        local x, y = column - SIDE // 2, SIDE // 2 - row
        box = box or { x, y - 1, x + 1, y }
        box = { math.min(box[1], x), math.min(box[2], y - 1), math.max(box[3], x + 1), box[4] }
      end
    end
  end
  return box
end

function stage.decode(value)
  return value <= 0.04045 and value / 12.92 or ((value + 0.055) / 1.055) ^ 2.4
end

function stage.encode(light)
  light = math.max(0, math.min(light, 1))
  return light <= 0.0031308 and light * 12.92 or 1.055 * light ^ (1 / 2.4) - 0.055
end

function stage.grey(light)
  local value = stage.encode(light)
  return { value, value, value }
end

function stage.expect_color(image, x, y, color, tolerance)
  expect(stage.at(image, x, y)):to_be_near(color, tolerance or 0.01)
end

-- A set with one particle for each value of `columns.position`.
function stage.set(columns, types)
  local attributes = {}
  for name in pairs(columns) do
    if types and types[name] then
      attributes[name] = types[name]
    else
      table.insert(attributes, name)
    end
  end
  table.sort(attributes)
  local set = mote.particles { capacity = #columns.position, attributes = attributes }
  set:emit(#set, columns)
  return set
end

-- A square that faces +z.
function stage.square(side)
  local h = side / 2
  return mote.geometry {
    position = { { -h, -h, 0 }, { h, -h, 0 }, { h, h, 0 }, { -h, h, 0 } },
    uv = { { 0, 1 }, { 1, 1 }, { 1, 0 }, { 0, 0 } },
    indices = { 1, 2, 3, 1, 3, 4 },
  }
end

-- Red, green above blue, white.
function stage.quarters()
  local pixels = { "#ff0000", "#00ff00", "#0000ff", "#ffffff" }
  return mote.texture { size = { 2, 2 }, pixels = pixels, filter = "nearest" }
end

-- The frame must fail at a line of `draw`, with each of the texts in the message.
function stage.refuses(draw, ...)
  expect(function() stage.render(draw) end):to_fail(...)
  local info, message = debug.getinfo(draw, "S"), select(2, pcall(stage.render, draw))
  local file, line = message:match "^([^\n]-):(%d+): "
  expect(file):to_equal(info.source:sub(2))
  expect(tonumber(line)):to_be_between(info.linedefined, info.lastlinedefined)
end

return stage
