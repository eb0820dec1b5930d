-- Calls all of the API wrongly; only clear Lua errors may come out. See tests/cli/walk_test.sh.
--
-- First it finds calls that work, by guessing from the annotations. Then it spoils them an argument
-- at a time, and last it makes them in any order on objects that they share.

package.path = "../../tools/?.lua;" .. package.path

local calls = require "calls"
local catalog = require "catalog"
local scripts = require "scripts"
local trial = require "trial"

local seed, count, only, scratch = tonumber(arg[1]), tonumber(arg[2]), arg[3], arg[4]
local GUESSES, ROUNDS, MEDLEYS, LEAST_SHARE_WORKING = 40, 4, 20, 0.95

local function learn(entry)
  for _ = 1, GUESSES do
    local call = calls.guess(entry)
    if trial.run(scripts.plain(call)) then return calls.learn(call) end
  end
end

trial.log, trial.folder = assert(io.open(scratch .. "/trials.log", "w")), scratch

math.randomseed(0) -- the same working calls for every seed
for _ = 1, ROUNDS do -- since a call may need an object that a later one makes
  for _, entry in ipairs(catalog.entries) do
    if not entry.working then learn(entry) end
    trial.reset()
  end
end

math.randomseed(seed)
local lacking = {}
for _, entry in ipairs(catalog.entries) do
  if not entry.working then table.insert(lacking, entry.path) end
  for _ = 1, entry.path:find(only) and count * math.max(#entry.params, 1) or 0 do
    trial.run(scripts.spoiled(entry))
  end
  trial.reset()
end

for i = 1, ("medley"):find(only) and count * MEDLEYS or 0 do
  trial.run(scripts.medley(), i % 8 == 0)
end

print(("%d functions; no working call of: %s"):format(#catalog.entries, table.concat(lacking, " ")))
assert(1 - #lacking / #catalog.entries >= LEAST_SHARE_WORKING, "add what they need to samples.lua")
mote.quit(trial.faults == 0 and 0 or 1)
