-- Time and memory must grow no faster than the number of particles.

local measure = require "measure"

return function()
  local last
  for _, count in ipairs { 100000, 1000000, 8000000 } do
    local ms, bytes = measure.alone(count)
    local growth = last and count / last.count
    local label = ("%.1f million cubes: "):format(count / 1e6)
    measure.report(label .. "frame", ms, "ms", { under = last and math.ceil(last.ms * growth) })
    local megabytes = bytes / 1e6
    local most = last and math.ceil(last.megabytes * growth)
    measure.report(label .. "peak memory", megabytes, "MB", { under = most })
    last = { count = count, ms = ms, megabytes = megabytes }
  end
end
