-- Reads the words after `mote test`.

local check = require "mote.check"
local suggest = require "mote.suggest"

local options = {}

---@class testing.Settings
---@field paths string[]
---@field filter string? Only tests whose file or full name holds this text.
---@field timeout number Seconds for each test, hook and top level; 0 for no limit.
---@field update boolean? Write reference images in place of failing.
---@field verbose boolean? List the tests that pass too.
---@field tap boolean?
---@field junit string? A path.
---@field help boolean?

options.USAGE = [[
usage: mote test [PATH...] [options]

Runs the files given, and each *_test.lua in or below the folders given (default: this one).

  --filter TEXT      only tests whose file or full name holds TEXT
  --timeout SECONDS  fail a test or a hook that takes longer (default 60; 0 for no limit)
  --update           write reference images that are missing or differ
  --verbose          list every test, with its time
  --tap              report in TAP
  --junit FILE       write a JUnit XML report too
  --help             this text
]]

local DEFAULT_TIMEOUT = 60

local FLAG = {}
local VALUES = {
  ["--filter"] = { wanted = "some text", read = tostring },
  ["--timeout"] = {
    wanted = "a number of seconds",
    read = function(text)
      local seconds = tonumber(text)
      return seconds and seconds >= 0 and seconds < math.huge and seconds
    end,
  },
  -- The report replaces its file, so a test's path given here by mistake would be lost.
  ["--junit"] = {
    wanted = "the name of a file for the XML",
    read = function(text) return not text:find "%.lua$" and text end,
  },
  ["--update"] = FLAG,
  ["--verbose"] = FLAG,
  ["--tap"] = FLAG,
  ["--help"] = FLAG,
}

-- Takes "--name", "--name=value" or "--name value". Gives what is wrong with it, if anything.
local function take_option(settings, word, rest)
  local name, equals, text = word:match "^([^=]*)(=?)(.*)"
  local kind, value = VALUES[name], true
  if not kind then return suggest.message("option", name, check.sorted_keys(VALUES)) end
  if kind == FLAG then
    if equals ~= "" then return name .. " takes no value" end
  else
    if equals == "" then text = table.remove(rest, 1) end
    if not text or equals == "" and VALUES[text] then return name .. " needs " .. kind.wanted end
    value = kind.read(text)
    if not value then return ("%s needs %s, not '%s'"):format(name, kind.wanted, text) end
  end
  settings[name:sub(3)] = value
end

---@param arguments string[]
---@return testing.Settings?
---@return string? mistake
function options.parse(arguments)
  local settings, rest = { paths = {}, timeout = DEFAULT_TIMEOUT }, { table.unpack(arguments) }
  while rest[1] do
    local word = table.remove(rest, 1)
    if word:find "^%-" then
      local mistake = take_option(settings, word == "-h" and "--help" or word, rest)
      if mistake then return nil, mistake end
    else
      table.insert(settings.paths, word)
    end
  end
  if #settings.paths == 0 then settings.paths = { "." } end
  return settings
end

return options
