-- Loads the library. Each module adds its names to `mote`, and may use those before it.

require "mote.vector"
require "mote.quat"
require "mote.color"
require "mote.kernels"
require "mote.textures"
require "mote.text"
require "mote.shapes2d"
require "mote.post"
require "mote.post.effect"
require "mote.model"
require "mote.sampling"
require "mote.fluid"
