-- Effect meshes: vertices that move through keyframes on the GPU. The frame and alpha of an
-- instance are the data of its draw, so instances batch.

local check = require "mote.check"
local common = require "mote.scene.common"
local keyframes = require "mote.scene.keyframes"

---A mesh with keyframes. Each draw of it shows a frame of its own.
---@class mote.EffectMesh
local EffectMesh = {}
local metatable, use, release = common.class("effect mesh", EffectMesh, { "geometry", "painted" })

---@class mote.EffectMeshStyle
---@field material mote.Material? It is copied. Its `vertex`, if any, must call `keyframes(v, p)`.
---@field loop boolean? True runs from the last frame into the first. By default both ends hold.

---@class mote.EffectMeshOptions: mote.EffectMeshStyle
---@field geometry mote.Geometry Its triangles, and whatever the frames leave out.
---@field frames mote.Keyframe[] Its shapes, with straight lines between them.

local PLAYING = '#include "scene/effect_vertex.glsl"'

local STYLE = { material = check.object "material", loop = check.boolean }
local OPTIONS = {
  material = STYLE.material, loop = STYLE.loop,
  geometry = check.object "geometry", frames = keyframes.check,
}

local check_particles, check_alpha = check.object "particle set", check.range(0, 1)

-- Keys go by the number of a vertex, so this leaves out coarser levels of detail.
local function finest_copy(geometry)
  local columns = { indices = geometry:read "indices" }
  if #columns.indices == 0 then check.fail "the geometry is points, with no triangles to draw" end
  for name in pairs(geometry:attributes()) do columns[name] = geometry:read(name) end
  return mote.geometry(columns)
end

local function paint(mesh, material)
  local vertex = material:get "vertex"
  local reach = mesh.reach + (vertex and material:get "reach" or 0)
  local painted = material:copy { vertex = vertex or PLAYING }
  if reach < 1e38 then painted:set { reach = reach } end
  if not pcall(painted.set, painted, { uniforms = mesh.uniforms }) then
    check.fail 'the vertex function of an effect mesh must #include "mote/keyframes.glsl" \z
      and call keyframes(v, p)'
  end
  mesh.painted = painted
end

local function new(options)
  options = check.options(check.table(options, "options"), OPTIONS)
  if not (options.geometry and options.frames) then
    check.fail("an effect mesh needs '%s'", options.geometry and "frames" or "geometry")
  end
  local mesh = setmetatable({ geometry = finest_copy(options.geometry) }, metatable)
  mesh.uniforms, mesh.reach = keyframes.pack(mesh.geometry, options.frames)
  mesh.count, mesh.has_alpha = #options.frames, mesh.uniforms.keyframes_has[4]
  return mesh:set { material = options.material or mote.material(), loop = options.loop or false }
end

---Changes the named options, and keeps the others.
---@param options mote.EffectMeshStyle
---@return mote.EffectMesh self
function EffectMesh:set(options)
  use(self)
  options = check.options(check.table(options, "options"), STYLE, { loop = self.loops })
  if options.material then paint(self, options.material) end
  self.loops = options.loop
  self.painted:set { uniforms = { keyframes_loop = self.loops } }
  return self
end

---Reads `loop`, or `material`, which is its own copy.
---@param name string
---@return any
function EffectMesh:get(name)
  use(self)
  return common.option({ material = self.painted, loop = self.loops }, STYLE, name)
end

---Its copy of the material, to change with `set`.
---@return mote.Material
function EffectMesh:material()
  use(self)
  return self.painted
end

---How many frames it has.
---@return integer
function EffectMesh:frames()
  use(self)
  return self.count
end

-- The blend "auto" cannot see an alpha that the vertex function gives.
local function push_material(mesh, g, is_translucent)
  local material = mesh.painted
  local needs_blend = is_translucent and material:get "blend" == "auto"
    and material:get "cutoff" == 0
  common.check_g(g, "what it is drawn with"):push()
  g:material(needs_blend and material:copy { blend = "alpha" } or material)
end

---Draws it under the current transform and fill.
---@param g mote.Graphics
---@param frame number? 0, the default, shows the first, and 0.5 is halfway to the second
---@param alpha number? from 0 to 1, the default
function EffectMesh:draw(g, frame, alpha)
  use(self)
  frame = frame == nil and 0 or check.finite(frame, "the frame")
  alpha = alpha == nil and 1 or check_alpha(alpha, "alpha")
  frame = self.loops and frame % self.count or math.max(0, math.min(frame, self.count))
  push_material(self, g, self.has_alpha or alpha < 1)
  g:draw(self.geometry, frame, alpha)
  g:pop()
end

---Draws it at each live particle. A float attribute `frame` picks the frame; without one, it plays
---once as `age` runs to `lifetime`.
---@param g mote.Graphics
---@param particles mote.Particles
function EffectMesh:draw_particles(g, particles)
  use(self)
  local has = check_particles(particles, "the particles"):attributes()
  if not (has.frame or has.age) then
    check.fail "the particles need the attribute 'frame' or 'age'"
  end
  push_material(self, g, self.has_alpha)
  g:particles(particles, self.geometry)
  g:pop()
end

---Frees it at once.
function EffectMesh:release()
  release(self)
  for name, value in pairs(self.uniforms) do
    if check.name_of(value) == "buffer" then value:release() end
    self.uniforms[name] = nil
  end
end

metatable.__close = EffectMesh.release

return new
