-- Where a kernel's source comes from, and where its errors point.

local support = require "support"

local kernel, refuses, set_of = support.kernel, support.refuses, support.set_of

-- Runs a script file whose first line makes the set `p`, and expects an error at `place`.
local function expect_error(lines, place, text)
  local stem = os.tmpname()
  local path = stem .. "-mine.lua"
  local first = 'local p = mote.particles { capacity = 1, attributes = { "age", "position" } }\n'
  assert(io.open(path, "w")):write(first, table.concat(lines, "\n")):close()
  local loaded, message = pcall(mote.run, path)
  os.remove(path)
  os.remove(stem)
  expect(loaded):to_be(false)
  expect(message):to_match("^[^\n:]*" .. place:gsub("%p", "%%%0") .. ":"):to_contain(text)
end

describe("a kernel's source", function()
  it("may be a file, whose includes resolve from its own folder, once each", function()
    local set = set_of { age = { 3 } }
    set:apply(mote.load_kernel "fixtures/double.glsl")
    set:apply(kernel("p.age = twice(p.age)", '#include "fixtures/parts/twice.glsl"'))
    expect(set:buffer "age"):to_equal { 12 }
  end)

  it("may be saved with a byte order mark and CRLF", function()
    local path, set = os.tmpname(), set_of { age = { 0 } }
    local text = '\u{feff}#include "mote/hash.glsl"\r\n// é\r\nvoid update(inout Particle p) {\r\n'
    assert(io.open(path, "wb")):write(text, "p.age = 2.0; }"):close()
    local loaded = mote.load_kernel(path)
    os.remove(path)
    set:apply(loaded)
    expect(set:buffer "age"):to_equal { 2 }
  end)

  it("may hold an include that is commented out", function()
    local set = set_of { age = { 0 } }
    set:apply(kernel("p.age = 2.0", '// #include "a.glsl"\n/*\n#include "b.glsl"\n*/'))
    expect(set:buffer "age"):to_equal { 2 }
  end)

  it("must be there, and be a kernel", function()
    local set = set_of { age = { 0 } }
    refuses(function() mote.load_kernel "fixtures/absent.glsl" end, "absent.glsl")
    refuses(function() mote.kernel {} end)
    refuses(function() set:apply(mote.kernel "float x;") end, "update", "main")
    refuses(function() mote.kernel("void main() {}", { include_ded = true }) end, "'include_dead'")
    refuses(function() set:apply "void main() {}" end, "kernel")
  end)

  it("in the short form needs a set, and none works once released", function()
    local set, aging = set_of { age = { 0 } }, kernel "p.age += 1.0"
    refuses(function() aging:dispatch(1) end)
    aging:release()
    refuses(function() set:apply(aging) end, "released")
  end)
end)

describe("a GLSL error", function()
  it("points into a long string in Lua", function()
    expect_error({
      "local k = mote.kernel [[",
      '  #include "mote/noise.glsl"',
      "  void update(inout Particle p) {",
      "    p.age = undeclared;",
      "  }",
      "]]",
      "p:apply(k)",
    }, "mine.lua:5", "undeclared")
  end)

  it("points into a string that starts on its bracket's line, far from the call", function()
    expect_error({
      "local source = [==[void main() {",
      "  undeclared = 1;",
      "}]==]",
      "",
      "p:apply(mote.kernel(source))",
    }, "mine.lua:3", "undeclared")
  end)

  it("points at the line of a quoted string", function()
    local line = [[p:apply(mote.kernel "void main() {\n\n undeclared = 1; }")]]
    expect_error({ "", line }, "mine.lua:3", "undeclared")
  end)

  it("points into a file, and into a file that is included", function()
    local set = set_of { age = { 0 } }
    expect(function() set:apply(mote.load_kernel "fixtures/broken.glsl") end)
      :to_fail("broken.glsl:6:", "undeclared")
    expect(function() mote.kernel '#include "fixtures/parts/broken.glsl"\nvoid main() {}' end)
      :to_fail("parts/broken.glsl:4:", "undeclared")
  end)

  it("points at an include that is missing, and at a #version", function()
    for text, line in pairs { nosie = '#include "mote/nosie.glsl"', version = "#version 450" } do
      expect_error({ "p:apply(mote.kernel [[", "", line, "void main() {} ]])" }, "mine.lua:4", text)
    end
  end)

  it("names an attribute that the set lacks, and the nearest that it has", function()
    expect_error({
      "p:apply(mote.kernel [[",
      "  void update(inout Particle p) {",
      "    p.postion.x = 1.0;",
      "  } ]])",
    }, "mine.lua:4", "did you mean 'position'?")
  end)

  it("blames the script when a stock kernel meets the wrong set", function()
    local set = set_of { age = { 0 } }
    refuses(function() set:apply(mote.kernels.noise()) end, "position")
  end)
end)
