-- Changes to Lua's standard library: relative paths resolve from the running script's folder.

-- luacheck: globals io os

local check = require "mote.check"
local core = require "runtime.core"

local resolve = core.resolve
local open, lines, input, output = io.open, io.lines, io.input, io.output
local execute, remove, rename, setlocale = os.execute, os.remove, os.rename, os.setlocale

local SIGINT = 2

-- These also take an open file, or nothing.
local function resolve_name(file, writing)
  return type(file) == "string" and resolve(file, writing) or file
end

-- Lua would blame this file for a bad argument, not the line that gave it.
local function relay(returned, ...)
  if returned then return ... end
  check.fail("%s", (tostring((...)):gsub("to '%?' ", "")))
end

function io.open(path, mode)
  local writing = type(mode) == "string" and mode:find "[wa+]"
  return relay(pcall(open, resolve(path, writing), mode))
end

function io.lines(path, ...)
  return relay(pcall(lines, resolve_name(path), ...))
end

function io.input(file)
  return relay(pcall(input, resolve_name(file)))
end

function io.output(file)
  return relay(pcall(output, resolve_name(file, true)))
end

function os.remove(path)
  return remove(resolve(path, true))
end

function os.rename(from, to)
  return rename(resolve(from, true), resolve(to, true))
end

-- While a command runs, Ctrl-C reaches only the command.
function os.execute(command)
  local results = table.pack(relay(pcall(execute, command)))
  if results[2] == "signal" and results[3] == SIGINT then core.interrupt() end
  return table.unpack(results, 1, results.n)
end

-- Numbers are written into GLSL and JSON, where a decimal comma would not do.
function os.setlocale(locale, category)
  local name = relay(pcall(setlocale, locale, category))
  setlocale("C", "numeric")
  return name
end
