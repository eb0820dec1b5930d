-- Writes the source of trials. The functions that it calls are those of `scope` in trial.lua.

local calls = require "calls"
local check = require "mote.check"
local samples = require "samples"

local scripts = {}

local pick, random = calls.pick, math.random

local ODD_MOMENTS = { "in_coroutine", "in_finalizer", "in_target", "after_frame" }
local SHOWN_BY_A_DRAW = { ["mote.Graphics"] = true, ["mote.Material"] = true }

-- These do all that they are asked, however long it takes.
local UNBOUNDED = { ["mote.Run.step"] = true, ["mote.Kernel.dispatch"] = true }

local function is_endless(entry, code)
  return UNBOUNDED[entry.path] and (code:find "<<" or code:find "4097" or code:find "%^"
    or code:find "maxinteger")
end

local function new_lines()
  local lines = {}
  return lines, function(format, ...) table.insert(lines, format:format(...)) end
end

---Returns whether the call works.
function scripts.plain(call)
  return ("%s return try(function() return (%s) end)"):format(call.before, calls.render(call))
end

local function go_on_with(class, add)
  for _ = 1, 3 do
    if random(6) == 1 then add("release_one(%d)", random(9)) end
    add("try(function() %s end)", calls.render(pick(calls.users[class]), { [class] = "it" }))
  end
  add("operate(it, %s)", pick(samples.wrong))
end

---A call with something wrong in it or at an odd moment, then more with what it made or changed.
function scripts.spoiled(entry)
  local call, is_odd = entry.working or calls.guess(entry), random(5) == 1
  local before = random(6) == 1 and pick(samples.before) or call.before
  if not is_odd or random(2) == 1 then call = calls.spoiled(call) end
  if random(8) == 1 then call = calls.spoiled(call) end
  local owner, made = entry.method and entry.params[1].type, calls.class_from(entry)
  local receiver = owner and call.items[1].class == owner and call.items[1]
  local code = calls.render(call, receiver and { [receiver] = "it" } or {})
  if is_endless(entry, code) then return "" end

  local lines, add = new_lines()
  add("%s", before)
  add("local it = select(2, try(function() return %s end))", receiver and receiver.code or "nil")
  add("local function call() return (%s) end", code)
  add("function again() again = function() end call() end")
  -- A call that is refused must leave its object in working order too.
  add(is_odd and pick(ODD_MOMENTS) .. "(call)" or "local _, made = try(call)")
  if made and not is_odd then add "it = made or it" end
  if owner ~= "mote.Graphics" then add "if it == nil then return end" end
  if calls.users[made or owner] then go_on_with(made or owner, add) end
  if SHOWN_BY_A_DRAW[made or owner] then add "try(function() g:draw(mote.box()) end)" end
  if random(4) == 1 then add "release_all()" end
  return table.concat(lines, "\n")
end

---Working calls in any order, on objects that outlast the frame and may have been released.
function scripts.medley()
  local lines, add = new_lines()
  local classes = check.sorted_keys(calls.users)
  local favorites = { pick(classes), pick(classes), pick(classes) }
  for _ = 1, 12 do
    local call, stand_ins = pick(calls.users[pick(favorites)]), {}
    for _, class in ipairs(check.sorted_keys(calls.classes_in(call))) do
      stand_ins[class] = ("pool[%q]"):format(class)
      add("if %s or not %s then try(function() %s = %s end) end", random(6) == 1, stand_ins[class],
        stand_ins[class], calls.object(class))
    end
    add("%s(function() pool[%q] = (%s) end)", random(6) == 1 and pick(ODD_MOMENTS) or "try",
      calls.class_from(call.entry) or "", calls.render(call, stand_ins))
    if random(12) == 1 then add("released(pool[%q])", pick(classes)) end
  end
  return table.concat(lines, "\n")
end

return scripts
