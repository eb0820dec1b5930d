local SIZE = { size = { 40, 20 } }

describe("input", function()
  local run, calls
  before_each(function()
    calls = {}
    run = mote.run(function(mote)
      local names = "key_pressed key_released mouse_pressed mouse_released mouse_moved wheel_moved"
      for name in (names .. " resized"):gmatch "%S+" do
        mote[name] = function(...) table.insert(calls, { name, ... }) end
      end
    end, SIZE)
  end)

  it("arrives in order at the start of the next frame", function()
    run:key_down("a"):key_down("a"):key_up("a"):mouse_move(1, 2):mouse_move(4, 7)
    run:mouse_down("right"):mouse_up("right"):wheel(2, -1):resize(10, 5)
    expect(calls):to_equal {}
    run:step(2)
    expect(calls):to_equal {
      { "resized", 10, 5 },
      { "key_pressed", "a", false },
      { "key_pressed", "a", true },
      { "key_released", "a" },
      { "mouse_moved", 1, 2, 0, 0 },
      { "mouse_moved", 4, 7, 3, 5 },
      { "mouse_pressed", 4, 7, "right" },
      { "mouse_released", 4, 7, "right" },
      { "wheel_moved", 2, -1 },
    }
  end)

  it("can be polled; the wheel only for its frame", function()
    local function poll()
      return { mote.is_key_down "shift", mote.is_mouse_down(), (mote.wheel()), mote.mouse() }
    end
    run:key_down("right_shift"):mouse_move(3, 4):mouse_down():wheel(1):wheel(2):step()
    expect(run:call(poll)):to_equal { true, true, 3, 3, 4 }
    expect(run:key_up("right_shift"):step():call(poll)):to_equal { false, true, 0, 3, 4 }
  end)

  it("names the nearest key to a wrong one", function()
    expect(function() mote.is_key_down "spcae" end):to_fail "did you mean 'space'"
    expect(function() mote.is_mouse_down "lift" end):to_fail "did you mean 'left'"
  end)
end)

local function looking(camera, claims)
  return mote.run(function(mote)
    function mote.draw(g) g:camera(camera) end
    function mote.mouse_pressed() return claims end
  end, SIZE):step()
end

describe("the orbit camera", function()
  local function drag(run, dx, dy, button)
    run:mouse_move(0, 0):mouse_down(button):mouse_move(dx, dy):mouse_up(button)
    return run:step():call(mote.camera)
  end
  local function orbiting(claims)
    return looking({ position = { 0, 0, 10 }, orbit = true }, claims)
  end

  it("turns half way round for a drag of the window's height", function()
    expect(drag(orbiting(), 10, 0).position):to_be_near({ -10, 0, 0 }, 1e-4)
    expect(drag(orbiting(), 0, 5).position):to_be_near({ 0, 50 ^ 0.5, 50 ^ 0.5 }, 1e-4)
  end)

  it("stops short of the pole", function()
    expect(drag(orbiting(), 0, 500).position[3]):to_be_between(0.01, 0.2)
  end)

  it("pans so that the target follows the pointer", function()
    local height_seen = 2 * 10 * math.tan(math.pi / 6)
    local camera = drag(orbiting(), 10, 5, "right")
    expect(camera.target):to_be_near({ -height_seen / 2, height_seen / 4, 0 }, 1e-4)
    expect(camera.position - camera.target):to_be_near({ 0, 0, 10 }, 1e-4)
  end)

  it("zooms by distance, or by height when orthographic", function()
    expect(orbiting():wheel(2):step():call(mote.camera).position):to_be_near({ 0, 0, 8.1 }, 1e-4)
    local flat = looking({ position = { 0, 0, 10 }, ortho = 4, orbit = true }):wheel(1):step()
    expect(flat:call(mote.camera).ortho):to_be_near(3.6)
  end)

  it("lets go when the script moves the camera", function()
    local camera = { position = { 0, 0, 10 }, orbit = true }
    local run = looking(camera)
    drag(run, 10, 0)
    camera.position = { 0, 0, 5 }
    expect(run:step():call(mote.camera).position):to_be_near { 0, 0, 5 }
  end)

  it("stays put unless asked for, or if the script claims the drag", function()
    expect(drag(looking { position = { 0, 0, 10 } }, 10, 0).position):to_be_near { 0, 0, 10 }
    expect(drag(orbiting(true), 10, 0).position):to_be_near { 0, 0, 10 }
  end)
end)

describe("the mouse ray", function()
  local function hit_on_floor(camera, x, y)
    local origin, direction = looking(camera):mouse_move(x, y):step():call(mote.mouse_ray)
    expect(direction:length()):to_be_near(1)
    return origin - direction * (origin[3] / direction[3])
  end

  it("fans out from a perspective camera", function()
    local camera = { position = { 0, 0, 10 }, fov = math.pi / 2 }
    expect(hit_on_floor(camera, 20, 10)):to_be_near({ 0, 0, 0 }, 1e-3)
    expect(hit_on_floor(camera, 40, 0)):to_be_near({ 20, 10, 0 }, 1e-3)
  end)

  it("is parallel from an orthographic one", function()
    local camera = { position = { 0, 0, 10 }, ortho = 4 }
    expect(hit_on_floor(camera, 0, 20)):to_be_near({ -4, -2, 0 }, 1e-3)
  end)
end)
