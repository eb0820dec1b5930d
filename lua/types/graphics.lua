---@meta
-- Drawing: the `g` that `mote.draw` is given.

---@class mote.Camera
---@field position mote.VectorLike? 0, 0, 10 by default.
---@field target mote.VectorLike? The origin by default.
---@field up mote.VectorLike? +y by default.
---@field fov number? The vertical field of view; pi / 3 by default.
---@field near number? 0.1 by default.
---@field far number? About 100,000 by default, or 20,000 with `ortho`.
---@field ortho number|false|nil A parallel view of this height.
---@field orbit boolean? Hands it to the mouse, until `position` changes.

---The ray through a place in a camera's picture.
---@param camera mote.Camera
---@param x number from the left
---@param y number from the top
---@param width number of the picture
---@param height number
---@return mote.vec3 origin
---@return mote.vec3 direction of length 1
function mote.camera_ray(camera, x, y, width, height) end

---The place of a point in a camera's picture.
---@param camera mote.Camera
---@param point mote.VectorLike
---@param width number of the picture
---@param height number
---@return number x
---@return number y
---@return number distance along the line of sight; negative behind the camera
function mote.camera_project(camera, point, width, height) end

---Records what a frame shows. It starts clean, and is of no use once its draw has returned.
---@class mote.Graphics
mote.Graphics = {}

---The colour that the frame is cleared to.
---@param color mote.ColorLike|number
---@param ... number green, blue and perhaps alpha, after red
function mote.Graphics:background(color, ...) end

---The camera. The last one serves the whole frame.
---@param camera mote.Camera
function mote.Graphics:camera(camera) end

---The camera so far, with every field.
---@param into table? a table to fill, in place of a new one
---@return mote.Camera
function mote.Graphics:get_camera(into) end

---@class mote.Light
---@field direction mote.VectorLike? Where the light travels. Give this or `position`.
---@field position mote.VectorLike? Of a point light, which falls with the square of distance.
---@field color mote.ColorLike? White by default.
---@field intensity number? At 1, the default, white that faces it (from 1 away) is white.
---@field rim number? How strongly it lights the outlines of things; 0 by default.
---@field shadows boolean|mote.Shadows|nil For one light in a frame, which has a direction.

---Shadows fall within a square, as the light sees it, and fade at its edges.
---@class mote.Shadows
---@field center mote.VectorLike? The camera's target by default.
---@field radius number? Half its side; by default, a little more than the camera sees at its target.
---@field resolution integer? Texels along a side; 2048 by default. Fewer are softer and quicker.

---Adds a light, in world space, for the whole frame. With none, there is one at the camera.
---@param light mote.Light
function mote.Graphics:light(light) end

---The light that comes from everywhere; a dim grey by default.
---@param color mote.ColorLike|number
---@param ... number green and blue, after red
function mote.Graphics:ambient(color, ...) end

---The ambient light of materials with `character = true`; that of `g:ambient` by default.
---@param color mote.ColorLike|number
---@param ... number green and blue, after red
function mote.Graphics:character_ambient(color, ...) end

---@class mote.Fog
---@field color mote.ColorLike? The background so far, by default.
---@field near number? The distance up to which it hides `least`; 0 by default.
---@field far number? The distance from which it hides `most`; 100 by default.
---@field least number? A share, from 0, the default, to 1.
---@field most number? 1 by default.

---Fog that thickens evenly with distance, for the whole frame.
---@param fog mote.Fog|false|nil false for none
function mote.Graphics:fog(fog) end

---@class mote.HeightFog
---@field color mote.ColorLike? The background so far, by default.
---@field height number? Where it has its `density`; 0 by default.
---@field density number? A distance d through it there leaves exp(-density d) of a thing; 0.1 by default.
---@field falloff number? The rise over which it thins by a factor of e; 1 by default.

---Fog that lies low and thins upward, for the whole frame.
---@param fog mote.HeightFog|false|nil false for none
function mote.Graphics:height_fog(fog) end

---From here on, draws are in pixels from the top left: unlit, in order, and over the scene and its
---post effects. It resets the transform.
---@param wanted boolean? false goes back to the world
function mote.Graphics:screen(wanted) end

