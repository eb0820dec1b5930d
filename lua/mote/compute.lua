-- What the library's passes over an attribute of any type have in common.

local compute = {}

local MOST_FLOAT = 0x1.fffffep127
local FLOATS = { scalar = "float", texels = "samplerBuffer", limits = { -MOST_FLOAT, MOST_FLOAT } }
local INTS = { scalar = "int", texels = "isamplerBuffer", limits = { -2 ^ 31, 2 ^ 31 - 1 } }
local UINTS = { scalar = "uint", texels = "usamplerBuffer", limits = { 0, 2 ^ 32 - 1 } }

---How GLSL holds the elements of a buffer.
---@param element_type mote.ElementType
---@return { scalar: string, texels: string, limits: number[] } glsl
---@return integer width in components
function compute.describe(element_type)
  local glsl = element_type == "int" and INTS or element_type == "uint" and UINTS or FLOATS
  return glsl, tonumber(element_type:match "%d") or 1
end

local kernels = {} -- by source; they keep no uniforms, so all scripts can share them

---The kernel of a file under shaders/, made when it is first asked for.
---@param path string
---@param ... string what to define before it
---@return mote.Kernel
function compute.kernel(path, ...)
  local defines = ("#define %s\n"):rep(select("#", ...)):format(...)
  local source = ('%s#include "%s"'):format(defines, path)
  kernels[source] = kernels[source] or mote.kernel(source)
  return kernels[source]
end

local scratch_by_set = setmetatable({}, { __mode = "k" })

---A buffer to work in, which lasts as long as a set does.
---@param set mote.Particles
---@param name string
---@param element_type mote.ElementType
---@param count integer
---@return mote.Buffer
function compute.scratch(set, name, element_type, count)
  scratch_by_set[set] = scratch_by_set[set] or {}
  local buffers = scratch_by_set[set]
  if not buffers[name] or #buffers[name] ~= count then
    buffers[name] = mote.buffer(element_type, count)
  end
  return buffers[name]
end

---Adds the uniforms `has_dead` and `dead`. A sampler needs a buffer even when it is not read.
---@param set mote.Particles
---@param uniforms table
---@return table uniforms
function compute.with_dead(set, uniforms)
  local has_dead = set:attributes().dead == "float"
  uniforms.has_dead = has_dead
  uniforms.dead = has_dead and set:buffer "dead" or compute.scratch(set, "none", "float", 1)
  return uniforms
end

return compute
