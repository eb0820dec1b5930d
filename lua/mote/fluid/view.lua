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

---@param stats mote.FluidStats
---@return string
function view.describe(stats)
  return ("coverage %.1f%%\nmax weight %.2f\ninjected %.4g\nkinetic energy %.4g\n\z
    divergence %.2g before, %.2g after"):format(100 * stats.coverage, stats.max_weight,
    stats.injected, stats.kinetic_energy, stats.divergence_before, stats.divergence_after)
end

return view
