// A material's specular and emissive textures, its lightmap and its glow. Colours are linear.
uniform vec3 mote_specular, mote_emissive;
uniform vec3 mote_glows; // plain, by the lightmap's colour, and by its alpha
uniform vec2 mote_lightmap_offset, mote_lightmap_scale;
uniform sampler2D mote_specular_texture, mote_emissive_texture, mote_lightmap;

vec3 mote_specular_at(vec2 uv) {
#ifdef MOTE_SPECULAR_TEXTURE
  return mote_specular * texture(mote_specular_texture, uv).rgb;
#else
  return mote_specular;
#endif
}

vec3 mote_emissive_at(vec2 uv) {
#ifdef MOTE_EMISSIVE_TEXTURE
  return mote_emissive * texture(mote_emissive_texture, uv).rgb;
#else
  return mote_emissive;
#endif
}

vec4 mote_lightmap_at(vec2 uv) {
#ifdef MOTE_HAS_UV2 // a sprite has only the one
  uv = mote_uv2;
#endif
#ifdef MOTE_LIGHTMAP
  return texture(mote_lightmap, uv * mote_lightmap_scale + mote_lightmap_offset);
#else
  return vec4(1.0);
#endif
}

vec3 mote_glow(vec3 albedo, vec4 baked) {
#ifdef MOTE_GLOW
  return albedo * (mote_glows.x + mote_glows.y * baked.rgb + mote_glows.z * baked.a);
#else
  return vec3(0.0);
#endif
}
