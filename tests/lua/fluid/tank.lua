-- Fluids and balls for the tests, and the arithmetic to predict them.

local tank = {}

tank.STEP = 1 / 60

-- A fluid that neither fades nor adds spin, unless the options say so.
function tank.fluid(options)
  return mote.fluid { resolution = options.resolution, extent = options.extent }
    :set { vorticity = 0, dissipation = 0, dye_dissipation = 0 }
    :set(options)
end

-- Each ball is { x, y, velocity x, velocity y, diameter, colour }.
function tank.balls(...)
  local list = { ... }
  local attributes = { "position", "velocity", "size", "color", "dead" }
  local set = mote.particles { capacity = #list, attributes = attributes }
  for _, ball in ipairs(list) do
    local x, y, vx, vy, size, color = table.unpack(ball)
    set:emit(1, { position = { x, y, 0 }, velocity = { vx, vy, 0 }, size = size, color = color })
  end
  return set
end

function tank.weight(ball, x, y)
  local squared = ((x - ball[1]) ^ 2 + (y - ball[2]) ^ 2) / (ball[5] / 2) ^ 2
  return math.max(1 - squared, 0) ^ 2
end

-- Calls `visit(x, y, r, g, b, a)` for each texel, with its centre in the world.
function tank.each_texel(fluid, name, visit)
  local image, extent = fluid:texture(name):read(), fluid:get "extent"
  local width, height = image:size()
  for row = 0, height - 1 do
    for column = 0, width - 1 do
      local x, y = (column + 0.5) / width - 0.5, 0.5 - (row + 0.5) / height
      visit(x * extent.x, y * extent.y, image:pixel(column, row))
    end
  end
end

-- Sets the flow from `flow(x, y)`, which gives two components in world units a second.
function tank.set_flow(fluid, flow)
  local size, extent = fluid:get "resolution", fluid:get "extent"
  local cell, wraps, texels = extent / size, fluid:get "edges" == "wrap", {}
  for row = 0, size.y - 1 do
    for column = 0, size.x - 1 do
      local left, top = column * cell.x - extent.x / 2, extent.y / 2 - row * cell.y
      local across, up = flow(left, top - cell.y / 2), select(2, flow(left + cell.x / 2, top))
      texels[#texels + 1] = (wraps or column > 0) and across / cell.x or 0
      texels[#texels + 1] = (wraps or row > 0) and -up / cell.y or 0
    end
  end
  fluid:texture("velocity"):write(texels)
end

-- Sets the dye to white, of the amount `amount(x, y)`.
function tank.set_dye(fluid, amount)
  local texels = {}
  tank.each_texel(fluid, "dye", function(x, y)
    local value = amount(x, y)
    table.move({ value, value, value, value }, 1, 4, #texels + 1, texels)
  end)
  fluid:texture("dye"):write(texels)
end

-- The sum of the dye's red, and its centre.
function tank.dye_mass(fluid)
  local mass, moment_x, moment_y = 0, 0, 0
  tank.each_texel(fluid, "dye", function(x, y, red)
    mass, moment_x, moment_y = mass + red, moment_x + red * x, moment_y + red * y
  end)
  return mass, { moment_x / mass, moment_y / mass }
end

function tank.steps(fluid, count, balls)
  for _ = 1, count do fluid:step(tank.STEP, balls) end
  return fluid
end

return tank
