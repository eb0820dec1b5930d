-- What a page of text costs, against an empty frame.

local measure = require "measure"

local LINE = "The quick brown fox jumps over the lazy dog, and 12,345 sparks fly."

local function frames(lines)
  local run = mote.run(function(mote)
    function mote.draw(g)
      g:screen()
      for line = 1, lines do g:text(LINE, 10, 16 * line, { size = 13 }) end
    end
  end)
  return measure.frames(run:step(2), 1)
end

return function()
  local ms, empty_ms = measure.in_turns(15, frames(40), frames(0))
  measure.report_ratio("40 lines of text / none", ms, empty_ms, {})
end
