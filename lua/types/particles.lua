---@meta
-- Particle sets, and the kernels that change them.

---A ring of slots on the GPU, with a buffer for each attribute. `#set` is its capacity.
---@class mote.Particles
---@operator len: integer
mote.Particles = {}

---@class mote.ParticleOptions
---@field capacity integer? The number of slots. Give this or `geometry`.
---@field geometry mote.Geometry? One live particle for each vertex, with the attributes that it has.
---@field attributes table? Built-ins by name, and your own as `name = "type"`. By default, a position or those of the geometry.
---@field defaults table<string, mote.Element>? What an attribute starts as.

---A particle set.
---@param options mote.ParticleOptions
---@return mote.Particles
function mote.particles(options) end

---The buffer of an attribute.
---@param name string
---@return mote.Buffer
function mote.Particles:buffer(name) end

---The type of each attribute, by name.
---@return table<string, mote.ElementType>
function mote.Particles:attributes() end

---How many slots are alive. It waits for the GPU.
---@return integer
function mote.Particles:alive() end

---A kernel made in Lua, of any number of passes: a table with this one method.
---@class mote.CompoundKernel
---@field apply_to fun(self: mote.CompoundKernel, set: mote.Particles, uniforms: mote.Uniforms?) What `set:apply` calls.

---Runs a kernel over the set.
---@param kernel mote.Kernel|mote.CompoundKernel
---@param uniforms mote.Uniforms? for this call only
function mote.Particles:apply(kernel, uniforms) end

---Brings the next `count` slots of the ring to life, with their defaults and then the values or the
---kernel. A value is one element for all, or one for each.
---@param count integer
---@param values table<string, mote.Element|mote.Data>|mote.Kernel|nil
---@param uniforms mote.Uniforms? for a kernel
function mote.Particles:emit(count, values, uniforms) end

---Changes the capacity, and keeps what fits. New slots are dead, and the next to be emitted into.
---@param capacity integer
function mote.Particles:resize(capacity) end

---Frees it and its buffers at once.
function mote.Particles:release() end

---Values by name: numbers, booleans, vectors, colours, lists of these, buffers and textures.
---@alias mote.Uniforms table<string, any>

---GLSL that runs on the GPU: an `update` for one particle, or its own `main`.
---@class mote.Kernel
mote.Kernel = {}

---@class mote.KernelOptions
---@field include_dead boolean? Run `update` on dead particles too.

---A kernel from its source.
---@param source string
---@param options mote.KernelOptions?
---@return mote.Kernel
function mote.kernel(source, options) end

---A kernel from a file.
---@param path string
---@param options mote.KernelOptions?
---@return mote.Kernel
function mote.load_kernel(path, options) end

---Keeps uniform values until they are set again.
---@param uniforms mote.Uniforms
---@return mote.Kernel self
function mote.Kernel:set(uniforms) end

---Runs a kernel that has its own `main`, with no particle set.
---@param count integer|integer[] invocations, or a grid of two or three counts for `gl_GlobalInvocationID`
---@param uniforms mote.Uniforms? for this call only
function mote.Kernel:dispatch(count, uniforms) end

---The members of a struct that its GLSL may use, with its includes. It errs toward more: a member
---of a value whose type is not plain to see counts for every struct.
---@param struct string such as "Particle"
---@return table<string, boolean> names each is true
function mote.Kernel:members(struct) end

---Frees it at once.
function mote.Kernel:release() end
