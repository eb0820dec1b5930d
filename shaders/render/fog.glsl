// The air between the camera and a point.
#include "render/view.glsl"

// Its density falls exponentially with height, so the sum along a line has a closed form.
float mote_height_fog_amount(float eye_height, float height, float span) {
  vec2 levels = (vec2(eye_height, height) - mote_height_fog.height) / mote_height_fog.falloff;
  float rise = max(abs(levels.y - levels.x), 1e-3);
  float thickest = exp(min(-min(levels.x, levels.y), 40.0));
  return 1.0 - exp(-mote_height_fog.density * span * thickest * (1.0 - exp(-rise)) / rise);
}

// The light that the air adds, and the share of the point that it hides.
vec4 mote_fog_at(vec3 position) {
  vec4 fog = vec4(0.0);
#ifdef MOTE_FOG
  vec3 sight = mote_camera.orthographic != 0.0 ? mote_camera.forward * view_depth(position)
                                               : position - mote_camera.position;
#ifdef MOTE_SKY
  sight = 1e5 * normalize(position - mote_camera.position);
  position = mote_camera.position + sight;
#endif
  float span = length(sight);
#ifdef MOTE_DISTANCE_FOG
  float along = clamp((span - mote_fog.near) / (mote_fog.far - mote_fog.near), 0.0, 1.0);
  fog = vec4(mote_fog.color.rgb, 1.0) * mix(mote_fog.least, mote_fog.most, along);
#endif
#ifdef MOTE_HEIGHT_FOG
  fog = mix(fog, vec4(mote_height_fog.color.rgb, 1.0),
            mote_height_fog_amount(position.y - sight.y, position.y, span));
#endif
#endif
  return fog;
}

// `albedo_alpha` is what a premultiplied colour has been multiplied by.
void mote_apply_fog(vec3 position, float albedo_alpha, inout vec3 color, inout float coverage) {
  vec4 fog = mote_fog_at(position);
#if defined(MOTE_FOG_DIMS)
  color *= 1.0 - fog.a;
#elif defined(MOTE_FOG_THINS)
  coverage *= 1.0 - fog.a;
#elif defined(MOTE_PREMULTIPLIED)
  color = color * (1.0 - fog.a) + fog.rgb * clamp(albedo_alpha, 0.0, 1.0);
#elif defined(MOTE_FOG)
  color = color * (1.0 - fog.a) + fog.rgb;
#endif
}
