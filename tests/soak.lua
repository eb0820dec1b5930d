-- Makes and drops objects in every frame, and fails if memory has grown since the first quarter.
-- tests/cli/soak_test.sh runs it.

local frames = tonumber(arg[1])
local SLACK = { lua_bytes = 64 << 10, objects = 0, gpu_bytes = 0, programs = 0, resident = 8 << 20 }

local SOURCE = "uniform float by; void update(inout Particle p) { p.position.x += by; }"
local ATTRIBUTES = { "position", "velocity", "color", "size", "dead" }

local function particles()
  return mote.particles { geometry = mote.box(), attributes = ATTRIBUTES }
end

-- Each gives an object. On alternate turns that is released, and left to the collector.
local CHORES = {
  function(g)
    local set = particles()
    set:apply(mote.kernel(SOURCE), { by = 0.1 })
    set:resize(30)
    set:emit(3, { position = { 0, 1, 0 } })
    g:sprites(set, { size = 0.2, blend = "add" })
    return set
  end,
  function(g)
    local texture = mote.texture { size = { 16, 16 }, mipmaps = true }
    g:material(mote.material { texture = texture })
    g:draw(mote.sphere(1, 8))
    return texture
  end,
  function()
    local target = mote.target { size = { 16, 16 } }
    target:draw(function(g) g:draw(mote.box()) end)
    target:texture():read()
    return target
  end,
  function()
    local buffer = mote.buffer("vec4", 1000)
    assert(not pcall(buffer.write, buffer, { 1, 2, 3, "four" }))
    assert(not pcall(mote.geometry, { position = buffer:read(1, 3), indices = { 1, 2, 9 } }))
    return buffer
  end,
  function(g)
    g:screen()
    g:text("frame " .. mote.frame(), 0, 0)
    return mote.load_geometry "walk/files/points.xyz"
  end,
  function()
    return mote.run(function() mote.keep("set", particles) end)
  end,
}

-- A sanitizer keeps freed memory for a while, and looks for leaks by itself.
local function resident_bytes()
  local status <close> = not os.getenv "ASAN_OPTIONS" and io.open "/proc/self/status"
  return status and status:read("a"):match "VmRSS:%s*(%d+)" * 1024 or 0
end

local function measure()
  local stats = mote.stats()
  return { lua_bytes = collectgarbage "count" * 1024, objects = #mote.objects(),
    gpu_bytes = stats.gpu_bytes, programs = stats.programs, resident = resident_bytes() }
end

local TURN = 2 * #CHORES
local first, last = frames // 4 // TURN * TURN, frames // TURN * TURN
local early, most_gpu_bytes = nil, 0

local function compare(late)
  for _, name in ipairs(require("mote.check").sorted_keys(SLACK)) do
    print(("%s: %.0f at frame %d, %.0f at %d"):format(name, early[name], first, late[name], last))
    if late[name] > early[name] + SLACK[name] then mote.quit(1) end
  end
  print(("at most %d bytes on the GPU, garbage included"):format(most_gpu_bytes))
  mote.quit(most_gpu_bytes < 8 << 20 and 0 or 1)
end

function mote.draw(g)
  local frame = mote.frame()
  local object = CHORES[frame % #CHORES + 1](g)
  if frame % TURN < #CHORES then (object.release or object.close)(object) end
  most_gpu_bytes = math.max(most_gpu_bytes, frame > 1 and mote.stats().gpu_bytes or 0)

  -- The statistics are those of the frame before.
  for _ = 1, (frame + 1 == first or frame + 1 == last) and 3 or 0 do collectgarbage() end
  if frame == first then early = measure() end
  if frame == last then compare(measure()) end
end
