describe("mote.noise", function()
  it("is a kernel's noise, in space and in the plane", function()
    local places = { { 0, 0, 0 }, { 0.25, 0.25, 0.25 }, { -1.5, -1.5, 2 } }
    for i = #places + 1, 500 do
      places[i] = mote.vec3(math.random(), math.random(), math.random()) * 40 - 20
    end
    local set = mote.particles { capacity = #places, attributes = { "position", found = "vec3" } }
    set:emit(#places, { position = places })
    set:apply(mote.kernel [[
      #include "mote/noise.glsl"
      void update(inout Particle p) {
        p.found = vec3(noise(p.position), noise(p.position.xy), noise(vec2(p.position.x, 0)));
      }
    ]])
    local wanted = {}
    for i, p in ipairs(set:buffer("position"):read()) do
      wanted[i] = { mote.noise(p.x, p.y, p.z), mote.noise(p.x, p.y), mote.noise(p.x) }
    end
    expect(set:buffer "found"):to_be_near(wanted, 1e-3)
    expect(set:max("found").x):to_be_above(0.5)
  end)

  it("refuses what is not a place", function()
    expect(function() mote.noise(1, 0 / 0) end):to_fail "y must be"
    expect(function() mote.noise { 1, 2, 3 } end):to_fail "x must be"
  end)
end)
