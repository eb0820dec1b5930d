---@meta
-- Images in memory, textures on the GPU, and targets to draw to. Row 0 is always the top.

---RGBA pixels in memory, with straight alpha: bytes, or floats.
---@class mote.Image
mote.Image = {}

---An image from a PNG, JPEG or Radiance HDR file.
---@param path string
---@return mote.Image
function mote.load_image(path) end

---Its size in pixels.
---@return integer width
---@return integer height
function mote.Image:size() end

---One pixel; 0, 0 is the top left. Bytes come as 0 to 1, and floats as they are.
---@param x number
---@param y number
---@return number r
---@return number g
---@return number b
---@return number a
function mote.Image:pixel(x, y) end

---Every pixel, row by row, as a packed string.
---@return string
function mote.Image:bytes() end

---Whether a channel is a 32-bit float, and not a byte.
---@return boolean
function mote.Image:is_float() end

---Counts the pixels that are unlike those of an image of the same size, or unlike one colour.
---@param other mote.Image|mote.ColorLike
---@param tolerance number? how far each channel may be off; 0 by default
---@return integer count
---@return integer? x of the first, row by row
---@return integer? y
function mote.Image:compare(other, tolerance) end

---A picture of the pixels that `compare` counts, in red, over this image in dim grey.
---@param other mote.Image|mote.ColorLike
---@param tolerance number?
---@return mote.Image
function mote.Image:difference(other, tolerance) end

---Writes a PNG. Floats are taken as linear light.
---@param path string
function mote.Image:save(path) end

---Frees it at once.
function mote.Image:release() end

---Only `srgb8` is decoded when sampled; every other format is sampled as it is stored.
---@alias mote.Format "srgb8"|"rgba8"|"rgba16f"|"rgba32f"|"r8"|"r16f"|"r32f"|"rg16f"|"rg32f"|"r32ui"

---Texels on the GPU, for materials, sprites and kernels.
---@class mote.Texture
mote.Texture = {}

---@class mote.Sampling
---@field filter "linear"|"nearest"|nil Linear by default.
---@field wrap "clamp"|"repeat"|"mirror"|nil Clamp by default.

---@class mote.TextureOptions: mote.Sampling
---@field size integer[]? Width and height, and for a 3D texture its depth. An image gives its own.
---@field pixels mote.Image|mote.Data|nil As for `texture:write`; zeros by default.
---@field format mote.Format? `srgb8` by default, or `rgba32f` for an image of floats.
---@field layers integer? Makes it an array.
---@field mipmaps boolean? They follow every write by themselves.

---A texture.
---@param options mote.TextureOptions
---@return mote.Texture
function mote.texture(options) end

---Stores pixels, row by row, with as many channels as the format has. A packed string holds bytes
---for the 8-bit formats, and 32-bit values for the others.
---@param pixels mote.Image|mote.Data
---@param layer integer? by default the first, or all of them if there is data for all
function mote.Texture:write(pixels, layer) end

---The texels of a layer, as they are stored. It waits for the GPU.
---@param layer integer? 1 by default
---@return mote.Image
function mote.Texture:read(layer) end

---Sets every texel.
---@param value mote.Element? zero by default
function mote.Texture:clear(value) end

---Changes how it is sampled.
---@param sampling mote.Sampling
---@return mote.Texture self
function mote.Texture:set(sampling) end

---Its size in texels.
---@return integer width
---@return integer height
---@return integer? layers of an array, or the depth of a 3D texture
function mote.Texture:size() end

---Its format.
---@return mote.Format|"depth"
function mote.Texture:format() end

---Lets go of it at once. A kernel, material or recorded draw that uses it keeps its contents.
function mote.Texture:release() end

---Textures to draw to. They hold linear light, multiplied by alpha.
---@class mote.Target
mote.Target = {}

---@class mote.TargetOptions: mote.Sampling
---@field size integer[] Width and height.
---@field format mote.Format|mote.Format[]|nil One for each attachment; one `rgba16f` by default.
---@field depth boolean? True by default.
---@field samples integer? For smooth edges; 1 by default, and at most what the driver has.
---@field mipmaps boolean? For its textures.
---@field pixel_scale number? Texels to a pixel of `g:screen()` and of sprites; 1 by default.

---An offscreen target.
---@param options mote.TargetOptions
---@return mote.Target
function mote.target(options) end

---@class mote.TargetDrawOptions
---@field clear boolean? False draws over what is there. The background is transparent by default.

---Calls `body` with a clean `g`, and renders what it records at once.
---@param body fun(g: mote.Graphics)
---@param options mote.TargetDrawOptions?
function mote.Target:draw(body, options) end

---One of its colour textures.
---@param attachment integer? 1 by default
---@return mote.Texture
function mote.Target:texture(attachment) end

---Its depth: 1 at the near plane, and 0 at the far one.
---@return mote.Texture
function mote.Target:depth() end

---Its size in texels.
---@return integer width
---@return integer height
function mote.Target:size() end

---@class mote.Batch
---@field kind "draw"|"particles"|"sprites" The call that it came from.
---@field layer "world"|"screen" Whether that was before `g:screen()` or after.
---@field blend string As a material names it, or "custom".
---@field instances integer For a particle set, its capacity.
---@field triangles integer Of each instance.

---The draws that its last commands became, in the order of drawing.
---@return mote.Batch[]
function mote.Target:batches() end

---Frees it and its textures at once.
function mote.Target:release() end
