-- luacheck: globals love

function love.conf(settings)
  settings.window.width, settings.window.height, settings.window.vsync = 900, 700, 0
  settings.modules.audio = false
end
