-- Runs the stress example, or the cubes scene with `arg[1]` particles. Prints the milliseconds of
-- its median frame, and the most bytes that this process held. A software driver keeps its buffers
-- in the process, so there that counts GPU memory too.

local cloud = require "cloud"
local measure = require "measure"

local count = math.tointeger(arg[1])
local run = count and cloud.run({ count = count }, "auto") or mote.run "../../examples/stress.lua"
print(measure.in_turns(1, measure.frames(run:step(2), 5)))

local status <close> = assert(io.open "/proc/self/status")
print(1024 * tonumber(status:read("a"):match "VmHWM:%s*(%d+) kB"))
