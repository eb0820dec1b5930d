-- The sprites scene as near as a 2D ParticleSystem comes: a million additive squares 2 pixels wide,
-- drifting, and coloured by their age.
-- luacheck: globals love

local COUNT, WARM_FRAMES, FRAMES = 1000000, 2, 5

local function make_system()
  local square = love.image.newImageData(2, 2)
  square:mapPixel(function() return 1, 1, 1, 1 end)
  local system = love.graphics.newParticleSystem(love.graphics.newImage(square), COUNT)
  system:setPosition(450, 350)
  system:setEmissionArea("uniform", 350, 330)
  system:setParticleLifetime(100, 400)
  system:setSpeed(0.1)
  system:setSpread(2 * math.pi)
  system:setColors({ 0.3, 0, 0 }, { 0, 0.3, 0 }, { 0, 0, 0.3 }, { 0.3, 0.3, 0 })
  system:emit(COUNT)
  system:update(90)
  return system
end

function love.run()
  local system, canvas = make_system(), love.graphics.newCanvas()
  love.graphics.setBlendMode "add"
  for frame = 1, WARM_FRAMES + FRAMES do
    local start = love.timer.getTime()
    system:update(1 / 60)
    canvas:renderTo(function()
      love.graphics.clear(0, 0, 0, 1)
      love.graphics.draw(system)
    end)
    canvas:newImageData(1, 1, 0, 0, 1, 1) -- waits for the GPU
    if frame > WARM_FRAMES then print(1000 * (love.timer.getTime() - start)) end
  end
  assert(system:getCount() == COUNT)
  canvas:newImageData():encode("png", "love.png")
  return function() return 0 end
end

-- The usual one would show the error in the window, and wait there for ever.
function love.errorhandler(message)
  io.stderr:write(message, "\n")
  os.exit(1)
end
