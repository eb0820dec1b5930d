// Metallic-roughness shading under a red, a green and a blue light, with the material as constants.

layout(location = 1) uniform vec4 eye; // w is 0 for an orthographic view
layout(location = 2) uniform vec3 lights[3];

in vec3 surface_position, surface_normal;
flat in vec3 albedo;
out vec4 color;

const float ALPHA = 0.25, ALPHA2 = ALPHA * ALPHA, REFLECTANCE = 0.04, AMBIENT = 0.01;

void main() {
  vec3 normal = normalize(surface_normal);
  vec3 view = normalize(eye.xyz - eye.w * surface_position);
  float facing = max(dot(normal, view), 1e-4);
  color = vec4(AMBIENT * albedo, 1);
  for (int i = 0; i < 3; i++) {
    vec3 halfway = normalize(lights[i] + view);
    float lit = max(dot(normal, lights[i]), 0.0);
    float aligned = dot(normal, halfway);
    float spread = aligned * aligned * (ALPHA2 - 1.0) + 1.0;
    float visibility = 0.5 / mix(2.0 * lit * facing, lit + facing, ALPHA);
    float grazing = 1.0 - dot(view, halfway);
    float fresnel = mix(REFLECTANCE, 1.0, grazing * grazing * grazing * grazing * grazing);
    color[i] += lit * (albedo[i] + fresnel * visibility * ALPHA2 / (spread * spread));
  }
}
