-- What these kernels read is undefined, so most tests only ask that nothing else is touched.

local FAR = { 64, 100000, 1 << 24, (1 << 29) + 5, 0x7fffffff, -1, -100000, -0x7fffffff }
local HEAD = "layout(std430) buffer Data { float data[]; }; uniform int far;\n"

local function dispatch_far(source, uniforms)
  local kernel, bystander = mote.kernel(HEAD .. source), mote.buffer("float", 1000)
  uniforms.data = mote.buffer("float", 64)
  for _, far in ipairs(FAR) do
    uniforms.far = far
    kernel:dispatch(64, uniforms)
  end
  expect(bystander):to_be_between(0, 0)
  return uniforms.data:read()
end

describe("an index out of bounds", function()
  it("is harmless in buffers, textures and images", function()
    local texture = { size = { 4, 4 }, format = "r32f" }
    local data = dispatch_far([[
      layout(std430) buffer Counts { uint counts[]; };
      uniform samplerBuffer texels;
      uniform sampler2D sampled;
      layout(r32f) uniform image2D stored;
      void main() {
        imageStore(stored, ivec2(far), vec4(1));
        data[far] = texelFetch(texels, far).x + texelFetch(sampled, ivec2(far), far).x
          + imageLoad(stored, ivec2(far)).x + float(atomicAdd(counts[far], 1u)) + data[far + 1];
        data[7] = 7.0;
      }
    ]], { counts = mote.buffer("uint", 4), texels = mote.buffer("float", 4),
      sampled = mote.texture(texture), stored = mote.texture(texture) })
    expect(data[8]):to_be(7)
  end)

  it("is harmless in local, constant and uniform arrays", function()
    local data = dispatch_far([[
      uniform float given[2];
      const float fixed_values[3] = float[](1, 2, 3);
      void main() {
        float own[40];
        for (int i = 0; i < 40; i++) own[i] = data[i];
        own[far] = given[far] + fixed_values[far];
        data[0] = own[far + 1];
        data[7] = 7.0;
      }
    ]], { given = { 1, 2 } })
    expect(data[8]):to_be(7)
  end)

  it("is held at the ends of a shared array, however that is written", function()
    local data = dispatch_far([[
      struct Cell { vec2 pairs[3]; };
      shared float line[8], grid[2][4];
      shared uint[4] counts;
      shared Cell cell;
      #define AT(i) line[i]
      float first(float line[8]) { return line[0]; }
      void main() {
        if (invocation() > 0u) return;
        for (int i = 0; i < 8; i++) line[i] = grid[i / 4][i % 4] = float(i + 1);
        counts[0] = 0u;
        int once = 0;
        data[0] = grid[++once][ once + 1 ];
        data[1] = float(once);
        data[2] = line[uint(far)] + line[int(line[far])] * 10.0;
        AT(far) = 9.0;
        data[3] = first(line);
        cell.pairs[far][far] = grid[far][far] + float(atomicAdd(counts[far], 1u));
        data[4] = cell.pairs[0].x;
      }
    ]], {})
    -- The last index is below 0, and as a uint it is past the end.
    expect { table.unpack(data, 1, 5) }:to_equal { 7, 1, 8 + 2 * 10, 9, 1 }
  end)
end)

describe("GLSL that would overflow the driver's stack", function()
  local function kernel_of(expression)
    local source = HEAD .. "void main() { data[0] = " .. expression .. "; }"
    return function() return mote.kernel(source) end
  end

  it("is refused", function()
    expect(kernel_of(("min(data[0], 1.0) +"):rep(50000) .. "1")):to_fail "4096 operators"
    expect(kernel_of(("data["):rep(200000))):to_fail "more than 256 deep"
  end)

  it("is not confused with a long list, and the longest sum compiles", function()
    local data = mote.buffer("float", 1)
    kernel_of("float[](" .. ("-1.0, "):rep(5000) .. "2.0)[5000]" .. ("+ 1.0"):rep(4000))()
      :dispatch(1, { data = data })
    expect(data):to_equal { 4002 }
  end)
end)
