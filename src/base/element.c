#include "base/element.h"

#include <math.h>

const char *const element_type_names[] = {"float", "vec2", "vec3", "vec4", "int", "uint", NULL};

bool word_from_number(Word *word, ElementType type, double number) {
  if (element_is_float(type)) {
    word->f = (float)number;
    return true;
  }
  double least = type == ELEMENT_INT ? INT32_MIN : 0;
  double most = type == ELEMENT_INT ? (double)INT32_MAX : (double)UINT32_MAX;
  if (number != floor(number) || number < least || number > most) return false;
  word->u = (uint32_t)(int64_t)number;
  return true;
}

double word_to_number(Word word, ElementType type) {
  if (element_is_float(type)) return word.f;
  return type == ELEMENT_INT ? (double)word.i : (double)word.u;
}
