-- The glow round bright things: their light is blurred at every octave from fine to wide, by
-- halving the picture again and again, and the octaves are mixed equally on the way back up.
--
-- Octave n has texels 2^n across. The range goes by the picture's height, and its ends take part
-- of an octave, so the glow looks the same at any size.

local pass = require "mote.post.pass"

local FINEST = 1 / 400 -- of the height

---@param workspace post.Workspace
---@param scene mote.Texture
---@param options mote.BloomOptions
---@return mote.Texture glow
---@return integer block texels of the scene to each of the glow's, along a side
return function(workspace, scene, options)
  local widest = math.log(options.radius * workspace.height / 2, 2)
  local finest = math.min(math.log(FINEST * workspace.height, 2), widest - 1)
  local first = math.max(1, math.floor(finest + 0.5))
  local last = math.max(first, math.ceil(widest - 0.5))
  local function level(way, octave) return workspace:texture(way .. octave, 1 << octave) end

  local glow = pass.run(pass.kernel "bright", scene, level("down", first), {
    threshold = mote.srgb_to_linear({ options.threshold, 0, 0 })[1],
    block = 1 << first,
  })
  for octave = first + 1, last do
    glow = pass.run(pass.kernel "blur", glow, level("down", octave))
  end
  for octave = last - 1, first, -1 do
    local from = octave == first and finest or octave - 0.5
    glow = pass.run(pass.kernel("blur", { "UP" }), level("down", octave), level("up", octave), {
      coarse = glow,
      coarse_share = (widest - octave - 0.5) / (widest - from),
    })
  end
  return glow, 1 << first
end
