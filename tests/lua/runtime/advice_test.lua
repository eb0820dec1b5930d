local function fails(source, ...)
  expect(function()
    mote.run({ source = source, name = "sketch.lua" }, { size = { 4, 4 } }):step()
  end):to_fail("sketch.lua:1: ", ...)
end

local function in_draw(statement)
  return "function mote.draw(g) " .. statement .. " end"
end

local function in_kernel(statement)
  return ("mote.particles { capacity = 1, attributes = { 'position', 'size' } }\z
    :apply(mote.kernel 'void update(inout Particle p) { %s }')"):format(statement)
end

describe("a wrong name", function()
  it("gets one right name if it is a slip, and all of them if it is not", function()
    fails("mote.material { albeod = 1 }", "did you mean 'albedo'?")
    fails("mote.fluid { extnet = 1 }", "did you mean 'extent'?")
    fails("mote.target { width = 1 }", "the nearest is 'depth', of: ", "size")
    fails("mote.fluid { size = 1 }", "the nearest is 'edges', of: ", "extent")
  end)

  it("of a method gets those of its object, in C or in Lua", function()
    fails(in_draw "g:tonemap(nil, mote.box())", "did you mean 'tone_map'?")
    fails("local unset; print(1, mote.trail():advance(unset))", "of: clear, draw, get")
  end)

  it("from another tool gets mote's way", function()
    fails("mote.canvas()", "mote.target")
    fails("function mote.setup() end", "top level")
    fails("mote.material { color = '#ffffff' }", "`albedo` a material")
    fails("mote.emitter { blend = 'alpha' }", "inside `sprites")
    fails("mote.emitter { on_death = { bursts = 3 } }", "`count`")
  end)
end)

describe("an object of the wrong kind", function()
  it("gets the call that gives the right one", function()
    fails(in_draw "g:sprites(mote.emitter())", "not an emitter", "emitter:particles()")
    fails(in_draw "g:draw(mote.particles { capacity = 1 })", "g:particles")
    fails(in_draw "g:image(mote.target { size = { 1, 1 } }, 0, 0)", "target:texture()")
    fails("mote.emitter { on_death = mote.emitter() }", "on_death must be a table of options")
  end)
end)

describe("a GLSL error", function()
  it("names the include, the clock or the kind of kernel that is needed", function()
    fails(in_kernel "p.position = curl_noise(p.position);", '#include "mote/noise.glsl"')
    fails(in_kernel "p.position = random_in_sphere();", '#include "mote/random.glsl"')
    fails(in_kernel "p.size = time;", "did you mean clock.time?")
    fails(in_kernel "for_neighbors(other, p) { p.size++; }", "needs mote.neighbor_kernel")
  end)

  it("gets no advice about what is there already", function()
    local kernel = mote.neighbor_kernel [[
      #include "mote/noise.glsl"
      void update(inout Particle p) { for_neighbors(other, p) p.position = curl_noise(1, 2); }]]
    local set = mote.particles { capacity = 1 }
    local problem = select(2, pcall(set.apply, set, kernel))
    expect(problem):to_contain "curl_noise"
    expect(problem:find "needs"):to_be(nil)
  end)
end)
