local SCRIPT = [=[
local p = mote.keep("p", function()
  local p = mote.particles { capacity = 200, attributes = { "position", "dead" } }
  p:emit(150, mote.kernel "void update(inout Particle p) { p.position.x = random(); }")
  return p
end)
local wreck = mote.kernel "void update(inout Particle p) { p.position += 1.0; }"
local own = mote.particles { capacity = 100, attributes = { "position" } }
local box = mote.box(0.1, 0.1, 0.1)
function mote.update() own:apply(wreck) end
function mote.draw(g) g:particles(p, box) end
]=]

local BREAKAGES = {
  "x = = 1",
  "p:apply(wreck) error 'top level'",
  "p:emit(100, wreck) p:apply(mote.kernel 'void update(inout Particle p) { oops; }')",
  "function mote.update() p:resize(10) p:apply(wreck) error 'update' end",
  "function mote.draw(g) p:buffer('dead'):write { 1 } g:particles(p, box) g:pop() end",
  "p:release() p:alive()",
  "mote.keep('p', mote.buffer, 'vec4', 1000) require 'absent'",
}

it("1,000 reloads, a third of them broken, leave kept particles intact and memory flat", function()
  local run = mote.run({ source = SCRIPT }, { size = { 8, 8 } }):step()
  local function contents()
    local p = run:kept "p"
    return p:buffer("position"):bytes() .. p:buffer("dead"):bytes()
  end
  local function usage()
    collectgarbage()
    collectgarbage()
    local stats = run:step():stats()
    return { gpu_bytes = stats.gpu_bytes, programs = stats.programs }, collectgarbage "count"
  end

  local original, early, early_kilobytes = contents(), nil, nil
  for i = 1, 1000 do
    local breakage = i % 3 == 0 and BREAKAGES[i // 3 % #BREAKAGES + 1]
    local reloaded, problem = run:reload { source = SCRIPT .. (breakage or "version = " .. i) }
    assert(reloaded == not breakage, problem or breakage)
    assert(contents() == original, breakage or "a good reload changed the particles")
    if i == 100 then early, early_kilobytes = usage() end
  end
  local late, late_kilobytes = usage()
  expect(late):to_equal(early)
  expect(late_kilobytes):to_be_below(early_kilobytes + 50)

  run:kept("p"):emit(1, { position = { 1, 2, 3 } })
  expect(run:kept("p"):buffer("position"):read(151, 1)):to_equal { { 1, 2, 3 } }
end)
