-- Runs a piece of GLSL on the GPU for each of some inputs, and gives back the results.

-- `body` is GLSL that sets `result` (of `type`) from `at` (a vec3) and `i` (a uint). `inputs` is a
-- list of values for `at`, or a count.
return function(library, type, body, inputs)
  local count = math.type(inputs) and inputs or #inputs
  local set = mote.particles { capacity = count, attributes = { "position", result = type } }
  if count ~= inputs then set:buffer("position"):write(inputs) end
  set:apply(mote.kernel(([[
    #include "mote/%s.glsl"
    void update(inout Particle p) {
      vec3 at = p.position;
      uint i = p.index;
      %s result;
      %s;
      p.result = result;
    }]]):format(library, type, body)))
  return set:buffer("result"):read()
end
