-- Runs effects on pictures of known linear light, and reads the result back as floats.
-- luacheck: read globals expect

local studio = {}

---A float target of this size, and a function that shows `paint(x, y)` on it through `effects(g)`.
function studio.target(width, height, options)
  options = options or {}
  options.size, options.format = { width, height }, options.format or "rgba32f"
  local target = mote.target(options)
  return target, function(paint, effects)
    local texels = {}
    for i = 0, width * height - 1 do
      local light = paint(i % width, i // width)
      if type(light) == "number" then light = { light, light, light } end
      texels[i + 1] = string.pack("ffff", light[1], light[2], light[3], light[4] or 1)
    end
    local scene <close> =
      mote.texture { size = options.size, format = "rgba32f", pixels = table.concat(texels) }
    target:draw(function(g)
      g:post(function() return scene end)
      effects(g)
    end)
    return target:texture():read()
  end
end

function studio.develop(width, height, paint, effects)
  local target <close>, show = studio.target(width, height)
  return target and show(paint, effects)
end

---What becomes of one texel.
function studio.texel(light, effects)
  return { studio.develop(1, 1, function() return light end, effects):pixel(0, 0) }
end

function studio.red(image, x, y)
  return (image:pixel(x, y))
end

---The sum of the red channel, its centre, and its deviation from that along x.
function studio.moments(image)
  local width, height = image:size()
  local sum, x_sum, y_sum, squares = 0, 0, 0, 0
  for i = 0, width * height - 1 do
    local x, y = i % width + 0.5, i // width + 0.5
    local red = image:pixel(x, y)
    sum, x_sum, y_sum, squares = sum + red, x_sum + red * x, y_sum + red * y, squares + red * x * x
  end
  return sum, { x_sum / sum, y_sum / sum }, math.sqrt(squares / sum - (x_sum / sum) ^ 2)
end

function studio.decode(value)
  return value <= 0.04045 and value / 12.92 or ((value + 0.055) / 1.055) ^ 2.4
end

---The draw must fail at a line of its own, with each of the texts in the message.
function studio.refuses(draw, ...)
  local info = debug.getinfo(draw, "S")
  local drawn, message = pcall(studio.texel, 0, draw)
  expect(drawn):to_be(false)
  for _, text in ipairs { ... } do expect(message):to_contain(text) end
  local file, line = message:match "^([^\n]-):(%d+): "
  expect(file):to_equal(info.source:sub(2))
  expect(tonumber(line)):to_be_between(info.linedefined, info.lastlinedefined)
end

return studio
