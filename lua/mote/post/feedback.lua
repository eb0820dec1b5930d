-- Trails: each frame is mixed with the last one's result. They fade and move by the script's clock,
-- so they look the same at any frame rate.

local pass = require "mote.post.pass"

local FORMAT = "rgba32f" -- in half floats, a slow fade would round to none

-- A frame that is drawn again, as in a pause, starts from the same past as it did the first time.
local function advance(workspace)
  local now, state = mote.time(), workspace.feedback
  if not (state and workspace.textures[state.present]) then
    state = { past = "even", present = "odd", time = now }
    workspace.feedback = state
  elseif now ~= state.time then
    state.past, state.present = state.present, state.past
    state.elapsed, state.time = now - state.time, now
  end
  return state
end

---@param workspace post.Workspace
---@param scene mote.Texture
---@param options mote.FeedbackOptions
---@param pixel_scale number texels to a pixel
---@return mote.Texture
return function(workspace, scene, options, pixel_scale)
  local state = advance(workspace)
  local elapsed = state.elapsed or 0
  local shrink, angle = options.zoom ^ -elapsed, options.spin * elapsed
  local cos, sin = shrink * math.cos(angle), shrink * math.sin(angle)
  local kernel = pass.kernel("feedback", { options.blend:upper() })
  return pass.run(kernel, scene, workspace:texture(state.present, 1, FORMAT), {
    history = workspace:texture(state.past, 1, FORMAT),
    kept = state.elapsed and 0.5 ^ (elapsed / options.half_life) or 0,
    unwarp = { cos, sin, -sin, cos },
    shift = options.drift * (elapsed * pixel_scale),
  })
end
