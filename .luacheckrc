std = "lua54"
max_line_length = 100
globals = { "mote" }

-- Declarations for editors: their functions have no bodies.
-- An annotation cannot be wrapped.
files["lua/types"] = {
  unused_args = false,
  allow_defined_top = true,
  ignore = { "131", "241" },
  max_comment_line_length = false,
}

files["**/*_test.lua"] = {
  read_globals = {
    "describe", "it", "expect", "skip", "before_each", "after_each", "before_all", "after_all",
  },
}

-- mote.run hands a function the `mote` of its own run, under the same name.
files["tests"] = { ignore = { "4../mote" } }
