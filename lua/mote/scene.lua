-- Trails, effect meshes, floating numbers and labels. Each loads when a script first asks for it.

---A ribbon for two moving points to sweep, with nothing in it yet.
---@param options mote.TrailOptions?
---@return mote.Trail
function mote.trail(options)
  return require "mote.scene.trail"(options)
end

---A mesh whose vertices move through keyframes.
---@param options mote.EffectMeshOptions
---@return mote.EffectMesh
function mote.effect_mesh(options)
  return require "mote.scene.effect_mesh"(options)
end

---A set of floating numbers, with none in it yet.
---@param options mote.NumbersOptions?
---@return mote.Numbers
function mote.numbers(options)
  return require "mote.scene.numbers"(options)
end

---Draws text, an image or a rectangle at a point of the world, the same size at any distance. It
---goes over the scene and its post effects, and under what follows `g:screen()`.
---@param options mote.LabelOptions
---@return number width in pixels
---@return number height
function mote.Graphics:label(options)
  return require "mote.scene.label"(self, options)
end
