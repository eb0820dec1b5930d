-- A small black picture to draw on in white, and ways to measure the ink on it.

local sheet = {}

local SIDE = 64

-- In the world too a unit is a pixel, with the origin in the middle. Gives linear light.
function sheet.world(draw, pixel_scale)
  local target <close> = mote.target { size = { SIDE, SIDE }, pixel_scale = pixel_scale }
  target:draw(function(g)
    g:background "#000000"
    g:camera { position = { 0, 0, 100 }, ortho = SIDE }
    draw(g)
  end)
  return target:texture():read(), target:batches()
end

function sheet.screen(draw, pixel_scale)
  return sheet.world(function(g)
    g:screen()
    draw(g)
  end, pixel_scale)
end

-- The left, top, right and bottom of the pixels that are over half red; and the sum of all red.
function sheet.ink(image)
  local box, area = { SIDE, SIDE, 0, 0 }, 0
  for y = 0, SIDE - 1 do
    for x = 0, SIDE - 1 do
      local red = image:pixel(x, y)
      area = area + red
      if red > 0.5 then
        box = { math.min(box[1], x), math.min(box[2], y), math.max(box[3], x + 1), y + 1 }
      end
    end
  end
  return box, area
end

return sheet
