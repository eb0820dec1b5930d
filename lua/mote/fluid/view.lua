-- Draws a fluid's dye, one of its inner fields, or its statistics.

local view = {}

view.TEXTURES =
  { "dye", "velocity", "pressure", "divergence_before", "ball_velocity", "ball_color" }
view.NAMES = { "divergence", table.unpack(view.TEXTURES) }

local BRISK = 0.25 -- heights a second: the speed that the views are scaled for

local square

---@param parts table
---@param name string
---@return mote.Texture
function view.texture(parts, name)
  if name == "dye" then return parts.dye.current end
  if name == "pressure" then return parts.solver.pressure end
  if name == "divergence_before" then return parts.solver.divergence end
  if name == "ball_velocity" then return parts.balls.target:texture(1) end
  if name == "ball_color" then return parts.balls.target:texture(2) end
  return parts.velocity.current
end

-- From what a texture stores to values that are about 1 in a brisk flow.
local function scale_of(fluid, name)
  local cell, speed = mote.vec2(fluid.grid.cell_size), BRISK * fluid.grid.extent[2]
  if name:find "velocity" then return cell / speed end
  if name ~= "pressure" then return mote.vec2(1, 1) end
  return mote.vec2(1, 1) * (-cell.x * cell.y / math.max(fluid.dt, 1e-6) / speed ^ 2)
end

local function material_for(fluid, name, gain)
  local texture = view.texture(fluid.parts, name)
  if name == "dye" then
    local bright = mote.linear_to_srgb { gain, gain, gain }
    return mote.material {
      unlit = true, cull = "none", blend = "premultiplied", texture = texture, albedo = bright,
    }
  end
  return mote.material {
    unlit = true, cull = "none",
    surface = ('#define VIEW_%s\n#include "fluid/view.glsl"'):format(name),
    uniforms = { field = texture, scale = scale_of(fluid, name) * gain, wraps = fluid.grid.wraps },
  }
end

---@param fluid table
---@param g mote.Graphics
---@param options mote.FluidDrawOptions with every field
function view.draw(fluid, g, options)
  square = square or mote.plane()
  local material <close> = options.material and options.material:copy {
    uniforms = fluid:uniforms(),
  } or material_for(fluid, options.view, options.gain)
  g:push()
  if g:is_screen() then
    local width, height = g:size()
    g:translate(width / 2, height / 2)
    g:scale(width, -height)
  else
    g:scale(table.unpack(fluid.grid.extent))
  end
  g:rotate(math.pi / 2, 1, 0, 0)
  g:material(material)
  g:draw(square)
  g:pop()
end

local STATS_TEXT = [[
coverage          %9.1f%%
max weight        %10.2f
injected          %10.4g
kinetic energy    %10.4g
divergence before %10.2e
divergence after  %10.2e]]
local MARGIN = 10

---@param stats mote.FluidStats
---@param g mote.Graphics
---@param x number
---@param y number
function view.draw_stats(stats, g, x, y)
  local text = STATS_TEXT:format(100 * stats.coverage, stats.max_weight, stats.injected,
    stats.kinetic_energy, stats.divergence_before, stats.divergence_after)
  local style = { font = mote.font "mono", size = 13 }
  local width, height = mote.measure_text(text, style)
  g:push()
  g:material()
  g:fill "#101218f5"
  g:rect(x, y, width + 2 * MARGIN, height + 2 * MARGIN, { radius = 6 })
  g:fill "#e8eaf0"
  g:text(text, x + MARGIN, y + MARGIN, style)
  g:pop()
end

return view
