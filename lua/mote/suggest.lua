-- Finds the right name that is nearest to a wrong one. src/base/suggest.c is its twin.

local suggest = {}

local COMPARED_LENGTH = 48

-- Edit distance without regard to case, in which swapping two neighbours is one edit.
local function edit_distance(wrong, name)
  local a = { wrong:lower():byte(1, COMPARED_LENGTH) }
  local b = { name:lower():byte(1, COMPARED_LENGTH) }
  local cost = {}
  for i = 0, #a do
    local row, above = { [0] = i }, cost[i - 1]
    for j = 1, #b do
      row[j] = i == 0 and j
        or math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i] == b[j] and 0 or 1))
      if i > 1 and j > 1 and a[i] == b[j - 1] and a[i - 1] == b[j] then
        row[j] = math.min(row[j], cost[i - 2][j - 2] + 1)
      end
    end
    cost[i] = row
  end
  return cost[#a][#b]
end

---The name that is nearest to `wrong`; of equally near ones, the first in the alphabet.
---@param wrong string
---@param names string[]
---@return string? nearest nil when there are no names
function suggest.nearest(wrong, names)
  local nearest, least = nil, math.huge
  for _, name in ipairs(names) do
    local distance = edit_distance(wrong, name)
    -- An abbreviation is as near as a slip of two letters, however much it leaves out.
    if #wrong >= 3 and name:sub(1, #wrong) == wrong then distance = math.min(distance, 2) end
    if distance < least or (distance == least and name < nearest) then
      nearest, least = name, distance
    end
  end
  return nearest
end

---The message "unknown <what> 'wrong'; did you mean 'nearest'?".
---@param what string
---@param wrong string
---@param names string[]
---@return string
function suggest.message(what, wrong, names)
  local nearest = suggest.nearest(wrong, names)
  local advice = nearest and ("did you mean '%s'?"):format(nearest) or "there are none"
  return ("unknown %s '%s'; %s"):format(what, wrong, advice)
end

return suggest
