// The plain way to draw particles, for mote to be measured against: one instanced draw of
// everything, in direct OpenGL. It takes only its context, shapes and files from mote.
#pragma once

#include "base/text.h"

#include <epoxy/gl.h>
#include <stdint.h>

// A scene file starts with this, as cloud.lua writes it. Then come `count` positions and colours
// and, if `oriented`, as many rotations and scales.
typedef struct Scene {
  uint32_t width, height, count, oriented;
  uint32_t segments, rings; // of a sphere; 0 for a box
  uint32_t sprites;         // whether they are additive squares, sized in pixels
  float size;               // of one particle, across
  float turn;               // of the cloud about y, each frame
  float ortho;              // the height of the view, or 0 for perspective
  float eye[3], eye_step[3];
  float lights[3][3]; // the way to the red, the green and the blue one
} Scene;

// From NAME.vert and NAME.frag beside this file. 0 on failure.
GLuint program_load(const char *name, const char *defines, Error *error);

typedef struct Drawing {
  GLuint program;
  GLsizei index_count; // 0 for sprites
} Drawing;

// Leaves all the state that drawing_draw needs bound.
bool drawing_prepare(Drawing *drawing, const Scene *scene, const Text *file, Error *error);
// The particles as they are after one turn and one step of the eye.
void drawing_draw(const Drawing *drawing, const Scene *scene);
