-- Writes small glTF files from tables.

local gltf = {}

local function json(value)
  if type(value) == "string" then return '"' .. value .. '"' end
  if type(value) ~= "table" then return tostring(value) end
  local items = {}
  for key, item in pairs(value) do
    items[#items + 1] = (value[1] == nil and json(key) .. ":" or "") .. json(item)
  end
  if value[1] ~= nil then return "[" .. table.concat(items, ",") .. "]" end
  table.sort(items)
  return "{" .. table.concat(items, ",") .. "}"
end

local WIDTHS = { SCALAR = 1, VEC2 = 2, VEC3 = 3, VEC4 = 4, MAT4 = 16 }

local function padded(bytes, filler)
  return bytes .. filler:rep(-#bytes % 4)
end

local File = {}
File.__index = File

function gltf.new()
  return setmetatable({ bytes = "", views = {}, accessors = {} }, File)
end

---Gives the index of a buffer view of these bytes.
function File:view(bytes)
  table.insert(self.views, { buffer = 0, byteOffset = #self.bytes, byteLength = #bytes })
  self.bytes = padded(self.bytes .. bytes, "\0")
  return #self.views - 1
end

---Gives the index of an accessor of floats, or of bytes.
function File:data(kind, numbers, as_bytes)
  table.insert(self.accessors, {
    bufferView = self:view((as_bytes and "B" or "f"):rep(#numbers):pack(table.unpack(numbers))),
    componentType = as_bytes and 5121 or 5126,
    count = #numbers // WIDTHS[kind],
    type = kind,
  })
  return #self.accessors - 1
end

---The text of a .gltf whose scene is the first node, and whose data is in the file at `uri`.
function File:text(document, uri)
  document.asset, document.scene, document.scenes = { version = "2.0" }, 0, { { nodes = { 0 } } }
  document.bufferViews, document.accessors = self.views, self.accessors
  document.buffers = { { byteLength = #self.bytes, uri = uri } }
  return json(document)
end

---The bytes of a .glb.
function File:binary(document)
  local text = padded(self:text(document), " ")
  local chunks = ("<I4"):pack(#text) .. "JSON" .. text
    .. ("<I4"):pack(#self.bytes) .. "BIN\0" .. self.bytes
  return "glTF" .. ("<I4I4"):pack(2, 12 + #chunks) .. chunks
end

return gltf
