-- Particles from a surface, and from the pixels of an image.

local check = require "mote.check"
local part = require "mote.model.part"

local check_geometry = check.object "geometry"

local function mesh_uniforms(geometry, shares)
  local has, positions = geometry:attributes(), geometry:buffer "position"
  local uniforms =
    { mesh_shares = shares, mesh_indices = geometry:buffer "indices", mesh_positions = positions }
  for _, name in ipairs { "normal", "uv", "color" } do
    uniforms["mesh_has_" .. name .. "s"] = has[name] ~= nil
    uniforms["mesh_" .. name .. "s"] = has[name] and geometry:buffer(name) or positions
  end
  return uniforms
end

---The uniforms with which a kernel that includes "mote/mesh.glsl" finds points on a geometry.
---@param geometry mote.Geometry
---@return table<string, any> uniforms for `kernel:set`
function mote.mesh_uniforms(geometry)
  local area, shares = check_geometry(geometry, "the surface"):area()
  if area == 0 then check.fail "the geometry has no surface: it needs triangles with an area" end
  return mesh_uniforms(geometry, shares)
end

-- A set that has `own` attributes, and those that the options add.
local function new_set(count, own, options)
  local attributes, listed = {}, {}
  for key, value in pairs(options.attributes or {}) do
    local name = type(key) == "number" and value or key
    attributes[key], listed[check.string(name, "the name of an attribute")] = value, true
  end
  for _, name in ipairs(own) do
    if not listed[name] then table.insert(attributes, name) end
  end
  return mote.particles { capacity = count, attributes = attributes, defaults = options.defaults }
end

local function model_part_uniforms(own, shares, white)
  local geometry, material = own.shape.geometry, own.material
  local uniforms = mesh_uniforms(geometry, shares)
  for name, value in pairs(own.uniforms) do uniforms[name] = value end
  for _, name in ipairs { "joints", "weights" } do
    uniforms[name] = #own.shape.joints > 0 and geometry:buffer(name) or uniforms.mesh_positions
  end
  local albedo = material:get "albedo"
  uniforms.albedo = type(albedo) == "table" and albedo or { 1, 1, 1, 1 }
  uniforms.albedo_texture = material:get "texture" or white
  return uniforms
end

local function scatter_over_model(particles, model)
  local parts, states = model:posed_parts()
  local ends, shares, total = {}, {}, 0
  for i, own in ipairs(parts) do
    local area
    area, shares[i] = own.shape.geometry:area(part.matrix(own.shape, states, 1))
    total = total + area
    ends[i] = total
  end
  if total == 0 then check.fail "the model has no surface: it needs triangles with an area" end

  local kernel = mote.kernel '#define SCATTER_MODEL\n#include "stock/scatter.glsl"'
  local white, done = mote.texture { size = { 1, 1 }, pixels = { 1, 1, 1, 1 } }, 0
  for i, own in ipairs(parts) do
    local count = math.floor(#particles * (ends[i] / total) + 0.5) - done
    if count > 0 then particles:emit(count, kernel, model_part_uniforms(own, shares[i], white)) end
    done = done + count
  end
end

---More for the new set to hold.
---@class mote.ScatterOptions
---@field attributes table? More attributes, as for `mote.particles`.
---@field defaults table? Their values.

local SCATTER_OPTIONS = { attributes = check.table, defaults = check.table }

---Particles spread evenly over a surface, with its `position`, `normal`, `uv` and `color` there. A
---model is taken in its pose, with its materials' colours and textures.
---@param surface mote.Geometry|mote.Model
---@param count integer
---@param options mote.ScatterOptions?
---@return mote.Particles
function mote.scatter(surface, count, options)
  local kind = check.name_of(surface)
  if kind ~= "model" and kind ~= "geometry" then
    check.reject(surface, "the surface", "a geometry or a model")
  end
  options = check.options(options, SCATTER_OPTIONS)
  check.count(count, "the count")
  local particles = new_set(count, { "position", "normal", "uv", "color" }, options)
  if kind == "model" then
    scatter_over_model(particles, surface)
  else
    particles:emit(count, mote.kernel '#include "stock/scatter.glsl"', mote.mesh_uniforms(surface))
  end
  return particles
end

-- The number of each pixel that is taken, counted from 0, packed.
local function choose_pixels(image, step, cutoff)
  local width, height = image:size()
  local bytes, rows = image:bytes(), {}
  local format, size, least = "B", 1, cutoff * 255
  if image:is_float() then format, size, least = "f", 4, cutoff end
  for y = math.min(step, height) // 2, height - 1, step do
    local row = {}
    for pixel = y * width + math.min(step, width) // 2, (y + 1) * width - 1, step do
      if format:unpack(bytes, (4 * pixel + 3) * size + 1) >= least then row[#row + 1] = pixel end
    end
    rows[#rows + 1] = ("I4"):rep(#row):pack(table.unpack(row))
  end
  return table.concat(rows)
end

---Which pixels become particles, and where.
---@class mote.ImageParticlesOptions
---@field width number? Of the whole picture in the world; by default, 1 for each pixel.
---@field step integer? Takes every so many pixels each way; 1 by default.
---@field cutoff number? Leaves out pixels with less alpha; by default, only the wholly clear ones.
---@field attributes table? More attributes, as for `mote.particles`.
---@field defaults table? Their values.

local IMAGE_OPTIONS = { width = check.positive, step = check.count, cutoff = check.not_negative,
  attributes = check.table, defaults = check.table }

---A particle for each pixel, row by row from the top left, with its `position`, `uv` and `color`.
---The picture is centred in the xy plane, and faces +z.
---@param image mote.Image|string an image, or the path of one
---@param options mote.ImageParticlesOptions?
---@return mote.Particles
function mote.image_particles(image, options)
  options = check.options(options, IMAGE_OPTIONS, { step = 1, cutoff = 0.001 })
  if type(image) == "string" then image = mote.load_image(image) end
  check.object "image"(image, "the image")
  local step = math.tointeger(check.positive(options.step, "step"))
  local chosen, width = choose_pixels(image, step, options.cutoff), image:size()
  local particles = new_set(#chosen // 4, { "position", "uv", "color" }, options)
  if #particles == 0 then return particles end

  local pixels <close> = mote.buffer("uint", #particles)
  local format = image:is_float() and "rgba32f" or "rgba8" -- neither is decoded when it is read
  local picture <close> = mote.texture { pixels = image, format = format }
  pixels:write(chosen)
  particles:emit(#particles, mote.kernel '#include "stock/pixels.glsl"', {
    pixels = pixels,
    picture = picture,
    spacing = (options.width or width) / width,
    is_linear = image:is_float(),
  })
  return particles
end
