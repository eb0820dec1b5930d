#include "asset/field_names.h"

#include <string.h>

enum { LONGEST_IDENTIFIER = 56 }; // leaves room for a number that makes it unique

const FieldGroup field_groups[] = {
    {"position",
     ELEMENT_VEC3,
     2,
     {"x posx positionx xpos xcoord points0 easting px",
      "y posy positiony ypos ycoord points1 northing py",
      "z posz positionz zpos zcoord points2 elevation pz"}},
    {"normal",
     ELEMENT_VEC3,
     3,
     {"nx normalx normals0", "ny normaly normals1", "nz normalz normals2"}},
    {"velocity", ELEMENT_VEC3, 2, {"vx velx velocityx", "vy vely velocityy", "vz velz velocityz"}},
    {"color",
     ELEMENT_VEC4,
     3,
     {"red r diffusered colorr colourr rf", "green g diffusegreen colorg colourg gf",
      "blue b diffuseblue colorb colourb bf", "alpha a diffusealpha colora coloura"}},
    {"uv", ELEMENT_VEC2, 2, {"textureu textures uvx", "texturev texturet uvy"}},
    {"uv", ELEMENT_VEC2, 2, {"u", "v"}, "w"},
    {"uv", ELEMENT_VEC2, 2, {"s", "t"}},
    {"rotation", ELEMENT_VEC4, 4, {"qx rotationx", "qy rotationy", "qz rotationz", "qw rotationw"}},
    {"scale", ELEMENT_VEC3, 3, {"scalex", "scaley", "scalez"}},
    {"scale", ELEMENT_VEC3, 3, {"scale", "scale", "scale"}},
    {"region", ELEMENT_VEC4, 4, {"regionx", "regiony", "regionz", "regionw"}},
    {"size", ELEMENT_FLOAT, 1, {"size"}},
    {"lifetime", ELEMENT_FLOAT, 1, {"lifetime"}},
    {"age", ELEMENT_FLOAT, 1, {"age"}},
    {"angle", ELEMENT_FLOAT, 1, {"angle"}},
    {"dead", ELEMENT_FLOAT, 1, {"dead"}},
    {0},
};

static char lower(char c) {
  return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

bool field_name_is(Span name, Span spelling) {
  for (const char *at = name.start; at < name.end && *at != '(' && *at != '['; at++) {
    if (strchr(" _.:-,", *at)) continue;
    if (span_is_empty(spelling) || lower(*at) != *spelling.start++) return false;
  }
  return span_is_empty(spelling);
}

bool field_name_among(Span name, const char *spellings) {
  for (Span rest = span_of(spellings); !span_is_empty(rest);)
    if (field_name_is(name, span_take_word(&rest))) return true;
  return false;
}

void field_name_to_identifier(const char *name, Text *identifier) {
  bool gap = false;
  for (; *name && identifier->length < LONGEST_IDENTIFIER; name++) {
    bool is_digit = *name >= '0' && *name <= '9';
    bool kept = is_digit || *name == '_' || (lower(*name) >= 'a' && lower(*name) <= 'z');
    if (kept && (identifier->length > 0 ? gap : is_digit)) text_append(identifier, "_", 1);
    if (kept) text_append(identifier, name, 1);
    gap = !kept;
  }
}
