-- The orbit camera. It keeps what the mouse has done as a turn, a zoom and a shift, and applies
-- them to the camera that the script gives each frame, so a target that moves is still followed.

---@class runtime.Orbit
local Orbit = {}
Orbit.__index = Orbit

local TURN_PER_HEIGHT = math.pi -- of a drag from the top of the window to the bottom
local ZOOM_PER_NOTCH = 0.9
local FURTHEST_ZOOM = 1000 -- as a factor, in or out
local POLE_MARGIN = 0.01 -- radians; at the pole itself, "up" would not say which way the view rolls

local function clamp(value, least, most)
  return math.max(least, math.min(value, most))
end

local function reset(orbit)
  orbit.yaw, orbit.pitch, orbit.scale, orbit.shift, orbit.view = 0, 0, 1, nil, nil
end

local function forget_motion(orbit)
  orbit.turn_x, orbit.turn_y, orbit.pan_x, orbit.pan_y, orbit.notches = 0, 0, 0, 0, 0
  orbit.moved = false
end

---@return runtime.Orbit
function Orbit.new()
  local orbit = setmetatable({ position = {}, target = {}, up = {} }, Orbit)
  reset(orbit)
  forget_motion(orbit)
  return orbit
end

---A drag round the target, in pixels.
---@param dx number
---@param dy number
function Orbit:turn(dx, dy)
  self.turn_x, self.turn_y, self.moved = self.turn_x + dx, self.turn_y + dy, true
end

---A drag of the target, in pixels.
---@param dx number
---@param dy number
function Orbit:pan(dx, dy)
  self.pan_x, self.pan_y, self.moved = self.pan_x + dx, self.pan_y + dy, true
end

---@param notches number towards the target
function Orbit:zoom(notches)
  self.notches, self.moved = self.notches + notches, true
end

-- Copies a vector, and says whether that changed anything.
local function assign(into, from)
  local changed = into[1] ~= from[1] or into[2] ~= from[2] or into[3] ~= from[3]
  into[1], into[2], into[3] = from[1], from[2], from[3]
  return changed
end

-- The level direction from the target to the camera. Straight above, it is the one that puts -z
-- at the top of the picture.
local function level_direction(offset, up)
  for _, direction in ipairs { offset, mote.vec3(0, 0, 1), mote.vec3(0, 1, 0) } do
    local level = direction - up * direction:dot(up)
    if level:length() > 1e-6 * direction:length() then return level:normalize() end
  end
end

-- The unit vectors that point back, right and up from the turned camera.
local function turned_axes(orbit, offset)
  local up = mote.vec3(orbit.up):normalize()
  local level = level_direction(offset, up)
  local elevation = math.atan(offset:dot(up), offset:dot(level))
  local highest = math.pi / 2 - POLE_MARGIN
  orbit.pitch = clamp(elevation + orbit.pitch, -highest, highest) - elevation
  elevation = elevation + orbit.pitch

  level = level * math.cos(orbit.yaw) + up:cross(level) * math.sin(orbit.yaw)
  local back, right = level * math.cos(elevation) + up * math.sin(elevation), up:cross(level)
  return back, right, back:cross(right)
end

local function find_view(orbit, camera, height)
  orbit.yaw = orbit.yaw - orbit.turn_x / height * TURN_PER_HEIGHT
  orbit.pitch = orbit.pitch + orbit.turn_y / height * TURN_PER_HEIGHT
  local scale = orbit.scale * ZOOM_PER_NOTCH ^ orbit.notches
  orbit.scale = clamp(scale, 1 / FURTHEST_ZOOM, FURTHEST_ZOOM)

  local offset = mote.vec3(orbit.position) - orbit.target
  local back, right, up = turned_axes(orbit, offset)
  -- An orthographic camera zooms by its height; moving it would only clip the scene.
  local distance = offset:length() * (camera.ortho and 1 or orbit.scale)
  local seen = (camera.ortho or 2 * offset:length() * math.tan(camera.fov / 2)) * orbit.scale
  orbit.shift = (up * orbit.pan_y - right * orbit.pan_x) * (seen / height) + (orbit.shift or 0)

  local target = orbit.shift + orbit.target
  return { target = target, position = target + back * distance }
end

---Changes the script's camera into the one that the mouse has made of it.
---@param camera mote.Camera with every field
---@param height number of the window
---@return boolean changed
function Orbit:apply(camera, height)
  if not camera.orbit then
    forget_motion(self)
    return false
  end
  if assign(self.position, camera.position) then reset(self) end
  local new_target, new_up = assign(self.target, camera.target), assign(self.up, camera.up)
  if self.moved or (self.view and (new_target or new_up)) then
    self.view = find_view(self, camera, height)
    forget_motion(self)
  end
  if not self.view then return false end
  assign(camera.position, self.view.position)
  assign(camera.target, self.view.target)
  if camera.ortho then camera.ortho = camera.ortho * self.scale end
  return true
end

return Orbit
