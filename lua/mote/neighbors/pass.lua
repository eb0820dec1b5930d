-- GLSL that loops over the neighbours in a grid. Its `Neighbor` has just the attributes that it
-- names, so it is compiled for each kind of set that it searches.

local check = require "mote.check"
local compute = require "mote.compute"
local joined = require "mote.joined"
local suggest = require "mote.suggest"

---@class neighbors.Pass
---@field plain mote.Kernel Never run: it tells which members and uniforms the source has.
local Pass = {}
Pass.__index = Pass

-- An attribute of the same name takes the place of one of these.
local SUPPLIED = {
  index = "uint, index, texelFetch(mote_grid_slots, int(n.mote_rank))",
  offset = "vec3, offset, n.position - n.mote_center",
  distance = "float, distance, length(n.position - n.mote_center)",
}

---@param source string
---@param options mote.KernelOptions?
---@return neighbors.Pass
function Pass.new(source, options)
  -- A main() would be compiled at once, and fail for want of the search.
  if check.string(source, "a kernel's source"):find "%f[%w_]void%s+main%s*%(" then
    check.fail "a neighbor kernel needs `void update(inout Particle p)`, and no main()"
  end
  local plain = mote.kernel("uniform float radius, among;\n" .. source, options)
  local names = plain:members "Neighbor"
  names.position = nil -- it is always there
  return setmetatable({ source = source, options = options, plain = plain, variants = {},
    names = check.sorted_keys(names) }, Pass)
end

---Refuses uniforms that the source does not declare.
---@param uniforms mote.Uniforms
function Pass:check(uniforms)
  self.plain:set(uniforms)
end

local function variant_for(pass, attributes)
  local samplers, members = {}, { "#define MOTE_NEIGHBOR_MEMBERS(MOTE_X)" }
  for _, name in ipairs(pass.names) do
    local member, kind = SUPPLIED[name], attributes[name]
    if kind then
      member = ("%s, %s, texelFetch(mote_sorted_%s, int(n.mote_rank))"):format(kind, name, name)
      local texels = compute.describe(kind).texels
      table.insert(samplers, ("uniform %s mote_sorted_%s;\n"):format(texels, name))
    end
    if member then table.insert(members, ("MOTE_X(%s)"):format(member)) end
  end
  local header = table.concat(samplers) .. table.concat(members, " ")
  pass.variants[header] = pass.variants[header]
    or mote.kernel(header .. '\n#include "neighbors/search.glsl"\n' .. pass.source, pass.options)
  return pass.variants[header]
end

local function is_glsl_own(name)
  return name == "length" or (#name <= 4 and name:find "^[xyzwrgbastpq]+$")
end

-- The compiler knows only that a struct lacks a member. This adds the nearest attribute.
local function explain(pass, attributes, problem)
  local complaint = type(problem) == "string" and problem:match "GLSL error: (.*)" or ""
  for _, name in ipairs(pass.names) do
    local is_known = attributes[name] or SUPPLIED[name] or is_glsl_own(name)
    if not is_known and complaint:find("%f[%w_]" .. name .. "%f[^%w_]") then
      local advice = suggest.message("attribute", name, check.sorted_keys(attributes))
      return ("%s (%s)"):format(problem, advice)
    end
  end
  return problem
end

---Updates a set. Its neighbours are as the grid has them, so one that changes needs a new grid.
---@param set mote.Particles
---@param grid neighbors.Grid
---@param uniforms mote.Uniforms
function Pass:run(set, grid, uniforms)
  local attributes = grid.set:attributes()
  local search = { radius = grid.radius, mote_grid_is_own = grid.set == set }
  local all = joined(search, uniforms, grid.uniforms)
  for _, name in ipairs(self.names) do
    if attributes[name] then all["mote_sorted_" .. name] = grid:sorted(name) end
  end
  local done, problem = pcall(set.apply, set, variant_for(self, attributes), all)
  if not done then error(explain(self, attributes, problem), 0) end
end

return Pass