---Whether `g:screen()` has been called.
---@return boolean
function mote.Graphics:is_screen() end

---The size of what is being drawn to, in the pixels of `g:screen()`.
---@return number width
---@return number height
function mote.Graphics:size() end

---Saves the transform, fill and material.
function mote.Graphics:push() end

---Restores what the matching `push` saved.
function mote.Graphics:pop() end

---Moves what follows.
---@param x number|mote.VectorLike
---@param y number?
---@param z number? 0 by default
function mote.Graphics:translate(x, y, z) end

---Turns what follows, by an angle about an axis (z by default) or by a quaternion.
---@param angle number|mote.VectorLike
---@param x number|mote.VectorLike|nil
---@param y number?
---@param z number?
function mote.Graphics:rotate(angle, x, y, z) end

---Scales what follows, evenly or along each axis.
---@param x number|mote.VectorLike
---@param y number?
---@param z number? 1 if only x and y are given
function mote.Graphics:scale(x, y, z) end

---Applies an affine matrix to what follows.
---@param matrix number[] 16 numbers, column by column
function mote.Graphics:transform(matrix) end

---The transform so far.
---@return number[] matrix 16 numbers, column by column
function mote.Graphics:get_transform() end

---The colour of what follows, or a buffer with one for each particle.
---@param color mote.ColorLike|mote.Buffer|number
---@param ... number green, blue and perhaps alpha, after red
function mote.Graphics:fill(color, ...) end

---The material of what follows.
---@param material mote.Material? nil for the default, which is lit and white
function mote.Graphics:material(material) end

---Draws one mesh. Draws of equal geometry and material become one instanced draw.
---@param geometry mote.Geometry
---@param ... number|mote.VectorLike up to four numbers, which a material's GLSL reads as `data`
function mote.Graphics:draw(geometry, ...) end

---Draws a mesh at each live particle, with its `rotation`, `scale` and `size`.
---@param particles mote.Particles
---@param geometry mote.Geometry
function mote.Graphics:particles(particles, geometry) end

---Frames run along the rows of the particle's `region`. A float attribute `frame` picks one.
---@class mote.Flipbook
---@field columns integer? 1 by default.
---@field rows integer? 1 by default.
---@field frames integer? Every cell by default.
---@field fps number? Loops at this rate by `age`, or by the clock. Without it, it plays once over `lifetime`.

---@class mote.SpriteOptions
---@field size number? Times the particle's `size` and `scale`, across; 1 by default.
---@field units "world"|"pixels"|nil World by default.
---@field attenuation number? A size in pixels is divided by `1 + attenuation * distance`.
---@field shape "disc"|"square"|"glow"|nil A disc by default, or a square with a texture.
---@field texture mote.Texture? Of which each shows its `region`.
---@field flipbook mote.Flipbook? Animates the texture.
---@field billboard "camera"|"y"|"fixed"|"velocity"|nil Faces the camera (the default), turns about y only, lies in the xy plane of its `rotation`, or points along `velocity`.
---@field stretch number? The seconds of travel that `velocity` adds to its length; 0.1 by default.
---@field blend mote.BlendName|mote.BlendEquation|nil Alpha by default.
---@field lit boolean? Lights each as a ball.
---@field soft number? As in a material.
---@field cutoff number? As in a material.
---@field sort boolean? As in a material.
---@field fog boolean? As in a material.
---@field bias number? As in a material.
---@field depth_test boolean? As in a material.
---@field depth_write boolean|"auto"|nil As in a material.
---@field material mote.Material? For a surface function. Without it, the current material lends only its albedo and alpha.

---Draws a quad at each live particle, with its `size`, `scale`, `angle` and `region`.
---@param particles mote.Particles
---@param options mote.SpriteOptions?
function mote.Graphics:sprites(particles, options) end

---Calls `effect` when the world has been rendered, before what `g:screen()` draws. It may change
---the scene's texture, or return another to take its place.
---@param effect fun(scene: mote.Texture, target: mote.Target): mote.Texture?
function mote.Graphics:post(effect) end

---What has been recorded: tables whose `kind` is "background", "camera", "ambient" and each "light",
---then each "draw", "particles" and "sprites" in order.
---@return table[]
function mote.Graphics:commands() end
