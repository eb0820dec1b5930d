-- The cubes and sprites scenes and their variations, for mote and for the baseline: particles
-- spread evenly in a cube 100 wide, each with its own colour, turning about y under three lights.

local measure = require "measure"

local cloud = {}

-- What turns the cubes scene into the sprites scene.
cloud.SPRITES = { sprites = "square", size = 2 }

local WIDTH, HEIGHT = 900, 700
local LIGHTS = { { 1, 0.3, 0.4 }, { 0, 1, 0.3 }, { -0.6, 0.2, 1 } } -- the way to each
local LIGHT_COLORS = { "#ff0000", "#00ff00", "#0000ff" }

local DEFAULTS = {
  count = 1000000, -- in each set
  sets = 1,
  alive = false, -- the share of slots, if there is a `dead` attribute
  size = 0.35,
  segments = 0, -- and rings, for spheres in place of boxes
  rings = 0,
  oriented = false, -- each has a rotation and a scale
  turn = 0.008, -- each frame
  eye = { 0, 30, 125 },
  eye_step = { 0, 0, 0 },
  ortho = false,
  sprites = false, -- the shape of additive sprites, `size` pixels across, in place of a mesh
}

local SCATTER = [[
uniform float alive = 1.0;
vec3 random_vec3() { return vec3(random(), random(), random()); }
void update(inout Particle p) {
  p.position = 100.0 * random_vec3() - 50.0;
  p.color = vec4(random_vec3(), 1);
#ifdef HAS_rotation
  p.rotation = normalize(vec4(random_vec3(), random()) - 0.5);
  p.scale = 0.5 + random_vec3();
#endif
#ifdef HAS_dead
  p.dead = float(random() >= alive);
#endif
}]]

local function with_defaults(changes)
  return setmetatable(changes, { __index = DEFAULTS })
end

