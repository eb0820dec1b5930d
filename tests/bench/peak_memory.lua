-- Prints the most bytes that this process held while it ran the stress example.

mote.run("../../examples/stress.lua"):step(10)
local status = assert(io.open "/proc/self/status")
print(1024 * tonumber(status:read("a"):match "VmHWM:%s*(%d+) kB"))
status:close()
