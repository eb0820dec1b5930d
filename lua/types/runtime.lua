---@meta
-- The functions that a script may define, and what C adds to `mote` for the runtime.

---The one global.
mote = {}

---Called once a frame, before `mote.draw`.
---@param dt number seconds since the last frame
function mote.update(dt) end

---Called once a frame, to record what it shows.
---@param g mote.Graphics
function mote.draw(g) end

---Called at the start of a frame whose size is not that of the last, or of the top level.
---@param width integer
---@param height integer
function mote.resized(width, height) end

---Called when a key goes down, and again and again while it is held.
---@param key mote.Key
---@param repeated boolean false the first time
function mote.key_pressed(key, repeated) end

---Called when a key comes up.
---@param key mote.Key
function mote.key_released(key) end

---Called when a mouse button goes down.
---@param x number
---@param y number
---@param button mote.MouseButton
---@return boolean? claimed true keeps the drag from the orbit camera
function mote.mouse_pressed(x, y, button) end

---Called when a mouse button comes up.
---@param x number
---@param y number
---@param button mote.MouseButton
function mote.mouse_released(x, y, button) end

---Called when the pointer moves.
---@param x number
---@param y number
---@param dx number
---@param dy number
function mote.mouse_moved(x, y, dx, dy) end

---Called when the wheel turns.
---@param dy number notches away from the user
---@param dx number notches to the right
---@return boolean? claimed true keeps it from the orbit camera
function mote.wheel_moved(dy, dx) end

---The names in a folder, sorted by their bytes. Those of folders end in "/".
---@param folder string
---@return string[]? names nil if it cannot be listed
---@return string? problem
function mote.list_files(folder) end

---The version of mote, such as "1.0.0".
---@type string
mote.version = ""
