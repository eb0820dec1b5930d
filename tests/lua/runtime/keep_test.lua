local function counter()
  local count = 0
  return function()
    count = count + 1
    return count
  end
end

describe("mote.keep", function()
  it("makes a value once, and gives every result, false and nil too", function()
    local make = counter()
    expect({ mote.keep("a", make), mote.keep("a", make), mote.keep(1, make) }):to_equal { 1, 1, 2 }
    mote.keep("many", function() return false, nil, 3 end)
    expect(table.pack(mote.keep("many", error))):to_equal { false, nil, 3, n = 3 }
  end)

  it("compares arguments deeply, and makes it again when they change", function()
    local make, options = counter(), { size = { 1, 2 }, nan = 0 / 0, at = mote.vec2(1, 2) }
    options.self = options
    expect(mote.keep("a", make, options)):to_be(1)
    options.size, options.at = { 1, 2 }, mote.vec2(1, 2)
    expect(mote.keep("a", make, options)):to_be(1)
    options.size[2] = 3
    expect(mote.keep("a", make, options)):to_be(2)
    expect(mote.keep("a", make, options, false)):to_be(3)
    expect(mote.keep("a", make)):to_be(4)
  end)

  it("compares objects by identity", function()
    local make, buffer = counter(), mote.buffer("float", 1)
    expect(mote.keep("a", make, { buffer })):to_be(1)
    expect(mote.keep("a", make, { buffer })):to_be(1)
    expect(mote.keep("a", make, { mote.buffer("float", 1) })):to_be(2)
  end)

  it("keeps nothing of a make that fails", function()
    expect(function() mote.keep("a", error, "no") end):to_fail "no"
    expect(mote.keep("a", counter(), "no")):to_be(1)
  end)

  it("refuses a bad key or make", function()
    expect(function() mote.keep({}, print) end):to_fail("keep_test.lua:", "the key")
    expect(function() mote.keep("a", 1) end):to_fail "must be a function"
  end)
end)
