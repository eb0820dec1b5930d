-- The frames before those that `--range` records. The script runs them in full, but nobody sees
-- their pictures, so they are not rendered. If it turns out that the script looks at one after all,
-- it is run again from the start, with every frame rendered.

local run_up = {}

---To be called before a script is given anything that rendering the last frame produces.
---@param screen runtime.Screen
function run_up.look_back(screen)
  if not screen.unrendered then return end
  screen.missed = true
  error("the last frame was not rendered", 0)
end

---Runs a frame as `Session:frame` does.
---@param session runtime.Session
---@param dt number the same in every frame
---@param first integer the first frame whose picture is wanted
---@return boolean advanced
function run_up.frame(session, dt, first)
  local screen, frame = session.sketch.screen, session.sketch.frame + 1
  screen.unseen = frame < first and not session.renders_all
  local good, result = pcall(session.frame, session, dt)
  if not screen.missed then
    if not good then error(result, 0) end
    return result
  end
  io.stderr:write "\nmote: the script looks at earlier frames: starting again, to render them too\n"
  session.renders_all = true
  session:restart()
  for _ = 2, frame do
    if not session:frame(dt) then return false end
    session.sketch:end_frame()
  end
  return session:frame(dt)
end

return run_up
