// The camera and lights of one pass. The twin of ViewBlock in src/render/view.h.
struct Camera {
  mat4 view, projection, view_projection;
  mat4 world_view_projection; // of the world's camera, after g:screen() too
  vec3 position;
  float orthographic; // 1 or 0
  vec3 forward;
  float pixel_scale; // texels to a pixel of g:screen()
  vec2 size;         // of the target, in texels
  float near, far;
};

struct MoteLight {
  vec4 place; // w = 1: a position. w = 0: the direction towards the light
  vec3 color; // linear, times its intensity
  float rim;
};

struct MoteFog {
  vec4 color;
  float near, far, least, most;
};

struct MoteHeightFog {
  vec4 color;
  float height, falloff, density;
};

struct MoteShadow {
  mat4 to_map; // from the world, to texels across and down, and the stored depth
  float texel, resolution;
  uint light;
};

layout(std140) uniform mote_view {
  Camera mote_camera;
  vec3 mote_ambient;
  uint mote_light_count;
  MoteFog mote_fog;
  MoteHeightFog mote_height_fog;
  vec4 mote_character_ambient;
  MoteShadow mote_shadow;
  MoteLight mote_lights[256];
};

Camera camera = mote_camera;

vec3 mote_towards_eye(vec3 position) {
  return mote_camera.orthographic != 0.0 ? -mote_camera.forward
                                         : normalize(mote_camera.position - position);
}

// How far a point in the world is from the camera, along its line of sight.
float view_depth(vec3 position) {
  return dot(position - mote_camera.position, mote_camera.forward);
}

// The length in the world that one texel of the target covers at a point.
float mote_texel_length(vec3 position) {
  float divisor = mote_camera.orthographic != 0.0 ? 1.0 : view_depth(position);
  return 2.0 * divisor / (mote_camera.projection[1][1] * mote_camera.size.y);
}
