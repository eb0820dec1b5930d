-- A software driver keeps its buffers in the process, so there this counts GPU memory too.

local measure = require "measure"

return function()
  local bytes = measure.output '"$BENCH_MOTE" "$BENCH_FOLDER/peak_memory.lua" --headless'
  measure.report("peak memory of examples/stress.lua", tonumber(bytes) / 1e6, "MB", { under = 400 })
end
