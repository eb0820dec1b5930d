-- `mote test` itself, on test files that are written to a temporary place.

local command = require "testing.command"
local find = require "testing.find"

local temporary = {}

local function temporary_path()
  table.insert(temporary, os.tmpname())
  return temporary[#temporary]
end

after_all(function()
  for _, path in ipairs(temporary) do os.remove(path) end
end)

local function call(arguments)
  local output, errors = io.tmpfile(), io.tmpfile()
  local result = { status = command.run(arguments, output, errors) }
  for name, file in pairs { output = output, errors = errors } do
    file:seek "set"
    result[name] = file:read "a"
    file:close()
  end
  return result
end

local function write(text)
  local path = temporary_path()
  assert(io.open(path, "w")):write(text):close()
  return path
end

local function read(path)
  local file <close> = io.open(path)
  return file and file:read "a"
end

local function test(source, ...)
  local path = write(source)
  local result = call { path, ... }
  for _, stream in ipairs { "output", "errors" } do
    result[stream] = result[stream]:gsub(path:gsub("%p", "%%%0"), "FILE")
  end
  return result
end

local function expect_passes(source, count)
  local result = test(source)
  expect(result.errors):to_equal ""
  expect(result.output):to_match("\n" .. count .. " passed, 0 failed\n$")
  expect(result.status):to_equal(0)
end

describe("mote test", function()
  it("goes on after a failure, and gives its name and line", function()
    local result = test [[
      describe("outer", function() describe("inner", function()
        it("breaks", function() assert(false, "oh no") end)
        it("holds", function() end)
        it("waits", function() skip "no display" end)
      end) end)]]
    expect(result.status):to_equal(1)
    expect(result.errors):to_equal "FILE:2: oh no\n"
    expect(result.output):to_contain("FAIL  outer inner breaks"):to_contain "(no display)"
    expect(result.output):to_match "\n1 passed, 1 failed, 1 skipped\n$"
  end)

  it("names the test's line under a helper's", function()
    local result = test "local function help() error {} end\nit('x', function() help() end)"
    expect(result.errors):to_match "^FILE:1: table: .*\n  from FILE:2\n$"
  end)

  it("runs hooks in order, round failures too", function()
    local result = test [[
      local log = {}
      local function note(word) return function() log[#log + 1] = word end end
      describe("a", function()
        before_all(note "[") after_all(note "]") before_each(note "(") after_each(note ")")
        it("1", note "1")
        describe("b", function()
          before_each(note "<") after_each(note ">")
          it("2", function() error "failed" end)
        end)
      end)
      it("tells", function() error(table.concat(log)) end)]]
    expect(result.errors):to_contain ": [(1)(<>)]\n"
  end)

  it("fails the tests whose hooks fail", function()
    for _, hook in ipairs { "before_all", "before_each", "after_each", "after_all" } do
      local result = test(hook .. "(function() error 'hooked' end) it('x', function() end)")
      expect({ result.status, result.errors }):to_equal { 1, "FILE:1: hooked\n" }
    end
  end)

  it("keeps tests apart", function()
    expect_passes(
      [[
      local first
      local function meddle()
        assert(leaked == nil and mote.leaked == nil and math.pi > 3)
        leaked, mote.leaked, math.pi = 1, 1, 3
        local kept = mote.keep("shared", function() return {} end)
        assert(#kept == 0)
        kept[1] = true
        local set = mote.particles { capacity = 1, attributes = { "age" } }
        set:apply(mote.kernel "void update(inout Particle p) { p.age = random(); }")
        local drawn = { math.random(), set:buffer("age"):read() }
        first = first or drawn
        expect(drawn):to_equal(first)
      end
      it("one", meddle) it("two", meddle)]],
      2
    )
  end)

  it("undoes what is shared with other tests and other files", function()
    local meddler = write [[
      assert(string.top == nil and mote.kernels.top == nil)
      string.top, mote.kernels.top, settings = 1, 1, { deep = { 1 } }
      local function meddle()
        assert(settings.deep[1] == 1 and mote.kernels.noise and not getmetatable(_G))
        assert(io.output() == io.stdout and collectgarbage "isrunning" and not pcall(require, "m"))
        settings.deep[1], mote.kernels.noise, package.loaded.m = 2, nil, {}
        setmetatable(_G, {})
        io.output(io.tmpfile())
        collectgarbage "stop"
      end
      it("one", meddle) it("two", meddle)]]
    local result = call { meddler, write(read(meddler)) }
    expect(result.errors):to_equal ""
    expect(result.output):to_contain "4 passed, 0 failed"
  end)

  it("does not let a test end the run", function()
    local result = test [[
      it("a", function() os.exit(0) end)
      it("b", function() mote.run { source = "os.exit(0)" } end)
      it("c", function() mote.quit(0) end)]]
    expect(result.status):to_equal(1)
    expect(result.output):to_contain "1 passed, 2 failed"
  end)

  it("stops what never ends, and goes on", function()
    local source = [[
      after_each(function() print "after" end)
      it("a", function() while true do pcall(function() while true do end end) end end)
      it("b", function() mote.run(function() end, { size = { 1, 1 } }):step(1e15) end)
      it("c", function() end)]]
    local result = test(source, "--timeout", "0.3", "--tap")
    expect(result.errors):to_match "^FILE:2: [^\n]*0%.3 s.*FILE:3: [^\n]*0%.3 s"
    expect(result.output):to_match "# after\nnot ok 1 .*# after\nnot ok 2 .*# after\nok 3 "
    expect(test("while true do end", "--timeout=0.1").output):to_contain "FAIL  (loading)"
  end)

  local MIXED = [[
    it("a # SKIP\nok", function() print("ok 9\nok", 1) end)
    it("<b>", function() error('say "&"\n\1\255', 1) end)
    it("c", function() skip "no display" end)]]

  it("speaks TAP", function()
    expect(test(MIXED, "--tap").output):to_equal(table.concat({
      "TAP version 13",
      "# ok 9",
      "# ok\t1",
      "ok 1 - FILE: a \\# SKIP ok",
      "not ok 2 - FILE: <b>",
      "  ---",
      '  message: "FILE:2: say \\"&\\"\\n\\x01\255"',
      "  ...",
      "ok 3 - FILE: c # SKIP no display",
      "1..3\n",
    }, "\n"))
    expect(test("", "--tap").output):to_contain "Bail out!"
  end)

  it("writes JUnit XML", function()
    local path = temporary_path()
    expect(test(MIXED, "--tap", "--junit", path).status):to_equal(1)
    expect(read(path))
      :to_contain('<testsuites tests="3" failures="1" errors="0" skipped="1" ')
      :to_contain('name="&lt;b&gt;"')
      :to_contain(':2: say &quot;&amp;&quot;\n\u{fffd}\u{fffd}</failure>')
      :to_contain '<skipped message="no display"/>'
    local full = test("it('x', function() end)", "--junit=/dev/full")
    expect(full.status):to_equal(1)
    expect(full.errors):to_contain "cannot write /dev/full: No space"
  end)

  it("fails a file that does not load, or that declares a test in a test", function()
    expect(test("it('x', function()\n  local = 1 end)").errors):to_contain "FILE:2:"
    expect(test("it 'x'").errors):to_contain "FILE:1: the body of it must be a function"
    expect(test("it('x', function() it('y', print) end)").errors):to_contain "from a test"
  end)

  it("filters by name, and fails if no test is left", function()
    local source = "it('an apple', function() end) it('a pear', error)"
    expect(test(source, "--filter", "an app").output):to_contain "1 passed, 0 failed"
    local result = test(source, "--filter=a plum")
    expect(result.status):to_equal(1)
    expect(result.errors):to_contain "no tests matching 'a plum'"
    expect(test("").status):to_equal(1)
  end)

  describe("with a reference image", function()
    local stem

    -- The picture is white, with the pixel at 2, 1 in `color`.
    local function judge(color, ...)
      local source = [[it("x", function()
        local pixels = {}
        for i = 1, 8 do pixels[i] = mote.color(i == 7 and %q or "#ffffff") end
        expect(mote.texture({ size = { 4, 2 }, pixels = pixels }):read()):to_match_image %q
      end)]]
      return test(source:format(color, stem .. ".png"), "--tap", ...)
    end

    before_each(function()
      local folder = temporary_path()
      os.remove(folder)
      stem = folder .. "/picture"
      for _, ending in ipairs { ".png", ".actual.png", ".diff.png" } do
        table.insert(temporary, 1, stem .. ending)
      end
    end)

    it("writes a missing one, and its folder, only when asked", function()
      expect(judge("#0000ff").errors):to_contain "no reference image"
      expect(read(stem .. ".png")):to_be(nil)
      local updated = judge("#0000ff", "--update")
      expect(updated.status):to_equal(0)
      expect(updated.output):to_contain("wrote " .. stem .. ".png")
      expect(judge("#0000ff", "--update").output).never:to_contain "wrote"
      expect(judge("#0000ff").status):to_equal(0)
    end)

    it("shows what it got and where that differs, until it passes", function()
      judge("#0000ff", "--update")
      expect(judge("#00ff00").errors):to_contain("12.50% of pixels"):to_contain(stem .. ".diff.png")
      expect(mote.load_image(stem .. ".png")):to_have_pixel(2, 1, "#0000ff")
      expect(mote.load_image(stem .. ".actual.png")):to_have_pixel(2, 1, "#00ff00")
      expect(mote.load_image(stem .. ".diff.png")):to_have_pixel(2, 1, "#ff0000"):to_cover(0.1, 0.2)
      expect(judge("#0000ff").status):to_equal(0)
      expect { read(stem .. ".actual.png"), (read(stem .. ".diff.png")) }:to_equal {}
    end)
  end)

  it("exits with 2 for a wrong call", function()
    expect(call { "--fliter" }):to_equal {
      status = 2,
      output = "",
      errors = "mote test: unknown option '--fliter'; did you mean '--filter'?\n",
    }
    for _, words in ipairs {
      { "--filter" },
      { "--filter", "--update" },
      { "--timeout", "-1" },
      { "--timeout=soon" },
      { "--tap=yes" },
      { "--junit", "nowhere/report.xml" },
      { "--junit", temporary_path() .. "_test.lua" },
    } do
      expect(call { write "", table.unpack(words) }.status):to_equal(2)
    end
    expect(call({ "nowhere" }).errors):to_contain "no such file or folder: nowhere"
  end)

  it("finds each test file once, at any depth, and nothing else", function()
    local files = find.test_files { "..", "../testing/command_test.lua" }
    expect(files):to_contain("../testing/expect_test.lua"):to_equal(find.test_files { ".." })
    expect(find.test_files { "../../unit" }):to_equal {}
    expect(find.test_files { "./command_test.lua", "." }):to_equal {
      "command_test.lua",
      "expect_test.lua",
    }
  end)
end)
