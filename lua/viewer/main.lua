-- What `mote FILE` runs for a model or a cloud: an ordinary script, whose own path is the file.

local file, kind = arg[0]:match "[^/]*$", ...

local FOV, MARGIN = 0.6, 1.08

local tint_by_height = [[
  #include "mote/color.glsl"
  uniform vec3 least, most, up;

  void update(inout Particle p) {
    float height = dot(p.position - least, up) / max(dot(most - least, up), 1e-30);
    p.color = vec4(gradient_aurora(0.3 + 0.65 * height), 1.0);
  }
]]

local function cloud_of(geometry, up)
  local attributes = geometry:attributes()
  local has_color = attributes.color
  attributes.color = "vec4"
  local cloud = mote.particles { geometry = geometry, attributes = attributes }
  if not has_color then
    local least, most = geometry:bounds()
    cloud:apply(mote.kernel(tint_by_height), { least = least, most = most, up = up })
  end
  return cloud
end

-- Gives a model, or else a geometry of points; and the origin, if the file is not a model.
local function load()
  local description = kind == "model" and mote.read_model(file)
  for _, part in ipairs(description and description.parts or {}) do
    if part.geometry:area() > 0 then return mote.model(description) end
  end
  local geometry, origin = mote.load_geometry(file)
  if geometry:area() == 0 then return nil, geometry, origin end
  return mote.model { parts = { { geometry = geometry } } }, nil, origin
end

local model, points, origin = load()
local animations, playing = model and model:animations() or {}, 1
local is_survey = origin and origin:length() > 0
local up = is_survey and mote.vec3(0, 0, 1) or mote.vec3(0, 1, 0)
local cloud = points and cloud_of(points, up)
if model then model:set_material { cull = "none" } end -- scans have holes
if is_survey then print(("%s: the origin is at %.0f, %.0f, %.0f"):format(file, origin:unpack())) end

-- The box that holds it throughout the animation.
local function measure()
  if not animations[playing] then return (model or points):bounds() end
  local least, most = model:pose(playing, 0):bounds()
  for step = 1, 16 do
    model:pose(playing, model:duration(playing) * step / 16, { loop = false })
    local low, high = model:bounds()
    least, most = least:min(low), most:max(high)
  end
  return least, most
end

local least, most = measure()

local function retitle()
  local detail = cloud and #cloud .. " points" or animations[playing]
  mote.window { title = detail and ("%s: %s"):format(file, detail) or file }
end

retitle()

function mote.key_pressed(key)
  if key == "u" then
    up = mote.vec3(0, up.z, up.y)
  elseif (key == "right" or key == "left") and #animations > 1 then
    playing = (playing - (key == "left" and 2 or 0)) % #animations + 1
    least, most = measure()
    retitle()
  end
end

-- From how far back the camera sees every corner of the box.
local function distance_to_fit(back, aspect)
  local right, half = up:cross(back):normalize(), (most - least) / 2
  local above, slope, distance = back:cross(right), math.tan(FOV / 2) / MARGIN, 0
  for signs = 0, 7 do
    local corner = half * { 1 - 2 * (signs & 1), 1 - (signs & 2), 1 - (signs & 4) / 2 }
    local spread = math.max(math.abs(corner:dot(right)) / aspect, math.abs(corner:dot(above)))
    distance = math.max(distance, corner:dot(back) + spread / slope)
  end
  return distance > 0 and distance or 1
end

local first_aspect -- a camera that moved with the window's shape would undo the user's orbit

local function frame(g)
  local width, height = g:size()
  first_aspect = first_aspect or width / height
  local centre, back = (least + most) / 2, (mote.vec3(0.55, -up.z, up.y) + up * 0.4):normalize()
  local distance = math.max(distance_to_fit(back, first_aspect), centre:length() * 1e-4)
  g:camera { position = centre + back * distance, target = centre, up = up, fov = FOV,
    near = distance / 200, far = distance * 200, orbit = true }
  return back
end

function mote.draw(g)
  g:background "#14161d"
  local back = frame(g)
  if cloud then
    local _, height = g:size()
    local size = math.max(1.5, math.min(0.35 * height / math.sqrt(#cloud), 8))
    return g:sprites(cloud, { size = size, units = "pixels", blend = "opaque" })
  end
  local right = up:cross(back)
  g:ambient "#4c505e"
  g:light { direction = -(back + up - right * 0.8), color = "#fff2e2", intensity = 0.8 }
  g:light { direction = -(right * 1.5 - back * 0.4), color = "#9db8ff", intensity = 0.4 }
  g:light { direction = back + right * 1.5 - up, color = "#ffffff", intensity = 0.25 }
  if animations[playing] then model:pose(playing, mote.time()) end
  model:draw(g)
end