-- In the order that the baseline reads them.
local function attributes_of(scene)
  local names = scene.oriented and { "position", "color", "rotation", "scale" }
    or { "position", "color" }
  if scene.alive then names[#names + 1] = "dead" end
  return names
end

local function make_sets(scene)
  local sets, scatter = {}, mote.kernel(SCATTER, { include_dead = true })
  for i = 1, scene.sets do
    sets[i] = mote.particles { capacity = scene.count, attributes = attributes_of(scene) }
    sets[i]:apply(scatter, { alive = scene.alive or 1 })
  end
  return sets
end

local function script(mote, scene)
  local sets = mote.keep("sets", function() return make_sets(scene) end)
  local shape = scene.segments > 0 and mote.sphere(scene.size / 2, scene.segments, scene.rings)
    or mote.box(scene.size, scene.size, scene.size)
  local style = { size = scene.size, units = "pixels", shape = scene.sprites, blend = "add" }
  local turn = mote.kernels.transform { rotation_axis = { 0, 1, 0 }, rotation_angle = scene.turn }

  function mote.update()
    if scene.turn == 0 then return end
    for _, set in ipairs(sets) do
      set:apply(turn)
    end
  end

  function mote.draw(g)
    local eye = mote.vec3(scene.eye) + mote.vec3(scene.eye_step) * mote.frame()
    g:camera { position = eye, near = 0.5, far = 1000, ortho = scene.ortho or nil }
    g:ambient { 0.1, 0.1, 0.1 }
    for i, way in ipairs(LIGHTS) do
      g:light { direction = -mote.vec3(way), color = LIGHT_COLORS[i] }
    end
    for _, set in ipairs(sets) do
      if scene.sprites then g:sprites(set, style) else g:particles(set, shape) end
    end
  end
end

-- A run of the scene that has not drawn yet. `changes` are to DEFAULTS.
function cloud.run(changes, raster, time_passes)
  local scene = with_defaults(changes)
  local options = { size = { WIDTH, HEIGHT }, raster = raster, time_passes = time_passes }
  return mote.run(function(own) script(own, scene) end, options)
end

-- Scene of baseline/baseline.h.
local function header(scene)
  local floats = { scene.size, scene.turn, scene.ortho or 0 }
  for _, vector in ipairs { scene.eye, scene.eye_step, table.unpack(LIGHTS) } do
    table.move(vector, 1, 3, #floats + 1, floats)
  end
  local oriented, sprites = scene.oriented and 1 or 0, scene.sprites and 1 or 0
  return ("I4"):rep(4):pack(WIDTH, HEIGHT, scene.count, oriented)
    .. ("I4"):rep(3):pack(scene.segments, scene.rings, sprites)
    .. ("f"):rep(#floats):pack(table.unpack(floats))
end

-- The baseline as a rival, given the very particles of a run that has not drawn yet.
local function baseline_of(scene, run)
  local file = assert(io.open(os.getenv "BENCH_SCRATCH" .. "/scene", "wb"))
  assert(file:write(header(scene)))
  for _, name in ipairs(attributes_of(scene)) do
    assert(file:write(run:kept("sets")[1]:buffer(name):bytes()))
  end
  assert(file:close())
  return measure.program '"$BENCH_BASELINE" "$BENCH_SCRATCH/scene" "$BENCH_SCRATCH/baseline.png"'
end

-- Races a scene of one set against the baseline, and checks that all draw the same picture.
function cloud.against_baseline(label, changes, rounds, least_ratio)
  local scene = with_defaults(changes)
  local run <close> = cloud.run(scene, "auto")
  local triangles <close> = cloud.run(scene, "triangles")
  local baseline = baseline_of(scene, run)
  local first_picture = run:step():screenshot()
  -- The second frame, because the rasteriser takes another path once it has a first to go by.
  local unlike = measure.difference(run:step():screenshot(), triangles:step(2):screenshot())
  local baseline_ms, ms = measure.in_turns(rounds, baseline, measure.frames(run, 5))
  local plain = mote.load_image(os.getenv "BENCH_SCRATCH" .. "/baseline.png")

  measure.report_ratio(label .. ": baseline / mote", baseline_ms, ms, { at_least = least_ratio })
  measure.report_ratio("  auto / triangles", ms, triangles:stats().ms, { under = 1.1 })
  measure.report("  pixels unlike those of triangles", unlike, "%", { under = 0.5 })
  measure.report("  pixels unlike the baseline's", measure.difference(first_picture, plain), "%")
end

-- Races a scene against another engine's version of it in peers/, if that engine is installed.
function cloud.against_peer(peer, package, changes, least_ratio)
  for _, program in ipairs { package, "xvfb-run" } do
    if not os.execute("command -v " .. program .. " >/dev/null") then
      return print(("  %s is left out: %s is not installed"):format(peer, program))
    end
  end
  local run <close> = cloud.run(changes, "auto"):step(2)
  local rival = measure.program('"$BENCH_FOLDER/peers/run" ' .. package)
  local peer_ms, ms = measure.in_turns(1, rival, measure.frames(run, 9))
  measure.report_ratio(peer .. " / mote", peer_ms, ms, { at_least = least_ratio })
end

-- Reports the median time of each pass of a scene that takes a millisecond or more.
function cloud.report_passes(changes)
  local run <close> = cloud.run(changes, "auto", true):step(2)
  local times, names = {}, {}
  for _ = 1, 7 do
    for name, ms in pairs(run:step():stats().passes) do
      if not times[name] then times[name], names[#names + 1] = {}, name end
      table.insert(times[name], ms)
    end
  end
  table.sort(names)
  for _, name in ipairs(names) do
    local ms = measure.median(times[name])
    if ms >= 1 then measure.report("  pass: " .. name, ms, "ms") end
  end
end

-- The median frame of each of two scenes, given as { changes, raster }, in turns.
function cloud.race(rounds, first, second)
  local run <close> = cloud.run(table.unpack(first)):step()
  local other <close> = cloud.run(table.unpack(second)):step()
  return measure.in_turns(rounds, measure.frames(run, 1), measure.frames(other, 1))
end

return cloud
