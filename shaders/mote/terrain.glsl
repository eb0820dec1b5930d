// The ground, in a kernel or a material that is given terrain:uniforms(). A place is an x and a z.
// lua/mote/world/heightfield.lua is its twin.
uniform sampler2D terrain_heights;
uniform vec2 terrain_size;

// The height of the triangle over a place, then its slopes along x and z.
vec3 mote_terrain_plane(vec2 place) {
  vec2 cells = vec2(textureSize(terrain_heights, 0) - 1);
  vec2 along = clamp(place / terrain_size + 0.5, 0.0, 1.0) * cells;
  ivec2 cell = ivec2(min(along, cells - 1.0));
  vec2 part = along - vec2(cell);
  bool x_leads = part.x >= part.y;
  float first = texelFetch(terrain_heights, cell, 0).x;
  float between = texelFetch(terrain_heights, cell + ivec2(x_leads, !x_leads), 0).x;
  float last = texelFetch(terrain_heights, cell + 1, 0).x;
  vec2 steps = vec2(between - first, last - between);
  vec2 rises = x_leads ? steps : steps.yx;
  return vec3(first + dot(part, rises), rises * cells / terrain_size);
}

// Beyond the edge, that of the edge.
float terrain_height(vec2 place) {
  return mote_terrain_plane(place).x;
}

vec3 terrain_normal(vec2 place) {
  vec3 plane = mote_terrain_plane(place);
  return normalize(vec3(-plane.y, 1.0, -plane.z));
}
