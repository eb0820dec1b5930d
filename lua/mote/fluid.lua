-- A flat, incompressible fluid with dye, which particles stir and ride on. Its modules load when a
-- script first makes one.

---A fluid at rest, with no dye.
---@param options mote.FluidOptions?
---@return mote.Fluid
function mote.fluid(options)
  return require("mote.fluid.object").new(options)
end
