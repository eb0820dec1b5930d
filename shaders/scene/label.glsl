// Places a label, whose square lies in the xz plane. Its transform is no true one: the x and z
// axes are its width and height in pixels, the y axis its top left corner in pixels from the anchor
// with a number to spare between, and the translation the anchor, in the world.

// `within` is from its corner, in its own width and height.
void place_label(inout Vertex v, vec2 within) {
  vec2 pixels = v.transform[1].xz + within * vec2(v.transform[0].x, v.transform[2].z);
  vec4 anchor = camera.world_view_projection * v.transform[3];
  bool is_seen = anchor.z >= 0.0 && anchor.z < anchor.w;

  // The anchor goes to a corner of a texel, which keeps images sharp.
  vec2 texel = floor((anchor.xy / anchor.w + 1.0) * 0.5 * camera.size + 0.5);
  texel += pixels * vec2(1.0, -1.0) * camera.pixel_scale;

  // Then back into the space of this pass, as deep as the anchor is if that is the world.
  bool on_screen = camera.view_projection != camera.world_view_projection;
  float depth = on_screen ? 0.0 : view_depth(v.transform[3].xyz);
  vec3 middle = camera.position + depth * camera.forward;
  vec2 aside = (texel - 0.5 * camera.size) * mote_texel_length(middle);
  v.position = is_seen ? middle + vec3(aside, 0.0) * mat3(camera.view) : vec3(0.0);
  v.transform = mat4(1.0);
}
