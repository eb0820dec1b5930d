-- mote tools/check_api.lua --headless -- FILES: lists what is wrong with the annotations of those
-- files, which are given by absolute paths, and where they disagree with this very binary.

local model = require("api.annotations").read(arg)

local function report(place, format, ...)
  local where = place.line > 0 and place.file .. ":" .. place.line or place.file
  io.stderr:write(where, ": ", format:format(...), "\n")
  mote.quit(1)
end

require "api.consistency"(model, report)
require "api.drift"(model, report)
mote.quit()
