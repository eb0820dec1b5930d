-- Short-form kernels, and what every kernel is given.

local support = require "support"

local kernel, set_of = support.kernel, support.set_of

local function age_after(body, declarations, uniforms)
  local set = set_of { age = { 1 } }
  set:apply(kernel(body, declarations), uniforms)
  return set:buffer("age"):read()[1]
end

describe("a short kernel", function()
  it("integrates as Lua does", function()
    local positions, velocities = {}, {}
    for i = 1, 130 do positions[i], velocities[i] = mote.vec3(i, 0, -i), mote.vec3(1, i / 8, 0) end
    local set = set_of { position = positions, velocity = velocities }
    local fall = kernel "p.velocity.y -= 9.8 * 0.1; p.position += p.velocity * 0.1"
    for _ = 1, 5 do
      set:apply(fall)
      for i = 1, 130 do
        velocities[i] = velocities[i] - { 0, 0.98, 0 }
        positions[i] = positions[i] + velocities[i] * 0.1
      end
    end
    expect(set:buffer "position"):to_be_near(positions, 1e-3)
  end)

  it("loads and stores every type", function()
    local types = { a = "float", b = "vec2", c = "vec3", d = "vec4", e = "int", f = "uint" }
    local set = mote.particles { capacity = 2, attributes = types }
    local count = kernel "p.a++; p.b.y += 2; p.c[2] += p.index; p.d += p.a; --p.e; p.f += ~0u / 2"
    set:apply(count)
    set:apply(count)
    for name, last in pairs {
      a = 2, b = { 0, 4 }, c = { 0, 0, 2 }, d = { 3, 3, 3, 3 }, e = -2, f = 0xfffffffe,
    } do
      expect(set:buffer(name):read(2)):to_equal { last }
    end
  end)

  it("skips the dead unless told not to", function()
    local set = set_of { age = { 0, 0, 0 }, dead = { 0, 1, 0 } }
    set:apply(kernel "p.age += 1.0")
    expect(set:buffer "age"):to_equal { 1, 0, 1 }
    set:apply(kernel("p.age += 1.0; p.dead = 0.0", "", { include_dead = true }))
    expect({ set:buffer "age", set:alive() }):to_equal { { 2, 1, 2 }, 3 }
  end)

  it("serves sets with different attributes", function()
    local aging = kernel "\n#ifdef HAS_size\n p.age += p.size;\n#endif\n p.age += 1.0"
    local plain, sized = set_of { age = { 0 } }, set_of { age = { 0 }, size = { 5 }, dead = { 0 } }
    for _, set in ipairs { plain, sized, plain } do set:apply(aging) end
    expect({ plain:buffer "age", sized:buffer "age" }):to_equal { { 2 }, { 6 } }
    local counted = mote.particles { capacity = 1, attributes = { age = "vec2" } }
    counted:apply(aging)
    expect(counted:buffer "age"):to_equal { { 1, 1 } }
  end)

  it("stores a change however it is written", function()
    for _, case in ipairs {
      { "grow(p)", "void grow(inout Particle other) { other.age = 5.0; }" },
      { "set(p.age)", "void set(out float x) { x = 5.0; }" },
      { "modf(5.5, p.age)" },
      { "Particle copy = p; copy.age += 4.0; p = copy" },
      { "(p).age = 5.0" },
      { "(p.age) += 4.0" },
      { "p /* a comment */ .\n age = 5.0" },
      { "AGE = 5.0", "#define AGE p.age" },
      { "FIELD(age) = 5.0", "#define FIELD(name) p.name" },
      { "SET(age, 5.0)", "#define FIELD(name) p.name\n#define SET(n, v) FIELD(n) = v" },
      { "p.age = 5.0; if (p.index == 0u) return; p.age = 6.0" },
    } do
      expect({ case[1], age_after(case[1], case[2]) }):to_equal { case[1], 5 }
    end
  end)

  it("keeps a value that it assigns only sometimes", function()
    expect(age_after "if (p.index > 0u) p.age = 5.0"):to_equal(1)
  end)

  it("is not misled by comments, other structs or another name for p", function()
    expect(age_after("p.age = 2.0; // p.heat\n", "/* void main() { p.mass } */")):to_equal(2)
    local other = "struct Ray { float size; }; float of(Ray p) { return p.size; }"
    expect(age_after("p.age = of(Ray(3.0))", other)):to_equal(3)
    local set = set_of { age = { 0 } }
    set:apply(mote.kernel "void update ( inout Particle self ) { self.age = 4.0; }")
    expect(set:buffer "age"):to_equal { 4 }
  end)

  it("lets the script's names shadow those that are supplied", function()
    for _, case in ipairs {
      { "random()", "float random() { return 7.0; }" },
      { "random(vec2(7))", "float random(vec2 at) { return at.x; }" },
      { "hash(7u) + 0.0 * random()", "float hash(uint x) { return float(x); }" },
      { "unit_float + 0.0 * random()", "const float unit_float = 7.0;" },
      { "invocation()", "float invocation() { return 7.0; }" },
      { "particle_count", "uniform float particle_count = 7.0;" },
      { "clock", "uniform float clock = 7.0;" },
      { "emit_index", "uniform float first, emit_index = 7.0;" },
      { "random", "uniform float random = 7.0;" },
      { "age", "uniform float age = 7.0;" },
    } do
      expect({ case[1], age_after("p.age = " .. case[1], case[2]) }):to_equal { case[1], 7 }
    end
    expect(age_after "float clock = 3.0, random = 4.0; p.age = clock + random"):to_equal(7)
  end)

  it("lets the script's functions shadow those of the GLSL library", function()
    local own = '#include "mote/noise.glsl"\nfloat hash(uint x) { return 7.0; }'
    expect(age_after("p.age = hash(1u) + noise(vec3(0))", own)):to_equal(7)
  end)

  it("reads the clock", function()
    local set = mote.particles { capacity = 1, attributes = { "position" } }
    mote.run(function(mote)
      local read = kernel "p.position = vec3(clock.dt, clock.time, clock.frame)"
      function mote.update() set:apply(read) end
    end, { size = { 4, 4 }, fps = 10 }):step(3)
    expect(set:buffer "position"):to_be_near { { 0.1, 0.3, 3 } }
  end)

  it("takes effect in call order with writes", function()
    local set, doubling = set_of { age = { 1, 1 } }, kernel "p.age *= 2.0"
    set:apply(doubling)
    set:buffer("age"):write { 5 }
    set:apply(doubling)
    expect(set:buffer "age"):to_equal { 10, 4 }
  end)

  it("reaches each of 5,000,000 particles once", function()
    local set = mote.particles { capacity = 5000000, attributes = { "dead", mark = "uint" } }
    set:emit(#set, kernel "p.mark += emit_index")
    set:apply(kernel "p.mark += p.index + 1u")
    expect(set:buffer("mark"):read(4194240, 2)):to_equal { 8388479, 8388481 }
    expect(set:buffer("mark"):read(#set)):to_equal { 9999999 }
    set:apply(kernel "if (p.mark != 2u * p.index + 1u) p.dead = 1.0")
    expect(set:alive()):to_equal(#set)
    set:release()
  end)
end)

describe("random()", function()
  local function draws(seed)
    local results = {}
    mote.run(function()
      local set = mote.particles { capacity = 2000, attributes = { "uv" } }
      local roll = kernel "p.uv = vec2(random(), random())"
      for i = 1, 2 do
        set:apply(roll)
        results[i] = set:buffer("uv"):read()
      end
    end, { seed = seed })
    return results
  end

  it("is even in [0, 1), and fresh for each call, slot and dispatch", function()
    local seen, distinct, tenths = {}, 0, {}
    for _, dispatch in ipairs(draws(0)) do
      expect(dispatch):to_be_between(0, 1 - 2 ^ -24)
      for i = 0, 2 * #dispatch - 1 do
        local value = dispatch[i // 2 + 1][i % 2 + 1]
        local tenth = math.floor(value * 10) + 1
        distinct, tenths[tenth] = distinct + (seen[value] and 0 or 1), (tenths[tenth] or 0) + 1
        seen[value] = true
      end
    end
    expect(distinct):to_be_above(7985) -- a few of 24 bits meet by chance
    expect(tenths):to_be_between(700, 900)
  end)

  it("is fixed by the seed", function()
    expect(draws(5)):to_equal(draws(5)).never:to_equal(draws(6))
  end)
end)
