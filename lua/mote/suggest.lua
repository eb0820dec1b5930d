-- Finds the right name that is nearest to a wrong one. src/base/suggest.c is its twin.

local suggest = {}

local COMPARED_LENGTH, MOST_LISTED = 48, 64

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
---@return boolean is_near false if it is another word, and not a slip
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
  local spells_out = nearest and #nearest >= 3 and wrong:sub(1, #nearest) == nearest
  return nearest, spells_out or least <= 1 or (least == 2 and #wrong > 2) or least <= #wrong // 3
end

---"did you mean 'nearest'?", or if none is near, a list of them all.
---@param wrong string
---@param names string[]
---@return string
function suggest.choices(wrong, names)
  local nearest, is_near = suggest.nearest(wrong, names)
  if not nearest then return "there are none" end
  if is_near then return ("did you mean '%s'?"):format(nearest) end
  local listed = table.concat(names, ", ", 1, math.min(#names, MOST_LISTED))
  if #names > MOST_LISTED then listed = listed .. ", ..." end
  return ("the nearest is '%s', of: %s"):format(nearest, listed)
end

---The message "unknown <what> 'wrong'; ", and then those choices.
---@param what string
---@param wrong string
---@param names string[]
---@return string
function suggest.message(what, wrong, names)
  return ("unknown %s '%s'; %s"):format(what, wrong, suggest.choices(wrong, names))
end

return suggest
