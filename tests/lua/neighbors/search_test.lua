local MOST = 320 -- neighbours that a list holds

local list = mote.neighbor_kernel [[
  layout(std430) buffer Lists { uint lists[]; };
  uniform uint stride;

  void update(inout Particle p) {
    p.found = 0u;
    for_neighbors(other, p) lists[p.index * stride + p.found++] = other.index;
  }
]]

local ATTRIBUTES = { "position", "dead", found = "uint" }

local function set_at(places, attributes)
  local set = mote.particles { capacity = #places, attributes = attributes or ATTRIBUTES }
  set:emit(#places, { position = places })
  return set
end

local function cloud(count, place)
  local places = {}
  for i = 1, count do places[i] = { place(1), place(2), place(3) } end
  return set_at(places)
end

local function brute_force(set, among, radius)
  local centers, center_dead = set:buffer("position"):read(), set:buffer("dead"):read()
  local places, dead = among:buffer("position"):read(), among:buffer("dead"):read()
  local lists, total = {}, 0
  for i, a in ipairs(centers) do
    lists[i] = {}
    for j, b in ipairs(center_dead[i] == 0 and places or {}) do
      local near = (a[1] - b[1]) ^ 2 + (a[2] - b[2]) ^ 2 + (a[3] - b[3]) ^ 2 < radius ^ 2
      if near and dead[j] == 0 and (i ~= j or set ~= among) then table.insert(lists[i], j - 1) end
    end
    total = total + #lists[i]
  end
  return lists, total
end

local function expect_brute_force(set, radius, among)
  local slots, lists = mote.buffer("uint", #set * MOST), {}
  set:apply(list, { radius = radius, among = among, lists = slots, stride = MOST })
  for i, found in ipairs(set:buffer("found"):read()) do
    lists[i] = slots:read((i - 1) * MOST + 1, found)
    table.sort(lists[i])
  end
  local expected, total = brute_force(set, among or set, radius)
  expect(total):to_be_above(#set / 2)
  expect(lists):to_equal(expected)
end

local function between(low, high)
  return function() return low + (high - low) * math.random() end
end

describe("neighbour lists equal brute force", function()
  it("on random clouds about the origin", function()
    for seed, radius in ipairs { 0.6, 1, 2.3 } do
      math.randomseed(seed)
      expect_brute_force(cloud(200 * seed, between(-3, 3)), radius)
    end
  end)

  it("where every coordinate is negative", function()
    expect_brute_force(cloud(300, between(-1003, -1000)), 0.5)
  end)

  it("on the borders of cells, and at exactly the radius", function()
    expect_brute_force(cloud(400, function() return math.random(-4, 4) / 4 end), 0.5)
    expect_brute_force(cloud(400, function() return math.random(-3, 3) / 0.9999 end), 1)
  end)

  it("with dead particles", function()
    local set, dead = cloud(400, between(-2, 2)), {}
    for i = 1, #set do dead[i] = math.random(0, 1) end
    set:buffer("dead"):write(dead)
    expect_brute_force(set, 1)
  end)

  it("with all in one cell, or at one point", function()
    expect_brute_force(cloud(300, between(0.01, 0.99)), 1)
    expect_brute_force(cloud(100, function() return -7 end), 1)
  end)

  it("in a space of far more cells than particles", function()
    local places = {}
    for i = 1, 400, 2 do
      places[i] = mote.vec3(math.random(), math.random(), math.random()) * 2e4 - mote.vec3(1e4)
      places[i + 1] = places[i] + mote.vec3(0.3, -0.4, 0.5)
    end
    expect_brute_force(set_at(places), 1)
  end)

  it("far from the origin, where floats are coarse", function()
    expect_brute_force(cloud(400, between(3e6, 3e6 + 4)), 0.76)
    local wall = cloud(200, function(axis) return axis == 1 and -1e30 or math.random() end)
    expect_brute_force(wall, 0.2)
  end)

  it("with places that are not finite", function()
    local set = cloud(100, between(-1, 1))
    set:buffer("position"):write(("f"):rep(9):pack(0 / 0, 0, 0, 0, 1 / 0, 0, 0, 1 / 0, 0))
    expect_brute_force(set, 1)
  end)

  it("among the particles of another set", function()
    expect_brute_force(cloud(50, between(-2, 2)), 1, cloud(300, between(-2, 2)))
    expect_brute_force(cloud(300, between(-2, 2)), 1.5, cloud(20, between(-2, 2)))
  end)

  it("after the set has grown", function()
    local set = cloud(100, between(-1, 1))
    expect_brute_force(set, 1)
    set:resize(300)
    set:emit(150, { position = cloud(150, between(-1, 1)):buffer("position"):read() })
    expect_brute_force(set, 1)
  end)
end)

describe("a neighbor kernel", function()
  local ROW = { { 0, 0, 0 }, { 1, 0, 0 }, { 2, 0, 0 }, { 9, 0, 0 } }

  it("reads attributes of any type as they were before the step", function()
    local set = set_at(ROW,
      { "position", "color", "uv", heat = "float", id = "int", bits = "uint" })
    set:emit(4, { position = ROW, heat = { 1, 2, 4, 8 }, id = { -1, -2, -4, -8 },
      bits = { 1, 2, 0x80000001, 8 }, uv = { { 1, 2 }, { 3, 4 }, { 5, 6 }, { 7, 8 } } })
    set:apply(mote.neighbor_kernel([[
      void update(inout Particle p) {
        for_neighbors(other, p) {
          p.heat += other.heat, p.id += other.id, p.bits += other.bits, p.uv += other.uv;
          p.color += other.color * other.distance / radius;
          p.position += 10.0 * other.offset + other.position;
        }
      }
    ]], { radius = 1.25 }))
    expect(set:buffer "heat"):to_equal { 3, 7, 6, 8 }
    expect(set:buffer "id"):to_equal { -3, -7, -6, -8 }
    expect(set:buffer "bits"):to_equal { 3, 0x80000004, 0x80000003, 8 }
    expect(set:buffer "uv"):to_equal { { 4, 6 }, { 9, 12 }, { 8, 10 }, { 7, 8 } }
    expect(set:buffer("color"):read(2, 1)):to_be_near { { 2.6, 2.6, 2.6, 2.6 } }
    expect(set:buffer "position"):to_equal { { 11, 0, 0 }, { 3, 0, 0 }, { -7, 0, 0 }, { 9, 0, 0 } }
  end)

  it("has loops that break, continue, nest and go round any point", function()
    local set = mote.particles { geometry = mote.grid(3, 3, 3, 1),
      attributes = { "position", counts = "vec4" } }
    set:apply(mote.neighbor_kernel([[
      void update(inout Particle p) {
        for_neighbors(other, p) if (++p.counts.x == 2.0) break;
        for_neighbors(other, p) {
          if (other.offset.y != 0.0) continue;
          p.counts.y++;
        }
        for_neighbors(other, p) for_neighbors(next, other.position) p.counts.z++;
        for_neighbors(other, p.position + vec3(2, 0, 0)) p.counts.w++;
      }
    ]], { radius = 1.1 }))
    expect(set:buffer("counts"):read(14, 1)):to_equal { { 2, 4, 36, 1 } }
  end)

  it("keeps what is set, and what is applied for that call only", function()
    local set = set_at(ROW, { "position", distance = "float" })
    local weights = { 2, 0 }
    local kernel = mote.neighbor_kernel [[
      uniform float radius;
      uniform vec2 weights;
      void update(inout Particle p) {
        p.distance = 0.0;
        for_neighbors(other, p) p.distance += weights.x * radius + other.distance;
      }
    ]]:set { radius = 1.5, weights = weights }
    weights[1] = 100
    set:apply(kernel, { radius = 8 })
    expect(set:buffer "distance"):to_equal { 32, 32, 48, 16 }
    set:apply(kernel)
    expect(set:buffer "distance"):to_equal { 35, 86, 35, 0 }
  end)

  it("takes empty sets", function()
    local lone = set_at { { 0, 0, 0 } }
    local none = mote.particles { capacity = 0, attributes = ATTRIBUTES }
    local uniforms = { lists = mote.buffer("uint", 4), among = none }
    lone:buffer("found"):fill(7)
    lone:apply(list, uniforms)
    expect(lone:buffer "found"):to_equal { 0 }
    none:apply(list, uniforms)
  end)
end)
