-- Labels: text and images that are anchored in the world and measured in pixels. The GPU projects
-- the anchor, because the frame's camera is not known until `mote.draw` has returned.

local check = require "mote.check"
local common = require "mote.scene.common"
local matrix = require "mote.model.matrix"

---@class mote.LabelOptions
---@field position mote.VectorLike? Its anchor, under the current transform; the origin by default.
---@field text string|number|nil Give this, or `image`, or neither for a plain rectangle.
---@field image mote.Texture? Give this or `text`.
---@field region mote.VectorLike? The part of the image: u0, v0, u1, v1.
---@field size number|mote.VectorLike|nil In pixels: an em (16), or a width and perhaps a height.
---@field offset mote.VectorLike? Pixels to the right and down from the anchor.
---@field pivot mote.VectorLike? The point of it that is put there, from 0, 0 at its top left.
---@field color mote.ColorLike? Tints it; the fill by default.
---@field order integer? Higher ones cover lower ones, and ties go in call order; 0 by default.
---@field font mote.Font? For text.
---@field outline_color mote.ColorLike? A border round the letters of a text.
---@field depth_test boolean? True puts it in the scene, where nearer things hide it.

local MOST_ORDER = 100000
local OUTLINE_EMS = 0.09
local MIDDLE, ZERO, WHOLE = { 0.5, 0.5 }, { 0, 0, 0 }, { 0, 0, 1, 1 }
local NO_OUTLINE = { 0, 0, 0, 0 }

local check_pair = common.vector(2)

local OPTIONS = {
  position = common.point,
  text = function(value, name)
    return type(value) == "number" and tostring(value) or check.string(value, name)
  end,
  image = common.texture,
  region = common.vector(4),
  size = function(value, name)
    if type(value) ~= "table" then return common.not_negative(value, name) end
    for _, side in ipairs(check_pair(value, name)) do check.not_negative(side, name) end
    return value
  end,
  offset = check_pair,
  pivot = check_pair,
  color = common.color,
  order = check.whole(-MOST_ORDER, MOST_ORDER),
  font = check.object "font",
  outline_color = common.color,
  depth_test = check.boolean,
}

local square = mote.plane(1)
local image_material = mote.material {
  unlit = true, blend = "alpha", cull = "none", fog = false,
  vertex = '#include "scene/label_image.glsl"',
}
local text_material = image_material:copy {
  vertex = '#include "scene/label_glyph.glsl"',
  surface = '#include "scene/label_ink.glsl"',
}

local function check_label(options)
  local label = check.options(check.table(options, "options"), OPTIONS)
  if label.text and label.image then check.fail "a label has text or an image, not both" end
  if label.region and not label.image then check.fail "'region' is for a label with an image" end
  if (label.font or label.outline_color) and not label.text then
    check.fail("'%s' is for a label with text", label.font and "font" or "outline_color")
  end
  if not (label.text or label.image or label.size) then
    check.fail "a label needs text, an image, or the size of a rectangle"
  end
  if label.text and label.size then check.positive(label.size, "the size of a text") end
  return label
end

local function image_size(label)
  if type(label.size) == "table" then return label.size[1], label.size[2] end
  if not label.image then return label.size, label.size end
  local u0, v0, u1, v1 = table.unpack(label.region or WHOLE)
  local columns, rows = label.image:size()
  columns, rows = columns * math.abs(u1 - u0), rows * math.abs(v1 - v0)
  local width = label.size or columns
  return width, columns > 0 and width * rows / columns or 0
end

local layouts = setmetatable({}, { __mode = "k" })

-- In ems. A name is the same from frame to frame, so it is kept until the collector wants it.
local function layout_of(font, text)
  layouts[font] = layouts[font] or setmetatable({}, { __mode = "v" })
  local layout = layouts[font][text] or font:layout(text, { size = 1, align = "center" })
  layouts[font][text] = layout
  return layout
end

local function corner_of(label, width, height)
  local offset, pivot = label.offset or ZERO, label.pivot or MIDDLE
  return offset[1] - pivot[1] * width, offset[2] - pivot[2] * height
end

-- On the screen, every label goes beneath what the script draws there.
local function bias_of(label)
  return (label.order or 0) - (label.depth_test and 0 or 2 * MOST_ORDER)
end

-- Until `g:pop`, draws are placed as shaders/scene/label.glsl reads them.
local function place(g, label, width, height, left, top, spare)
  local x, y, z = table.unpack(label.position or ZERO)
  x, y, z = matrix.apply(g:get_transform(), x, y, z, 1)
  local placement = { width, 0, 0, 0, left, spare, top, 0, 0, 0, height, 0, x, y, z, 1 }
  g:push()
  g:screen(not label.depth_test)
  g:transform(placement)
  if label.color then g:fill(label.color) end
end

local function draw_image(g, label)
  local width, height = image_size(label)
  local left, top = corner_of(label, width, height)
  image_material:set { texture = label.image or false, bias = bias_of(label) }
  place(g, label, width, height, (left + 0.5) // 1, (top + 0.5) // 1, 0)
  g:material(image_material)
  g:draw(square, label.region or WHOLE)
  g:pop()
  image_material:set { texture = false } -- or it would keep the texture from the collector
  return width, height
end

local inked_atlas, inked_style

-- Most labels are in the style of the one before, and setting a material takes a while.
local function set_ink(atlas, outline, bias)
  local style = string.pack("ddddd", bias, table.unpack(outline))
  if atlas == inked_atlas and style == inked_style then return end
  text_material:set { bias = bias, uniforms = { atlas = atlas, outline = outline } }
  inked_atlas, inked_style = atlas, style
end

local function draw_text(g, label)
  local font, size = label.font or mote.font(), label.size or 16
  local layout = layout_of(font, label.text)
  local width, height, baseline = layout.width * size, layout.height * size, layout.baseline * size
  local left, top = corner_of(label, width, height)
  top = (top + baseline + 0.5) // 1 - baseline -- letters stand on a pixel's edge
  set_ink(font:atlas(), label.outline_color or NO_OUTLINE, bias_of(label))
  -- Every outline comes first, so that none covers the letter beside it.
  for is_outline = label.outline_color and 1 or 0, 0, -1 do
    place(g, label, size, size, left + width / 2, top, is_outline * OUTLINE_EMS)
    g:material(text_material)
    for _, quad in ipairs(layout.quads) do
      local u0, v0, u1, v1 = table.unpack(quad.region)
      g:draw(square, quad.x, quad.y, u0 << 10 | u1 - u0, v0 << 10 | v1 - v0)
    end
    g:pop()
  end
  return width, height
end

return function(g, options)
  local was_on_screen = common.check_g(g, "self (call methods with ':')"):is_screen()
  local label = check_label(options)
  local width, height = (label.text and draw_text or draw_image)(g, label)
  g:push()
  g:screen(was_on_screen)
  g:pop()
  return width, height
end
