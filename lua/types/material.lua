---@meta
-- Materials.

---@alias mote.BlendName "auto"|"opaque"|"alpha"|"premultiplied"|"add"|"multiply"|"screen"
---@alias mote.BlendFactor "zero"|"one"|"src_color"|"one_minus_src_color"|"src_alpha"|"one_minus_src_alpha"|"dst_color"|"one_minus_dst_color"|"dst_alpha"|"one_minus_dst_alpha"

---Any blend, of straight colour and of alpha alike.
---@class mote.BlendEquation
---@field operation "add"|"subtract"|"reverse_subtract"|"min"|"max"|nil Add by default.
---@field source mote.BlendFactor? One by default.
---@field destination mote.BlendFactor? One by default.

---@class mote.MaterialOptions
---@field albedo mote.ColorLike|mote.Buffer|nil A colour, or a buffer with one for each particle. White by default.
---@field texture mote.Texture|false|nil Multiplies the albedo.
---@field emissive mote.ColorLike? Light of its own.
---@field emissive_texture mote.Texture|false|nil Multiplies `emissive`, or shines as it is if that was never given.
---@field specular mote.ColorLike? Multiplies highlights; white by default.
---@field specular_texture mote.Texture|false|nil Multiplies highlights too.
---@field lightmap mote.Texture|false|nil Multiplies the light that it reflects. It lies on the geometry's `uv2`, or else its `uv`.
---@field lightmap_scale mote.VectorLike? Two numbers that multiply the lightmap's coordinates.
---@field lightmap_offset mote.VectorLike? Two numbers that are then added to them.
---@field glow number|false|nil Gives off its own albedo, times this.
---@field glow_from "plain"|"lightmap"|"lightmap_alpha"|nil What multiplies the glow: nothing, the default, or the lightmap's colour or alpha.
---@field roughness number? From 0, a mirror, to 1; 0.5 by default.
---@field metallic number? From 0, the default, to 1.
---@field unlit boolean? Shows its colour as it is.
---@field alpha number? Multiplies every other alpha.
---@field cutoff number|false|nil Drops the pixels whose alpha is below this.
---@field blend mote.BlendName|mote.BlendEquation|nil `auto` is `alpha` on screen or if the fill, albedo colour or `alpha` is translucent, and else `opaque`.
---@field soft number|false|nil Fades over this distance in front of opaque things.
---@field cull "back"|"front"|"none"|nil The faces that are not drawn; the back ones by default.
---@field depth_test boolean? False draws it over the world, in call order.
---@field depth_write boolean|"auto"|nil By default, only opaque things hide what is drawn later.
---@field sort boolean? False leaves blended particles in slot order.
---@field compact boolean? False draws every slot of a set in one instanced draw, with no compute pass: no culling, sorting or levels of detail.
---@field bias number? How much nearer it counts as when transparent draws are ordered.
---@field fog boolean? False keeps fog off it.
---@field character boolean? Lit by `g:character_ambient`, in place of `g:ambient`.
---@field rim boolean? False keeps rim light off it, as suits the ground.
---@field cast_shadows boolean? False casts none. Otherwise, meshes that write depth do.
---@field receive_shadows boolean? False keeps shadows off it.
---@field sky boolean? Draws a mesh round the camera and infinitely far away, after what is opaque.
---@field vertex string|false|nil GLSL with `void vertex(inout Vertex v)`, which may take a `Particle p` too.
---@field surface string|false|nil GLSL with `void surface(inout Surface s)`, which may take a `Particle p` too.
---@field uniforms mote.Uniforms? For that GLSL. Those that are not named keep their values.
---@field reach number? How far `vertex` moves a vertex at most. Without it, such meshes are never culled.

---How surfaces look. A draw takes its values as they are when it is recorded.
---@class mote.Material
mote.Material = {}

---A material.
---@param options mote.MaterialOptions?
---@return mote.Material
function mote.material(options) end

---Changes the named fields, and keeps the others.
---@param options mote.MaterialOptions
---@return mote.Material self
function mote.Material:set(options) end

---Reads a field.
---@param name string
---@return any
function mote.Material:get(name) end

---A new material like this one.
---@param changes mote.MaterialOptions?
---@return mote.Material
function mote.Material:copy(changes) end

---Frees it at once.
function mote.Material:release() end
