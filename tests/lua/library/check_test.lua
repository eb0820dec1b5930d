-- The checks that library code makes of its arguments.

local check = require "mote.check"
local suggest = require "mote.suggest"

describe("check.options", function()
  local checkers = { rate = check.positive, lifetime = check.finite, looping = check.boolean }

  it("takes a number in a range, and a name from a choice", function()
    local share, side = check.range(0, 1), check.choice { "left", "right" }
    expect({ share(0, "x"), share(1, "x"), side("left", "x") }):to_equal { 0, 1, "left" }
    for _, bad in ipairs { -0.1, 1.1, 0 / 0, "1" } do
      expect(function() share(bad, "x") end):to_fail "x must be a number from 0 to 1"
    end
    expect(function() side("rihgt", "side") end):to_fail "did you mean 'right'?"
  end)

  it("lays options over defaults, and changes neither", function()
    local defaults = { rate = 1, looping = true }
    expect(check.options({ looping = false }, checkers, defaults)):to_equal {
      rate = 1,
      looping = false,
    }
    expect(defaults.looping):to_be(true)
    expect(check.options(nil, checkers)):to_equal {}
  end)

  it("names a wrong key or value", function()
    local function giving(options)
      return expect(function() check.options(options, checkers) end)
    end
    giving({ lifetmie = 1 }):to_fail "unknown option 'lifetmie'; did you mean 'lifetime'?"
    giving({ rate = -1 }):to_fail "rate must be a number above 0, not -1"
    giving({ 5 }):to_fail "options have names, but 5 has none"
    giving("fast"):to_fail 'options must be a table, not "fast"'
  end)
end)

describe("check.fail", function()
  it("blames the script's line from deep in the library", function()
    local script = { source = "local a = 1\n\nmote.quat_look { a, 2 }\n", name = "mine.lua" }
    expect(function() mote.run(script) end):to_fail "mine.lua:3: forward must be a vector of 3"
  end)
end)

describe("suggestions", function()
  it("forgive case, swaps and abbreviations, and break ties by the alphabet", function()
    expect(suggest.nearest("SIZE", { "side", "size" })):to_equal "size"
    expect(suggest.nearest("pos", { "age", "position" })):to_equal "position"
    expect(suggest.nearest("sacle", { "sable2", "scale" })):to_equal "scale"
    expect(suggest.nearest("c", { "b", "a" })):to_equal "a"
    expect(suggest.message("key", "x", {})):to_equal "unknown key 'x'; there are none"
  end)

  it("are worded as the core words them", function()
    local set = mote.particles { capacity = 1, attributes = { "position", "age" } }
    local message = suggest.message("attribute", "postion", { "position", "age" })
    expect(function() set:buffer "postion" end):to_fail(message)
  end)
end)
