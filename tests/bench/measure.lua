-- Timing, comparing pictures and reporting. A machine's speed drifts, so rivals take turns, and
-- only their ratio is worth quoting.

local measure = {}

local VISIBLE = 8.5 / 255 -- in any channel

function measure.median(values)
  table.sort(values)
  return (values[(#values + 1) // 2] + values[#values // 2 + 1]) / 2
end

-- A rival is a function that draws some frames and gives the milliseconds of each.
-- Gives the median frame of each rival.
function measure.in_turns(rounds, ...)
  local rivals, times, medians = { ... }, {}, {}
  for _ = 1, rounds do
    for i, rival in ipairs(rivals) do
      local frames = rival()
      times[i] = table.move(frames, 1, #frames, #(times[i] or {}) + 1, times[i] or {})
    end
  end
  for i = 1, #rivals do
    medians[i] = measure.median(times[i])
  end
  return table.unpack(medians)
end

-- The rival that takes `count` whole frames of a run at each turn.
function measure.frames(run, count)
  return function()
    local times = {}
    for i = 1, count do
      times[i] = run:step():stats().ms
    end
    return times
  end
end

-- The percentage of pixels that differ visibly between two images of one size.
function measure.difference(image, other)
  local width, height = image:size()
  return 100 * image:compare(other, VISIBLE) / (width * height)
end

-- What a command prints. It gets its paths from the variables that `run` exports.
function measure.output(command)
  local child = assert(io.popen(command))
  local output = child:read "a"
  assert(child:close(), "this failed: " .. command)
  return output
end

-- The rival that runs a command, which prints the milliseconds of each frame on a line of its own.
function measure.program(command)
  return function()
    local times = {}
    for line in measure.output(command):gmatch "[^\n]+" do times[#times + 1] = tonumber(line) end
    assert(times[1], "this gave no times: " .. command)
    return times
  end
end

-- Gives the median frame and the peak memory of a process that runs only one scene: see alone.lua.
function measure.alone(arguments)
  local command = '"$BENCH_MOTE" "$BENCH_FOLDER/alone.lua" --headless --timeout 0 -- '
  return table.unpack(measure.program(command .. arguments)())
end

-- One line. `goal` may have `at_least` or `under`, and a `note` on where the figure came from.
function measure.report(label, figure, unit, goal)
  goal = goal or {}
  local verdict = ""
  if goal.at_least or goal.under then
    local met = figure >= (goal.at_least or -math.huge) and figure < (goal.under or math.huge)
    local bound = goal.at_least and "at least " .. goal.at_least or "under " .. goal.under
    verdict = ("%s %s"):format(met and "ok:" or "MISSED:", bound)
  end
  local layout = "  %-46s %8.2f %-2s  %-20s %s"
  local line = layout:format(label, figure, unit, verdict, goal.note or "")
  print((line:gsub(" +$", "")))
end

-- Reports `ms / other_ms`, with both times.
function measure.report_ratio(label, ms, other_ms, goal)
  goal.note = ("%.1f ms / %.1f ms"):format(ms, other_ms)
  measure.report(label, ms / other_ms, "x", goal)
end

return measure
