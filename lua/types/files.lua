---@meta
-- Reading and saving points and meshes.

---Settles what a file of points leaves open. Each is worked out from the file unless it is given.
---@class mote.LoadOptions
---@field columns string[]? A table's column names, in place of its header's; "" skips a column.
---@field decimal "."|","? A table's decimal mark. The other may then group thousands.
---@field color_range number? The value of full intensity in a table or PLY file: 1 or 255, say.

---@class mote.LoadParticlesOptions: mote.LoadOptions
---@field attributes table? More attributes than the file has, as for `mote.particles`.
---@field defaults table? Their values.

---Loads PLY, XYZ, CSV, TSV or a model's vertices. A column that is not built in becomes an
---attribute of its name.
---@param path string
---@param options mote.LoadParticlesOptions?
---@return mote.Particles particles
---@return mote.vec3 origin subtracted from positions; zero unless floats could not hold them
function mote.load_particles(path, options) end

---Loads a model at rest, or a file of points, as one geometry. Materials' colours become vertex
---colours.
---@param path string
---@param options mote.LoadOptions?
---@return mote.Geometry geometry
---@return mote.vec3 origin subtracted from positions; zero unless floats could not hold them
function mote.load_geometry(path, options) end

---Reads glTF, GLB, OBJ, STL or FBX into the tables that `mote.model` takes, to change them first.
---@param path string
---@return mote.ModelOptions
function mote.read_model(path) end

---Writes every attribute as binary PLY, which `mote.load_particles` reads back bit for bit. A
---failure leaves the old file as it was.
---@param path string
function mote.Particles:save(path) end

---A new buffer with a copy of an attribute, for kernels. "indices" count from 0, as GLSL does.
---@param attribute string
---@return mote.Buffer
function mote.Geometry:buffer(attribute) end

---The area of its triangles.
---@param matrix number[]? 16 numbers, by columns, to transform it by first
---@return number area
---@return mote.Buffer shares for each triangle, the share of the area up to its end, of 2^32 - 1
function mote.Geometry:area(matrix) end
