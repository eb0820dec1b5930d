-- Draws emitters as their descriptions say.

local check = require "mote.check"
local family = require "mote.emitter.family"
local values = require "mote.emitter.values"

local drawing = {}

local GLOW, TEXTURED = { shape = "glow", blend = "add" }, { blend = "add" }

local function draw_one(g, emitter)
  local settings, set = emitter.settings, emitter.ring.set
  if emitter.ribbon then emitter.ribbon:draw(g, set) end
  if settings.geometry then
    g:push()
    if settings.material then g:material(settings.material) end
    g:particles(set, settings.geometry)
    g:pop()
  end
  if settings.sprites then
    g:sprites(set, values.joined(settings.sprites.texture and TEXTURED or GLOW, settings.sprites))
  elseif settings.sprites == nil and not settings.geometry then
    g:sprites(set, GLOW)
  end
end

---@param g mote.Graphics
---@param emitter mote.Emitter
function drawing.draw_family(g, emitter)
  family.each(family.check(emitter), function(member) draw_one(g, member) end)
end

---@param g mote.Graphics
---@param emitter mote.Emitter
function drawing.draw_ribbons(g, emitter)
  if not family.check(emitter).ribbon then check.fail "this emitter has no `ribbon`" end
  emitter.ribbon:draw(g, emitter.ring.set)
end

return drawing
