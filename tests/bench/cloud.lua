-- The cubes scene and its variations, for mote and for the baseline: particles spread evenly in a
-- cube 100 wide, each with its own colour, turning about y under a red, a green and a blue light.

local measure = require "measure"

local cloud = {}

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
  sprites = false, -- the options of g:sprites, in place of a mesh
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
      if scene.sprites then g:sprites(set, scene.sprites) else g:particles(set, shape) end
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
  local oriented = scene.oriented and 1 or 0
  return ("I4"):rep(6):pack(WIDTH, HEIGHT, scene.count, oriented, scene.segments, scene.rings)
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
  return function()
    local command = '"$BENCH_BASELINE" "$BENCH_SCRATCH/scene" "$BENCH_SCRATCH/baseline.png"'
    return { tonumber(measure.output(command)) }
  end
end

-- Races a scene of one set against the baseline, and compares the first frames' pictures.
function cloud.against_baseline(label, changes, rounds)
  local scene = with_defaults(changes)
  local triangles = cloud.run(scene, "triangles")
  local reference = triangles:step():screenshot()
  triangles:close()

  local run = cloud.run(scene, "auto")
  local baseline = baseline_of(scene, run)
  local picture = run:step():screenshot()
  local baseline_ms, ms = measure.in_turns(rounds, baseline, measure.frames(run, 5))
  run:close()

  local plain = mote.load_image(os.getenv "BENCH_SCRATCH" .. "/baseline.png")
  local unlike = measure.difference(picture, reference)
  measure.report_ratio(label .. ": baseline / mote", baseline_ms, ms, { at_least = 5 })
  measure.report("  pixels unlike --raster triangles", unlike, "%", { under = 0.5 })
  measure.report("  baseline's pixels unlike those", measure.difference(plain, reference), "%", {})
end

-- The median frame of each of two scenes, given as { changes, raster }, in turns.
function cloud.race(rounds, first, second)
  local run, other = cloud.run(table.unpack(first)):step(), cloud.run(table.unpack(second)):step()
  local ms, other_ms = measure.in_turns(rounds, measure.frames(run, 1), measure.frames(other, 1))
  run:close()
  other:close()
  return ms, other_ms
end

return cloud
