---@meta
-- Geometry: meshes and point lists. Shapes are centred on the origin, and round ones stand along y.

---Vertices with named attributes, and usually triangles. It never changes.
---@class mote.Geometry
mote.Geometry = {}

---Any other key is an attribute of your own, of 1 to 4 floats a vertex.
---@class mote.GeometryOptions
---@field position mote.Data A vec3 for each vertex.
---@field normal mote.Data? Smooth ones are made if it is left out.
---@field uv mote.Data? 0, 0 is the top left of a texture.
---@field color mote.Data? Multiplies the material's albedo.
---@field indices integer[]|string|nil From 1, three to a counter-clockwise triangle. By default, each three vertices are one.

---A geometry from lists.
---@param options mote.GeometryOptions
---@return mote.Geometry
function mote.geometry(options) end

---A box.
---@param width number? 1 by default
---@param height number? the width by default
---@param depth number? the width by default
---@return mote.Geometry
function mote.box(width, height, depth) end

---A sphere of (segments + 1) x (rings + 1) vertices.
---@param radius number? 0.5 by default
---@param segments integer? 24 by default
---@param rings integer? half the segments by default
---@return mote.Geometry
function mote.sphere(radius, segments, rings) end

---Points only, with x running fastest.
---@param nx integer
---@param ny integer? 1 by default
---@param nz integer? 1 by default
---@param spacing number? 1 by default
---@return mote.Geometry
function mote.grid(nx, ny, nz, spacing) end

---A rectangle that faces +y.
---@param width number? 1 by default
---@param depth number? the width by default
---@param x_segments integer? 1 by default
---@param z_segments integer? as `x_segments` by default
---@return mote.Geometry
function mote.plane(width, depth, x_segments, z_segments) end

---A cylinder with caps.
---@param radius number? 0.5 by default
---@param height number? the diameter by default
---@param segments integer? 24 by default
---@return mote.Geometry
function mote.cylinder(radius, height, segments) end

---A cone that points up, with a base.
---@param radius number? 0.5 by default
---@param height number? the diameter by default
---@param segments integer? 24 by default
---@return mote.Geometry
function mote.cone(radius, height, segments) end

---A ring round the y axis.
---@param radius number? to the middle of the tube; 0.5 by default
---@param tube_radius number? a quarter of the radius by default
---@param segments integer? round the ring; 32 by default
---@param sides integer? round the tube; 16 by default
---@return mote.Geometry
function mote.torus(radius, tube_radius, segments, sides) end

---One geometry with levels of detail, chosen for each draw or particle by its size on screen.
---@param geometries mote.Geometry[] up to 8, the finest first
---@param below number[] for each level after the first, the pixels across under which it is used
---@return mote.Geometry
function mote.levels(geometries, below) end

---The number of its vertices.
---@return integer
function mote.Geometry:count() end

---The corners of the box that holds it.
---@return mote.vec3 least
---@return mote.vec3 greatest
function mote.Geometry:bounds() end

---The type of each attribute, by name.
---@return table<string, mote.ElementType>
function mote.Geometry:attributes() end

---One attribute of every vertex, or with "indices", the corners of the triangles.
---@param name string
---@return (number|mote.Vector)[]
function mote.Geometry:read(name) end

---Frees it at once.
function mote.Geometry:release() end
