-- Each particle has a `rotation` (a quaternion) and a `scale` (a vec3). With them, one sphere
-- becomes every petal of a dahlia.

mote.window { title = "oriented", samples = 4 }

local petals = mote.keep("petals", function()
  return mote.particles {
    capacity = 610,
    attributes = { "position", "rotation", "scale", "color" },
  }
end)

local bloom = mote.kernel [[
  #include "mote/color.glsl"
  #include "mote/quat.glsl"

  const float GOLDEN_ANGLE = 2.399963;

  void update(inout Particle p) {
    float outward = sqrt((p.index + 0.5) / particle_count); // 0 at the heart, 1 at the rim
    float ripple = 0.06 * sin(7.0 * outward - 1.5 * clock.time);

    // A petal lies along z. Raise it, then swing it round to its place.
    vec4 raise = quat_axis_angle(vec3(-1, 0, 0), mix(1.75, -0.1, outward) + ripple);
    vec4 swing = quat_axis_angle(vec3(0, 1, 0), p.index * GOLDEN_ANGLE + 0.08 * clock.time);
    p.rotation = quat_multiply(swing, raise);
    p.scale = vec3(0.36, 0.08, 1.15) * (0.22 + outward);

    vec3 root = vec3(0, 2.2 * cos(1.6 * outward), 3.6 * outward);
    p.position = quat_rotate(swing, root) + quat_rotate(p.rotation, vec3(0, 0, 0.7 * p.scale.z));
    p.color.rgb = gradient_dusk(1.12 - 0.8 * outward);
  }
]]

local petal = mote.sphere(1, 16, 10)
local satin = mote.material { roughness = 0.55 }

function mote.update()
  petals:apply(bloom)
end

function mote.draw(g)
  g:background "#07161a"
  g:camera { position = { 0, 14.5, 9.5 }, target = { 0, 0.3, 0.5 }, fov = 0.72, orbit = true }
  g:ambient "#66405e"
  g:light { position = { -1, 8, 1 }, color = "#fff0dc", intensity = 36 }
  g:light { direction = { -1, -0.3, -0.6 }, color = "#ffb0c8", intensity = 0.5 }
  g:material(satin)
  g:particles(petals, petal)
end
