-- `mote test`: an ordinary script, which finds test files, runs them and reports.

local command = require "testing.command"

mote.quit(command.run(arg, io.stdout, io.stderr))
