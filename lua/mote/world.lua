-- A world to put particles in: light and air through a day, a sky, land and water. Each part loads
-- when a script first makes one.

---The sun, ambient light and fog, with colours for each time of day.
---@param options mote.EnvironmentOptions?
---@return mote.Environment
function mote.environment(options)
  return require("mote.world.environment").new(options)
end

---Lights this frame and fills its air. Call it once, before a sky or water is drawn.
---@param environment mote.Environment
function mote.Graphics:environment(environment)
  require("mote.world.environment").apply(self, environment)
end

---A sky of textures, or else of the environment's colours with a sun, a moon, stars and clouds.
---@param options mote.SkyOptions?
---@return mote.Sky
function mote.sky(options)
  return require("mote.world.sky").new(options)
end

---A heightfield with tiled textures, centred on the origin.
---@param options mote.TerrainOptions
---@return mote.Terrain
function mote.terrain(options)
  return require("mote.world.terrain").new(options)
end

---A level sheet of rippling water, centred on the y axis.
---@param options mote.WaterOptions?
---@return mote.Water
function mote.water(options)
  return require("mote.world.water").new(options)
end
