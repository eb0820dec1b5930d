-- What a window draws over the picture, bottom first. Each is a runtime.Overlay.

return {
  (require "overlay.inspector"),
  (require "overlay.stats"),
  (require "overlay.tweaks"),
  (require "overlay.problem"),
  (require "overlay.help"),
  (require "overlay.status"),
}
