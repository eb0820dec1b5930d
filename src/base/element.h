// The types that a buffer or an attribute can hold. Every component is 4 bytes, tightly packed.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef enum ElementType {
  ELEMENT_FLOAT,
  ELEMENT_VEC2,
  ELEMENT_VEC3,
  ELEMENT_VEC4,
  ELEMENT_INT,
  ELEMENT_UINT,
} ElementType;

typedef union Word {
  float f;
  int32_t i;
  uint32_t u;
} Word;

typedef struct Element {
  Word words[4];
} Element;

extern const char *const element_type_names[]; // as in GLSL; ends in NULL

static inline bool element_is_float(ElementType type) {
  return type <= ELEMENT_VEC4;
}

static inline size_t element_components(ElementType type) {
  return element_is_float(type) ? (size_t)type + 1 : 1;
}

static inline size_t element_bytes(ElementType type) {
  return element_components(type) * sizeof(Word);
}

// Converts one component. False if an int or uint cannot hold `number` exactly.
bool word_from_number(Word *word, ElementType type, double number);
double word_to_number(Word word, ElementType type);
