---@meta
-- Sorting and prefix sums on the GPU.

---@class mote.SortOptions
---@field descending boolean? Puts the largest key first.
---@field count integer|mote.Buffer|nil How many to sort; a uint buffer gives its first value.
---@field bits integer? Compares only this many low bits of uint keys, in proportionally less time.

---Sorts a buffer in place, and moves `values` with it. Equal keys keep their order.
---@param keys mote.Buffer of uint, int or float
---@param values mote.Buffer? of uint, int or float, as long as `keys`; may be left out
---@param options mote.SortOptions?
function mote.sort(keys, values, options) end

---Sets each sum to the total of the values before its place, so that the last is that of them all.
---@param values mote.Buffer of uint
---@param sums mote.Buffer of uint, one longer than `values`
function mote.scan(values, sums) end
