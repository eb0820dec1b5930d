---A new table with the fields of all these. The last one wins.
---@param ... table
---@return table
return function(...)
  local all = {}
  for _, part in ipairs { ... } do
    for key, field in pairs(part) do all[key] = field end
  end
  return all
end
