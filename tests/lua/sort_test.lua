local function buffer_of(type, list)
  local buffer = mote.buffer(type, #list)
  buffer:write(list)
  return buffer
end

local function list_of(count, make)
  local list = {}
  for i = 1, count do list[i] = make(i) end
  return list
end

local function places(count)
  return list_of(count, function(i) return i end)
end

-- The places of the keys in order, with ties as they came.
local function order_of(keys, is_before)
  local order = places(#keys)
  table.sort(order, function(a, b)
    if keys[a] == keys[b] then return a < b end
    return is_before(keys[a], keys[b])
  end)
  return order
end

local function less(a, b) return a < b end

local function expect_sorted(type, list, options, order)
  local keys, values = buffer_of(type, list), buffer_of("uint", places(#list))
  mote.sort(keys, values, options)
  expect(values):to_equal(order)
  expect(keys):to_equal(list_of(#list, function(i) return list[order[i]] end))
end

describe("mote.sort", function()
  for _, count in ipairs { 0, 1, 2, 199, 200, 201, 4097 } do
    it(("equals a CPU sort of %d keys, ties included"):format(count), function()
      local choices = list_of(count // 3 + 1, function() return math.random(0, 0xffffffff) end)
      local list = list_of(count, function() return choices[math.random(#choices)] end)
      expect_sorted("uint", list, nil, order_of(list, less))
    end)
  end

  it("equals a CPU sort of over a million", function()
    local count, kinds = 1000003, 5000
    local choices, buckets = {}, {}
    for i = 1, kinds do choices[i], buckets[i] = i * 858000 + math.random(800000), {} end
    local list = list_of(count, function(place)
      local kind = math.random(kinds)
      table.insert(buckets[kind], place)
      return choices[kind]
    end)
    local order = {}
    for _, bucket in ipairs(buckets) do table.move(bucket, 1, #bucket, #order + 1, order) end

    local keys, values = buffer_of("uint", list), buffer_of("uint", places(count))
    mote.sort(keys, values)
    local sorted, moved = keys:read(), values:read()
    for i, place in ipairs(order) do
      if moved[i] ~= place or sorted[i] ~= list[place] then error("wrong at " .. i) end
    end
  end)

  it("orders ints by value", function()
    expect_sorted("int", { 5, -1, 2147483647, -2147483648, 0, -1 }, nil, { 4, 2, 6, 5, 1, 3 })
  end)

  it("orders floats by value, with the two zeros equal", function()
    local list = { 0.0, -2.5, -0.0, 2 ^ 100, 0.25, -2 ^ 100, 0.0, -0.125 }
    expect_sorted("float", list, nil, { 6, 2, 8, 1, 3, 7, 5, 4 })
  end)

  it("keeps ties in order when descending", function()
    expect_sorted("uint", { 1, 9, 1, 9, 4 }, { descending = true }, { 2, 4, 5, 1, 3 })
  end)

  it("compares only the bits asked for", function()
    local list = list_of(999, function() return math.random(0, 0xffffffff) end)
    for _, bits in ipairs { 1, 5, 13, 31 } do
      local low = list_of(#list, function(i) return list[i] % (1 << bits) end)
      expect_sorted("uint", list, { bits = bits }, order_of(low, less))
    end
  end)

  it("leaves what is past the count, given as a number or in a buffer", function()
    local list = { 3, 2, 1, 0, 9, 4 }
    expect_sorted("uint", list, { count = 3 }, { 3, 2, 1, 4, 5, 6 })
    expect_sorted("uint", list, { count = buffer_of("uint", { 3 }) }, { 3, 2, 1, 4, 5, 6 })
    expect_sorted("uint", list, { count = buffer_of("uint", { 0 }) }, places(6))
    expect_sorted("uint", list, { count = buffer_of("uint", { 99 }) }, { 4, 3, 2, 1, 6, 5 })
  end)

  it("takes options with no values, and values that are floats", function()
    local keys, values = buffer_of("uint", { 1, 3, 2 }), buffer_of("float", { 0.5, -1, 8 })
    mote.sort(keys, { descending = true })
    expect(keys):to_equal { 3, 2, 1 }
    mote.sort(keys, values)
    expect(values):to_equal { 8, -1, 0.5 }
  end)

  it("says what is wrong with a call", function()
    local keys = mote.buffer("uint", 4)
    local calls = {
      ["not of vec3"] = { mote.buffer("vec3", 4) },
      ["4 keys, but 5 values"] = { keys, mote.buffer("uint", 5) },
      ["different buffers"] = { keys, keys },
      ["'descending'"] = { keys, { decending = true } },
      ["bits must be"] = { keys, { bits = 33 } },
      ["these are float"] = { mote.buffer("float", 4), { bits = 8 } },
      ["count must be"] = { keys, { count = 5 } },
      ["being sorted"] = { keys, { count = keys } },
      ["is empty"] = { keys, { count = mote.buffer("uint", 0) } },
    }
    for message, arguments in pairs(calls) do
      expect(function() mote.sort(table.unpack(arguments)) end):to_fail(message)
    end
  end)
end)

describe("mote.scan", function()
  for _, count in ipairs { 0, 1, 128, 129, 20001 } do
    it(("sums %d values"):format(count), function()
      local list, wanted = list_of(count, function() return math.random(0, 1000) end), { 0 }
      for i, value in ipairs(list) do wanted[i + 1] = wanted[i] + value end
      local sums = mote.buffer("uint", count + 1)
      sums:fill(7)
      mote.scan(buffer_of("uint", list), sums)
      expect(sums):to_equal(wanted)
    end)
  end

  it("says what is wrong with a call", function()
    local values = mote.buffer("uint", 4)
    expect(function() mote.scan(values, values) end):to_fail "must hold 5"
    expect(function() mote.scan(mote.buffer("float", 3), values) end):to_fail "not of float"
  end)
end)
