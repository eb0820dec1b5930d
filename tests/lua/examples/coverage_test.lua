-- The test of examples/NAME.lua is NAME_test.lua, in this folder.

local example = require "example"

describe("every example", function()
  it("has a test", function()
    local here, examples, untested = {}, 0, {}
    for _, file in ipairs(assert(mote.list_files ".")) do here[file] = true end
    for _, file in ipairs(assert(mote.list_files(example.FOLDER))) do
      local name = file:match "^(.*)%.lua$"
      if name then
        examples = examples + 1
        if not here[name .. "_test.lua"] then table.insert(untested, name) end
      end
    end
    expect(examples):to_be_above(0)
    expect(table.concat(untested, ", ")):to_equal ""
  end)
end)
