// Metallic-roughness shading: Lambert, with a GGX highlight. Lights are scaled by pi, so that one
// of intensity 1 makes a white surface that faces it white.
#include "render/view.glsl"

// The GGX distribution times Hammon's approximation of height-correlated visibility.
float mote_highlight(float alpha, float n_dot_h, float n_dot_l, float n_dot_v) {
  float alpha2 = alpha * alpha;
  float spread = n_dot_h * n_dot_h * (alpha2 - 1.0) + 1.0;
  float shadowing = mix(2.0 * n_dot_l * n_dot_v, n_dot_l + n_dot_v, alpha);
  return 0.5 * alpha2 / (spread * spread * shadowing);
}

// Light that wraps round an outline, on the side of the lamp and most when that is behind.
float mote_rim(vec3 normal, vec3 towards, float n_dot_v) {
  float edge = 1.0 - n_dot_v;
  return edge * edge * edge * clamp(0.5 + 0.5 * dot(normal, towards), 0.0, 1.0);
}

// Colours are linear, and `normal` has unit length. `unshadowed` is for the light with shadows.
vec3 mote_light(vec3 position, vec3 normal, vec3 albedo, float roughness, float metallic,
                vec3 shine, float unshadowed) {
  vec3 eye = mote_towards_eye(position);
  vec3 diffuse = albedo * (1.0 - metallic);
  vec3 reflectance = mix(vec3(0.04), albedo, metallic);
  float alpha = max(roughness * roughness, 0.002);
  float n_dot_v = max(dot(normal, eye), 1e-4);

#ifdef MOTE_CHARACTER
  vec3 sum = albedo * mote_character_ambient.rgb;
#else
  vec3 sum = albedo * mote_ambient;
#endif
  uint i = 0u;
  do { // there is always a light, and a test at the top would cost a software driver one more round
    vec4 place = mote_lights[i].place;
    vec3 offset = place.xyz - position * place.w;
    float falloff = 1.0 / max(dot(offset, offset), 1e-4);
    vec3 towards = offset * sqrt(falloff);
    vec3 halfway = towards + eye;
    halfway *= inversesqrt(max(dot(halfway, halfway), 1e-8));

    float n_dot_l = max(dot(normal, towards), 0.0);
    float n_dot_h = clamp(dot(normal, halfway), 0.0, 1.0);
    float grazing = 1.0 - clamp(dot(eye, halfway), 0.0, 1.0);
    float grazing2 = grazing * grazing;
    vec3 fresnel = mix(reflectance, vec3(1.0), grazing2 * grazing2 * grazing);
    vec3 specular = fresnel * mote_highlight(alpha, n_dot_h, n_dot_l, n_dot_v);
#ifdef MOTE_SHADOWS
    if (i == mote_shadow.light) falloff *= unshadowed;
#endif
    sum += (diffuse + specular * shine) * mote_lights[i].color * (n_dot_l * falloff);
#ifdef MOTE_RIM
    // A surface that faces away is in its own shadow, which must not put its rim out.
    float reached = mix(1.0 / max(dot(offset, offset), 1e-4), falloff, min(4.0 * n_dot_l, 1.0));
    sum += mote_lights[i].color * (mote_lights[i].rim * reached * mote_rim(normal, towards, n_dot_v));
#endif
  } while (++i < mote_light_count);
  return sum;
}
