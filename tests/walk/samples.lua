-- Values to try, as Lua source. Paths stay within the scratch folder that the walk runs in.

local samples = {}

local function lines(text)
  local list = {}
  for line in text:gmatch "%S[^\n]*" do table.insert(list, line) end
  return list
end

samples.numbers = lines [[
  0
  -1
  -0.5
  1e-40
  1e-320
  4097
  (1 << 24) + 1
  (1 << 31) - 1
  1 << 31
  1 << 32
  -(1 << 31)
  2.0 ^ 53
  math.maxinteger
  math.mininteger
  3e38
  -3e38
  1e39
  1e308
  math.huge
  -math.huge
  0 / 0
]]

samples.wrong = lines [[
  nil
  true
  false
  ""
  "1"
  "%s%n%"
  "a\0b"
  "\xff\xc0\xed\xa0"
  ("long"):rep(3000)
  {}
  { {} }
  { 1 }
  { "a", "b", "c" }
  { 1, nil, 3 }
  { 0, 0, 0 }
  { 0 / 0, 0 / 0 }
  { 1, 0 / 0, 1 }
  { 3e38, -3e38, 3e38 }
  { 1e308, 1, 1, 1 }
  { [true] = 1, [0.5] = 2, [{}] = 3 }
  { unknown = 1 }
  circular()
  type
  io.stdout
  coroutine.create(print)
  stale_g
  g
]]

-- States for `g` to be in.
samples.before = { "", "", "", "g:push()", "g:screen()" }

local PARTICLES = [[mote.particles { geometry = mote.box(), attributes = { "position", "velocity",
  "color", "size", "age", "lifetime", "dead" } }]]

-- By type, where the type alone says too little.
samples.of_type = {
  number = { "1", "0.5", "2", "0.25" },
  integer = { "1", "2", "3", "4", "8" },
  boolean = { "true", "false" },
  string = { '"position"', '"word"', '"#336699"' },
  table = { "{}" },
  any = { "1", '"word"', "{}" },
  ["mote.VectorLike"] = { "{ 1, 2, 3 }", "{ 0, 1, 0 }", "{ 1, 2 }", "{ 0, 0, 0, 1 }" },
  ["mote.ColorLike"] = { '"#336699"', "{ 1, 0.5, 0, 0.5 }" },
  ["mote.Uniforms"] = { "{}" },
  ["mote.Graphics"] = { "g" },
}

-- Objects that suit more calls than the plainest of their class does.
samples.objects = {
  ["mote.Particles"] = { (PARTICLES:gsub("%s+", " ")) },
  ["mote.Geometry"] = { "mote.box()" },
  ["mote.Buffer"] = { 'mote.buffer("uint", 4)', 'mote.buffer("uint", 5)',
    'mote.buffer("vec4", 24)' },
  ["mote.Kernel"] = { 'mote.load_kernel "kernel.glsl"', 'mote.kernel "void main() {}"' },
  ["mote.Run"] = { "mote.run(function() end, { size = { 4, 4 } }):step()" },
  ["mote.Emitter"] = { "mote.emitter { rate = 9 }",
    'mote.emitter { rate = 9, ribbon = 0.5, on_death = { name = "word" } }' },
  ["mote.Model"] = { 'mote.load_model "model.gltf"' },
}

-- By the name of a parameter or a field.
samples.named = {
  path = { '"points.xyz"', '"picture.png"', '"model.gltf"', '"kernel.glsl"', '"font.ttf"' },
  destination = { '"saved.ply"' },
  folder = { '"."' },
  source = { '"void update(inout Particle p) { p.position.x++; }"', '"void main() {}"',
    '"vec4 effect(vec2 uv) { return vec4(uv, 0, 1); }"' },
  name = { '"position"', '"albedo"', '"ambient"', '"word"' },
  key = { '"a"' },
  size = { "{ 4, 4 }", "1" },
  matrix = { "{ 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 2, 3, 1 }" },
  position = { "{ { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 } }" },
  points = { "{ { 0, 0 }, { 9, 0 }, { 0, 9 } }" },
  pixels = { '("x"):rep(64)' },
  script = { "function() end" },
}

return samples
