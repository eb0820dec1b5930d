-- lua5.4 tools/write_reference.lua FILES: prints the API reference, from those files' annotations.

package.path = arg[0]:gsub("[^/]*$", "?.lua", 1)

table.sort(arg)
io.write(require "api.reference"(require("api.annotations").read(arg)))
