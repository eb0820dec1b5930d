-- The matchers. Plain `assert` judges them, so that a broken one cannot vouch for itself.

local function fails(claim, text)
  local passed, message = pcall(claim)
  for path in tostring(message):gmatch "expect_test%-%d+%.%a+%.png" do assert(os.remove(path)) end
  assert(not passed, "a false claim passed")
  assert(message:find "expect_test%.lua:%d+: ", message)
  assert(message:find(text, 1, true), message)
end

local function picture(color, width)
  local run = mote.run(function(mote)
    function mote.draw(g) g:background(color) end
  end, { size = { width or 4, 4 } })
  return run:step():screenshot()
end

describe("expect", function()
  it("tells identity from equality", function()
    local list = { 1, { 2 } }
    expect(list):to_be(list):to_equal { 1.0, { 2 } }
    fails(function() expect(list):to_be { 1, { 2 } } end, "got a different {1, {2}}")
    fails(function() expect(false):to_equal(nil) end, "expected nil, got false")
  end)

  it("names the first difference", function()
    local value = { 1, { a = 2, b = 3 } }
    fails(function() expect(value):to_equal { 1, { a = 5, b = 6 } } end, "at [2].a: expected 5")
    fails(function() expect(value):to_equal { 1, { a = 2 } } end, "at [2].b: expected nil, got 3")
    fails(function() expect(value):to_equal { 1 } end, "expected 1 elements, got 2")
    fails(function() expect(0.1 + 0.2):to_equal(0.3) end, "got 0.30000000000000004")
  end)

  it("compares tables that hold themselves", function()
    local a, b = { 1 }, { 1 }
    a.next, b.next = a, { 1, next = { 1, next = b } }
    expect(a):to_equal(b)
    b.next.next[1] = 2
    fails(function() expect(a):to_equal(b) end, "at .next.next[1]: expected 2, got 1")
  end)

  it("allows a tolerance in numbers, vectors and buffers", function()
    local buffer = mote.buffer("vec2", 2)
    buffer:write { 0.1, 0.2, 0.3, 0.4 }
    expect(buffer):to_be_near { mote.vec2(0.1, 0.2), { 0.3, 0.4 } }
    fails(function() expect(buffer):to_be_near({ { 0, 0.2 }, { 0.3, 0.7 } }, 0.2) end, "at [2][2]")
    fails(function() expect(0 / 0):to_be_near(0, 1e9) end, "got NaN")
  end)

  it("bounds every number, and lets no NaN or empty list through", function()
    expect({ 1, { 2, 3 } }):to_be_between(1, 3):to_be_above(0):to_be_below(4)
    fails(function() expect({ 1, { 2, 4 } }):to_be_between(1, 3) end, "at [2][2]: expected")
    fails(function() expect(1):to_be_above(1) end, "above 1, got 1")
    fails(function() expect(0 / 0):to_be_below(1) end, "got NaN")
    fails(function() expect({}):to_be_below(1) end, "got {}")
  end)

  it("searches text and lists", function()
    expect("a.b"):to_contain(".b"):to_match "^a"
    expect({ { 1 }, { 2 } }):to_contain { 2 }
    fails(function() expect("axb"):to_contain "a.b" end, 'expected "axb" to contain "a.b"')
    fails(function() expect({ 1 }):to_contain(2) end, "expected {1} to contain 2")
    fails(function() expect("ba"):to_match "^a" end, "to match")
  end)

  it("expects errors", function()
    local function boom() error "big boom" end
    expect(boom):to_fail("big", "boom")
    fails(function() expect(boom):to_fail("big", "bang") end, 'an error that says "bang"')
    fails(function() expect(os.clock):to_fail() end, "the function returned")
    fails(function() expect(nil):to_fail() end, "must be a function")
  end)

  it("turns round with never", function()
    expect(1).never:to_equal(2)
    fails(function() expect(1).never:to_equal(1) end, "expected 1 never to equal 1")
  end)

  it("refuses a matcher that is misspelt or called with a dot", function()
    fails(function() expect(1):to_eqaul(1) end, "did you mean 'to_equal'?")
    fails(function() expect(1).to_equal(1) end, "with ':'")
  end)

  it("looks at pixels", function()
    local red = picture "#ff0000"
    expect(red):to_have_pixel(1, 2, "#ff0000"):to_cover(0, 0):to_cover(1, 1, "#000000")
    fails(function() expect(red):to_have_pixel(1, 2, { 1, 0.1, 0 }) end, "at pixel 1, 2")
    fails(function() expect(red):to_cover(0.1, 1) end, "covered, got 0")
  end)

  it("compares images", function()
    local red = picture "#ff0000"
    expect(red):to_match_image(picture "#fd0000")
    fails(function() expect(red):to_match_image(picture "#e00000") end, "100.00% of pixels differ")
    fails(function() expect(red):to_match_image(picture("#ff0000", 5)) end, "an image of 5x4")
    expect(red).never:to_match_image(picture "#e00000")
    fails(function() expect(red).never:to_match_image "missing.png" end, "no reference image")
  end)

  it("counts the pixels that differ", function()
    local function row(...) return mote.texture({ size = { 3, 1 }, pixels = { ... } }):read() end
    local a, b = row("#000000", "#808080", "#ffffff"), row("#000000", "#808180", "#ffffff00")
    expect { a:compare(b) }:to_equal { 2, 1, 0 }
    expect { a:compare(b, 1 / 255) }:to_equal { 1, 2, 0 }
    expect { a:compare(a) }:to_equal { 0 }
    expect { a:compare("#000000", 0.6) }:to_equal { 1, 2, 0 }
    expect(a:difference(b, 0.1):bytes()):to_equal "\0\0\0\255\48\48\48\255\255\0\0\255"
    fails(function() a:compare(picture "#000000") end, "3x1 cannot be compared with one of 4x4")
  end)
end)
