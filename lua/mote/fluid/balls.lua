-- The ball field: two accumulation targets, which are all that the fluid sees of the balls.

local check = require "mote.check"
local pass = require "mote.fluid.pass"

---@class fluid.Balls
local Balls = {}
Balls.__index = Balls

local check_set = check.object "particle set"

---A checker for a set that can stir a fluid.
---@type mote.Checker
function Balls.check(set, name)
  local attributes = check_set(set, name):attributes()
  for _, needed in ipairs { "position", "velocity" } do
    if attributes[needed] ~= "vec3" then
      check.fail("%s need the attribute '%s', but the set has only: %s", name, needed,
        table.concat(check.sorted_keys(attributes), ", "))
    end
  end
  return set
end

-- A quad for each copy of a ball. One that crosses a corner shows in four places.
local function quads(copies)
  local position, uv, indices = {}, {}, {}
  for copy = 0, copies - 1 do
    for _, corner in ipairs { 1, 2, 3, 3, 2, 4 } do table.insert(indices, #position + corner) end
    for corner = 0, 3 do
      table.insert(position, { corner % 2 * 2 - 1, corner // 2 * 2 - 1, 0 })
      table.insert(uv, { copy % 2, copy // 2 })
    end
  end
  return mote.geometry { position = position, uv = uv, indices = indices }
end

---@param size integer[]
---@param high_precision boolean
---@return fluid.Balls
function Balls.new(size, high_precision)
  local formats = { "rgba16f", high_precision and "rgba16f" or "srgb8" }
  return setmetatable({
    target = mote.target { size = size, format = formats, depth = false, filter = "nearest" },
    material = mote.material {
      vertex = '#include "fluid/ball_vertex.glsl"',
      surface = '#include "fluid/ball_surface.glsl"',
      blend = "add", unlit = true, cull = "none", depth_test = false, compact = false,
    },
    single = quads(1),
    wrapped = quads(4),
  }, Balls)
end

---Clears the targets, and draws the moving balls into both at once.
---@param set mote.Particles?
---@param grid fluid.Grid
function Balls:draw(set, grid)
  if not set and not self.is_drawn then return end
  self.is_drawn = set ~= nil
  self.target:draw(function(g)
    if not set then return end
    g:camera { ortho = select(2, self.target:size()) }
    g:material(self.material:set {
      uniforms = { extent = grid.extent, cell_size = grid.cell_size, wraps = grid.wraps },
    })
    g:particles(set, grid.wraps and self.wrapped or self.single)
  end)
end

---Adds what was drawn to the velocity and the dye.
---@param uniforms mote.Uniforms the rest of those of inject.glsl
function Balls:inject(uniforms)
  uniforms.ball_velocity, uniforms.ball_color = self.target:texture(1), self.target:texture(2)
  local width, height = uniforms.velocity:size()
  local dye_width, dye_height = uniforms.dye:size()
  local larger = { math.max(width, dye_width), math.max(height, dye_height) }
  pass.kernel("inject"):dispatch(larger, uniforms)
end

function Balls:release()
  for _, name in ipairs { "target", "material", "single", "wrapped" } do self[name]:release() end
end

return Balls
