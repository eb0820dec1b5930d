-- Runs the benchmarks named in `arg`, or all. Each is a file in cases/ that returns a function.

local known = {}
for _, file in ipairs(assert(mote.list_files "cases")) do
  known[#known + 1] = file:match "^(.*)%.lua$"
end

local function is_known(wanted)
  for _, name in ipairs(known) do
    if name == wanted then return true end
  end
end

for _, name in ipairs(arg) do
  if not is_known(name) then
    local choices = table.concat(known, ", ")
    io.stderr:write(("no benchmark is called %s; there are %s\n"):format(name, choices))
    return mote.quit(2)
  end
end

for _, name in ipairs(#arg > 0 and arg or known) do
  print(name)
  require("cases." .. name)()
  collectgarbage()
end
