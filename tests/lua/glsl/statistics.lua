-- Sums over samples, for the tests of random numbers and noise.

local statistics = {}

function statistics.map(list, measure)
  local results = {}
  for i, value in ipairs(list) do results[i] = measure(value) end
  return results
end

function statistics.mean(list, measure)
  local sum = 0
  for _, value in ipairs(list) do sum = sum + (measure and measure(value) or value) end
  return sum / #list
end

function statistics.share(list, holds)
  return statistics.mean(list, function(value) return holds(value) and 1 or 0 end)
end

return statistics
