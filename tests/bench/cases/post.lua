-- What each post effect costs, against a frame that shows one lit ball.

local measure = require "measure"

local EFFECTS = { "bloom", "tone_map", "vignette", "fxaa", "feedback" }

local function frames(...)
  local effects = { ... }
  local run = mote.run(function(mote)
    local ball = mote.sphere(4)
    function mote.draw(g)
      g:draw(ball)
      for _, effect in ipairs(effects) do g[effect](g) end
    end
  end)
  return measure.frames(run:step(2), 1)
end

local function report(label, ...)
  local ms, plain_ms = measure.in_turns(15, frames(...), frames())
  measure.report_ratio(label .. " / no effect", ms, plain_ms, {})
end

return function()
  for _, effect in ipairs(EFFECTS) do report(effect, effect) end
  report("bloom, tone_map and vignette", "bloom", "tone_map", "vignette")
end
