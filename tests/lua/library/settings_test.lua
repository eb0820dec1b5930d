-- Objects that are made from options all read them back in one way.

local KEYED = { geometry = mote.box(), frames = { { alpha = 1 }, { alpha = 0 } } }

for _, case in ipairs {
  { "material", "roughness", 0.5, 0.25 },
  { "emitter", "rate", 0, 7 },
  { "fluid", "dye_strength", 1, 2, { resolution = { 8, 8 } } },
  { "water", "level", 0, 3 },
  { "trail", "duration", 0.3, 2 },
  { "numbers", "lifetime", 1, 2 },
  { "effect_mesh", "loop", false, true, KEYED },
} do
  local kind, name, default, changed, options = table.unpack(case)
  it("mote." .. kind .. " gets what is set", function()
    local object <close> = mote[kind](options)
    expect(object:get(name)):to_equal(default)
    object:set { [name] = changed }
    expect(object:get(name)):to_equal(changed)
    expect(function() object:get(name .. "x") end):to_fail("'" .. name .. "'")
  end)
end
