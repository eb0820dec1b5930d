-- Asks the GPU what a texture holds.

local probe = {}

---The vec4 that each GLSL expression gives, where `t` is the texture, declared as `declared`.
function probe.evaluate(declared, texture, ...)
  local expressions, lines = { ... }, {}
  for i, expression in ipairs(expressions) do
    lines[i] = ("results[%d] = vec4(%s);"):format(i - 1, expression)
  end
  local results = mote.buffer("vec4", #expressions)
  mote.kernel(([[
    layout(std430) buffer Results { vec4 results[]; };
    uniform %s t;
    void main() { %s }]]):format(declared, table.concat(lines, "\n")))
    :dispatch(1, { t = texture, results = results })
  return results:read()
end

function probe.texel(texture, x, y, layer)
  return { texture:read(layer):pixel(x, y) }
end

probe.HALF_DECODED = ((128 / 255 + 0.055) / 1.055) ^ 2.4 -- the sRGB byte 128, as light

return probe
