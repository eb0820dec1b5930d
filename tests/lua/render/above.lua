-- The stage, seen from straight above: x runs right and z down, a unit to a pixel.

local stage = require "stage"

local above = {}

-- Unless `draw` adds light, every surface shows its albedo.
function above.render(draw)
  return stage.render(function(g)
    g:camera { position = { 0, 100, 0 }, up = { 0, 0, -1 }, ortho = 32 }
    g:ambient "#ffffff"
    g:light { direction = { 0, -1, 0 }, intensity = 0 }
    draw(g)
  end)
end

-- The pixel that holds a place must show this linear light.
function above.expect_light(image, x, z, light, tolerance)
  local color = { stage.encode(light[1]), stage.encode(light[2]), stage.encode(light[3]) }
  stage.expect_color(image, x, -z, color, tolerance)
end

-- An array with a plain colour in each layer.
function above.layers(colors, format)
  return mote.texture { size = { 1, 1 }, layers = #colors, pixels = colors, format = format }
end

return above
