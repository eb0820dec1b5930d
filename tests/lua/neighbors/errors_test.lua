local NOTHING = "void update(inout Particle p) {}"

local function set_with(attributes)
  return mote.particles { capacity = 2, attributes = attributes }
end

describe("a wrong neighbor kernel", function()
  it("names the nearest attribute to one that the neighbours lack", function()
    local kernel = mote.neighbor_kernel [[
      void update(inout Particle p) { for_neighbors(other, p) p.velocity += other.velocty; }]]
    expect(function() set_with { "position", "velocity" }:apply(kernel) end):to_fail "'velocity'"
  end)

  it("points at the script's line", function()
    local line = debug.getinfo(1, "l").currentline + 4
    expect(function()
      set_with { "position" }:apply(mote.neighbor_kernel [[
        void update(inout Particle p) {
          for_neighbors(other, p) p.position += nowhere;
        }]])
    end):to_fail(("errors_test.lua:%d:"):format(line))
  end)

  it("is refused for its options, its form or its set", function()
    local kernel = mote.neighbor_kernel(NOTHING)
    expect(function() mote.neighbor_kernel(NOTHING, { radius = 0 }) end):to_fail "radius must be"
    expect(function() mote.neighbor_kernel(NOTHING, { radios = 1 }) end):to_fail "'radius'"
    expect(function() mote.neighbor_kernel "void main() {}" end):to_fail "no main()"
    expect(function() kernel:set { heat = 1 } end):to_fail "'heat'"
    expect(function() set_with { "size" }:apply(kernel) end):to_fail "'position'"
    expect(function() set_with { position = "vec2" }:apply(kernel) end):to_fail "must be a vec3"
    kernel:release()
    expect(function() set_with { "position" }:apply(kernel) end):to_fail "released"
  end)
end)

describe("a wrong stock kernel", function()
  it("is refused for its options or its set", function()
    local kernels = mote.kernels
    expect(function() kernels.flock { sped = 1 } end):to_fail "'speed'"
    expect(function() kernels.collide { plane = "yx" } end):to_fail "plane"
    expect(function() kernels.liquid { box = { { 0, 0, 0 }, { 1, 0, 1 } } } end):to_fail "below"
    expect(function() set_with { "position" }:apply(kernels.liquid()) end):to_fail "'velocity'"
    expect(function() set_with { "position", mass = "int" }:apply(kernels.collide()) end)
      :to_fail "mass to be a float"
  end)
end)
