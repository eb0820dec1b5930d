-- Draws emitters as their descriptions say.

local joined = require "mote.joined"

local drawing = {}

local GLOW, TEXTURED = { shape = "glow", blend = "add" }, { blend = "add" }

---Draws one emitter's particles, with none of its sub-emitters.
---@param g mote.Graphics
---@param emitter table
function drawing.draw(g, emitter)
  local settings, set = emitter.settings, emitter.ring.set
  if emitter.ribbon then emitter.ribbon:draw(g, set) end
  if settings.geometry then
    g:push()
    if settings.material then g:material(settings.material) end
    g:particles(set, settings.geometry)
    g:pop()
  end
  if settings.sprites then
    g:sprites(set, joined(settings.sprites.texture and TEXTURED or GLOW, settings.sprites))
  elseif settings.sprites == nil and not settings.geometry then
    g:sprites(set, GLOW)
  end
end

return drawing
