-- From starting the process to its end, one frame later.

local measure = require "measure"

local COMMAND = [[
start=$(date +%s%N)
"$BENCH_MOTE" "$BENCH_FOLDER/../../examples/noise.lua" --headless || exit
echo $((($(date +%s%N) - start) / 1000000))]]

return function()
  local warm = measure.program(COMMAND)
  warm()
  local cold = measure.program("export MESA_SHADER_CACHE_DISABLE=true; " .. COMMAND)
  local warm_ms, cold_ms = measure.in_turns(3, warm, cold)
  measure.report("first frame of examples/noise.lua", warm_ms, "ms", { under = 500 })
  measure.report("  with Mesa's shader cache off", cold_ms, "ms")
end
