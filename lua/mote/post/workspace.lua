-- The textures that the effects of one target work in. A target never changes its size, so they
-- last as long as it does, or until its effects stop asking for them.

---@class post.Workspace
---@field width integer Of the target, in texels.
---@field height integer
local Workspace = {}
Workspace.__index = Workspace

local by_target = setmetatable({}, { __mode = "k" })

---@param target mote.Target
---@return post.Workspace
function Workspace.of(target)
  if not by_target[target] then
    local width, height = target:size()
    local format = target:texture():format():find "32f" and "rgba32f" or "rgba16f"
    local fields = { width = width, height = height, format = format, textures = {}, used = {} }
    by_target[target] = setmetatable(fields, Workspace)
  end
  return by_target[target]
end

---The texture of this name, with what it last held.
---@param name string
---@param block integer? texels of the target to each of its own, along a side; 1 by default
---@param format mote.Format?
---@return mote.Texture
function Workspace:texture(name, block, format)
  block = block or 1
  self.used[name] = true
  self.textures[name] = self.textures[name]
    or mote.texture {
      size = { math.ceil(self.width / block), math.ceil(self.height / block) },
      format = format or self.format,
    }
  return self.textures[name]
end

---A full-size texture for a pass that reads `source` to write to.
---@param source mote.Texture
---@return mote.Texture
function Workspace:spare(source)
  return self:texture(source == self.textures.ping and "pong" or "ping")
end

---Frees what has not been asked for since the last sweep.
function Workspace:sweep()
  for name, texture in pairs(self.textures) do
    if not self.used[name] then
      texture:release()
      self.textures[name] = nil
    end
    self.used[name] = nil
  end
end

return Workspace
