-- Kernels with a main() of their own.

local support = require "support"

local refuses, set_of = support.refuses, support.set_of

local NUMBERING = [[
  layout(std430) buffer Marks { uint marks[]; };
  uniform uint count;
  void main() {
    if (invocation() < count) marks[invocation()] += invocation() + 1u;
  }]]

describe("a long kernel", function()
  it("binds blocks by the names of their arrays, and checks dead itself", function()
    local set = set_of { position = { { 1, 2, 3 }, { 4, 5, 6 } }, age = { 7, 8 }, dead = { 0, 1 } }
    set:apply(mote.kernel [[
      layout(std430) readonly buffer B { float age[]; };
      layout(std430, binding = 5) buffer A { float position[]; } points;
      void main() {
        uint i = invocation();
        if (i < particle_count) points.position[3u * i + 1u] = age[i];
      }]])
    expect(set:buffer "position"):to_equal { { 1, 7, 3 }, { 4, 8, 6 } }
  end)

  it("takes a buffer from the uniforms, in place of an attribute too", function()
    local set, other = set_of { age = { 1, 2 }, size = { 0, 0 } }, mote.buffer("float", 2)
    local copy = mote.kernel [[
      layout(std430) buffer A { float age[]; };
      layout(std430) buffer S { float size[]; };
      void main() { if (invocation() < particle_count) size[invocation()] = age[invocation()]; }]]
    set:apply(copy, { size = other })
    expect({ other, set:buffer "size" }):to_equal { { 1, 2 }, { 0, 0 } }
    set:apply(copy)
    expect(set:buffer "size"):to_equal { 1, 2 }
  end)

  it("runs in groups of 64 unless it says otherwise", function()
    for layout, size in pairs { [""] = 64, ["layout(local_size_x = 8) in;"] = 8 } do
      local sizes = mote.buffer("uint", 1)
      mote.kernel(layout .. [[
        layout(std430) buffer S { uint sizes[]; };
        void main() { atomicAdd(sizes[0], 1u); }]]):dispatch(1, { sizes = sizes })
      expect(sizes):to_equal { size }
    end
  end)

  it("numbers invocations right at any count and shape of group", function()
    for _, case in ipairs {
      { "", 65 },
      { "layout(local_size_x = 4, local_size_y = 3) in;", 100 },
      { "layout(local_size_x = 1) in;", 70000 }, -- more groups than fit along one axis
    } do
      local count = case[2]
      local marks, expected = mote.buffer("uint", count), {}
      mote.kernel(case[1] .. NUMBERING):dispatch(count, { marks = marks, count = count })
      for i = 1, count do expected[i] = i end
      expect(marks:bytes() == string.pack(("I4"):rep(count), table.unpack(expected))):to_be(true)
    end
  end)

  it("does nothing for a count of 0", function()
    local marks = mote.buffer("uint", 1)
    mote.kernel(NUMBERING):dispatch(0, { marks = marks, count = 1 })
    expect(marks):to_equal { 0 }
  end)

  it("sees the true length of an array", function()
    local lengths = mote.buffer("int", 3)
    mote.kernel([[
      layout(std430) buffer L { int lengths[]; };
      void main() { lengths[0] = lengths.length(); }]]):dispatch(1, { lengths = lengths })
    expect(lengths):to_equal { 3, 0, 0 }
  end)

  it("is refused a buffer that is missing, released or no buffer", function()
    local numbering, marks = mote.kernel(NUMBERING), mote.buffer("uint", 1)
    expect(function() numbering:dispatch(1) end):to_fail("long_kernel_test.lua:", "marks")
    refuses(function() numbering:dispatch(1, { marks = 3 }) end, "marks")
    refuses(function() numbering:dispatch(-1, { marks = marks }) end)
    marks:release()
    refuses(function() numbering:dispatch(1, { marks = marks }) end, "released")
  end)

  it("goes on using a buffer that it was set, after the script lets go of it", function()
    local given, copy = mote.buffer("uint", 1), mote.buffer("uint", 1)
    local copying = mote.kernel [[
      layout(std430) buffer G { uint given[]; };
      layout(std430) buffer C { uint copy[]; };
      void main() { copy[0] = given[0]; }]]
    given:write { 7 }
    copying:set { given = given }
    given:release()
    copying:dispatch(1, { copy = copy })
    expect(copy):to_equal { 7 }
  end)

  it("is refused a block that would misread its buffer", function()
    local set = set_of { position = { { 1, 2, 3 }, { 4, 5, 6 } } }
    for _, block in ipairs {
      "layout(std430) buffer P { vec3 position[]; };",
      "layout(std430) buffer P { vec4 position[]; };",
      "layout(std140) buffer P { float position[]; };",
    } do
      local source = block .. "void main() { position[0] *= 2.0; }"
      expect(function() set:apply(mote.kernel(source)) end)
        :to_fail("long_kernel_test.lua:", "position")
    end
    expect(set:buffer "position"):to_equal { { 1, 2, 3 }, { 4, 5, 6 } }
  end)
end)
