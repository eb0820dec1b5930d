-- Loading points. Each load has a process of its own, so that its peak memory can be seen; a
-- software driver keeps its buffers in the process, so there that counts the particles too.

local measure = require "measure"

local POINTS, BLOCK = 5000000, 10000

local function write_repeated(path, header, row, count)
  local rows = {}
  for i = 1, BLOCK do rows[i] = row() end
  local file <close>, block = assert(io.open(path, "wb")), table.concat(rows)
  file:write(header)
  for _ = 1, count // BLOCK do assert(file:write(block)) end
end

-- Gives the seconds and the bytes that it took, and removes the file.
local function load(path)
  local command = '"$BENCH_MOTE" "$BENCH_FOLDER/load_points.lua" --headless -- "$BENCH_SCRATCH"/%s'
  local seconds, bytes = measure.output(command:format(path:match "[^/]*$")):match "(%S+)%s+(%S+)"
  os.remove(path)
  return tonumber(seconds), tonumber(bytes)
end

local function report(name, path, data_bytes)
  local seconds, bytes = load(path)
  measure.report("5,000,000 points, " .. name, seconds, "s", { under = 2 })
  measure.report("  peak memory over the attributes' size", bytes / data_bytes, "x", { under = 2 })
end

local function binary_row()
  local random = math.random
  return ("<fffBBB"):pack(random(), random(), random(), random(0, 255), random(0, 255), 255)
end

local function text_row()
  local random = math.random
  return ("%.6f,%.6f,%.6f,%d,0,255\n"):format(random(), random(), random(), random(255))
end

return function()
  local stem = os.getenv "BENCH_SCRATCH" .. "/points"
  local ply, csv = stem .. ".ply", stem .. ".csv"
  write_repeated(ply, ("ply\nformat binary_little_endian 1.0\nelement vertex %d\n\z
    property float x\nproperty float y\nproperty float z\n\z
    property uchar red\nproperty uchar green\nproperty uchar blue\nend_header\n"):format(POINTS),
    binary_row, POINTS)
  report("binary PLY with colours", ply, 28 * POINTS)

  local particles <close> =
    mote.particles { capacity = POINTS, attributes = { "position", "color" } }
  particles:save(ply)
  report("saved by mote", ply, 28 * POINTS)

  local ms = {}
  for i, count in ipairs { 500000, 2000000 } do
    write_repeated(csv, "x,y,z,r,g,b\n", text_row, count)
    ms[i] = 1000 * load(csv)
  end
  measure.report_ratio("CSV of 2,000,000 rows over one of 500,000", ms[2], ms[1], { under = 6 })
end
