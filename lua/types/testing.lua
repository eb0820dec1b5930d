---@meta
-- The globals of a file that `mote test` runs. The matchers are in lua/testing/.

---Groups tests, and the hooks that serve them. Blocks nest.
---@param name string
---@param body fun()
function describe(name, body) end

---Declares a test. It passes unless `body` raises an error.
---@param name string
---@param body fun()
function it(name, body) end

---Runs once, before the first test of its block.
---@param body fun()
function before_all(body) end

---Runs before each test of its block, after the hooks of outer blocks.
---@param body fun()
function before_each(body) end

---Runs after each test of its block, a failed one too, before the hooks of outer blocks.
---@param body fun()
function after_each(body) end

---Runs once, after the last test of its block.
---@param body fun()
function after_all(body) end

---Starts a claim about a value, which a matcher ends: `expect(1 + 1):to_equal(2)`.
---@param value any
---@return mote.Expectation
function expect(value) end

---Ends the running test as neither passed nor failed.
---@param reason string
function skip(reason) end
