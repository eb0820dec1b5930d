-- Prints the seconds that loading a file takes, and how far it raises the process's peak memory.

local function status_bytes(name)
  local status <close> = assert(io.open "/proc/self/status")
  return 1024 * tonumber(status:read("a"):match(name .. ":%s*(%d+) kB"))
end

local before, start = status_bytes "VmRSS", mote.now()
mote.load_particles(arg[1]):buffer("position"):read(1, 1) -- reading waits for the upload
print(mote.now() - start, status_bytes "VmHWM" - before)
