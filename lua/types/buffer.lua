---@meta
-- Buffers: typed arrays on the GPU.

---@alias mote.ElementType "float"|"vec2"|"vec3"|"vec4"|"int"|"uint"

---One element of a buffer. A `vec4` may be written as a colour.
---@alias mote.Element number|mote.VectorLike|string

---A list of elements, a flat list of numbers, or a string of packed 32-bit values.
---@alias mote.Data mote.Element[]|string

---A typed, tightly packed array on the GPU. `#buffer` is its count.
---@class mote.Buffer
---@operator len: integer
mote.Buffer = {}

---A buffer of zeros.
---@param type mote.ElementType
---@param count integer
---@return mote.Buffer
function mote.buffer(type, count) end

---Replaces elements, in call order with kernels. A buffer is copied on the GPU.
---@param data mote.Data|mote.Buffer
---@param first integer? 1 by default
function mote.Buffer:write(data, first) end

---Sets a run of elements to one value, with no upload.
---@param value mote.Element
---@param first integer? 1 by default
---@param count integer? all the rest by default
function mote.Buffer:fill(value, first, count) end

---The elements, as numbers or vectors. It waits for the GPU.
---@param first integer? 1 by default
---@param count integer? all the rest by default
---@return (number|mote.Vector)[]
function mote.Buffer:read(first, count) end

---The elements as a packed string. It waits for the GPU.
---@param first integer? 1 by default
---@param count integer? all the rest by default
---@return string
function mote.Buffer:bytes(first, count) end

---The type of its elements.
---@return mote.ElementType
function mote.Buffer:type() end

---Lets go of it at once. A set, kernel, material or recorded draw that uses it keeps its contents.
function mote.Buffer:release() end

---Every buffer, geometry, particle set, kernel, image, texture, material and target that Lua still
---holds, oldest first. `getmetatable(object).__name` tells their kinds.
---@return userdata[]
function mote.objects() end
