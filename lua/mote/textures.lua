-- Textures from image files.

local check = require "mote.check"

---@class mote.LoadTextureOptions: mote.Sampling
---@field linear boolean? The bytes are data, such as heights, and not sRGB. HDR is always linear.
---@field mipmaps boolean? For a texture that is seen smaller than it is; false by default.

local OPTIONS = {
  linear = check.boolean,
  mipmaps = check.boolean,
  filter = check.choice { "linear", "nearest" },
  wrap = check.choice { "clamp", "repeat", "mirror" },
}

local function describe(image)
  return ("%dx%d"):format(image:size()) .. (image:is_float() and " HDR" or "")
end

-- The driver's complaint, of a size say, does not know the file.
local function create(path, image, layers, options)
  local made, texture = pcall(mote.texture, {
    size = { image:size() },
    format = image:is_float() and "rgba32f" or options.linear and "rgba8" or "srgb8",
    layers = layers,
    filter = options.filter,
    wrap = options.wrap,
    mipmaps = options.mipmaps,
  })
  if not made then check.fail("%s: %s", path, (texture:gsub("^.-:%d+: ", "", 1))) end
  return texture
end

---A texture from a PNG, JPEG or Radiance HDR file, or an array from a list of files of one size.
---@param path string|string[]
---@param options mote.LoadTextureOptions?
---@return mote.Texture
function mote.load_texture(path, options)
  options = check.options(options, OPTIONS)
  local is_array = type(path) == "table"
  if not (is_array and #path > 0 or type(path) == "string") then
    check.reject(path, "the path", "a string or a list of them")
  end
  local paths = is_array and path or { path }
  local texture, kind
  for layer = 1, #paths do
    local file = check.string(paths[layer], "each path")
    local image <close> = mote.load_image(file)
    if layer == 1 then
      texture, kind = create(file, image, is_array and #paths or nil, options), describe(image)
    elseif describe(image) ~= kind then
      check.fail("layers must be alike: %s is %s, but %s is %s", paths[1], kind, file,
        describe(image))
    end
    texture:write(image, layer)
  end
  return texture
end
