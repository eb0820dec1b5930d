// g:sprites, and its options.
#include "script/fields.h"
#include "script/objects.h"

#include <string.h>

typedef struct SpriteOptions {
  SpriteStyle style;
  LookValues values;
  bool lit;
} SpriteOptions;

#define STYLE(member) offsetof(SpriteOptions, style.member)
#define VALUE(member) offsetof(SpriteOptions, values.member)

static const Field fields[] = {{"size", FIELD_NOT_NEGATIVE, STYLE(size)},
                               {"units", FIELD_CHOICE, STYLE(units), sprite_unit_names},
                               {"shape", FIELD_CHOICE, STYLE(shape), sprite_shape_names},
                               {"billboard", FIELD_CHOICE, STYLE(billboard), billboard_names},
                               {"attenuation", FIELD_NOT_NEGATIVE, STYLE(attenuation)},
                               {"stretch", FIELD_NOT_NEGATIVE, STYLE(stretch)},
                               {"soft", FIELD_NOT_NEGATIVE, VALUE(soft)},
                               {"cutoff", FIELD_NOT_NEGATIVE, VALUE(cutoff)},
                               {"bias", FIELD_FINITE, VALUE(bias)},
                               {"sort", FIELD_BOOLEAN, VALUE(sort)},
                               {"depth_test", FIELD_BOOLEAN, VALUE(depth_test)},
                               {"fog", FIELD_BOOLEAN, VALUE(fog)},
                               {"lit", FIELD_BOOLEAN, offsetof(SpriteOptions, lit)},
                               {"depth_write"},
                               {"blend"},
                               {"texture"},
                               {"flipbook"},
                               {"material"},
                               {0}};

static Flipbook check_flipbook(lua_State *L, int index) {
  static const Field parts[] = {{"columns", FIELD_COUNT, offsetof(Flipbook, columns)},
                                {"rows", FIELD_COUNT, offsetof(Flipbook, rows)},
                                {"frames", FIELD_COUNT, offsetof(Flipbook, frames)},
                                {"fps", FIELD_NOT_NEGATIVE, offsetof(Flipbook, fps)},
                                {0}};
  enum { MOST_CELLS = 1 << 20 };
  Flipbook book = {.columns = 1, .rows = 1};
  check_table(L, index, "flipbook");
  fields_read(L, index, parts, &book);
  uint64_t cells = (uint64_t)book.columns * book.rows;
  if (cells > MOST_CELLS) script_fail(L, "a flipbook has at most %d cells", MOST_CELLS);
  if (book.frames > cells)
    script_fail(L, "%u frames do not fit in a flipbook of %u by %u", book.frames, book.columns,
                book.rows);
  if (book.frames == 0) book.frames = (uint32_t)cells;
  return book;
}

// The current material is for meshes, and lends sprites only its colour.
static Look *starting_look(lua_State *L, int options, const Look *current) {
  int given = push_field(L, options, "material");
  const Material *material = given ? handle_check(L, given, &material_type, "material") : NULL;
  if (material && material->look->vertex)
    script_fail(L, "the material of sprites cannot have a vertex function");
  Look *look = look_in_scope(L, material ? material->look : NULL);
  if (!material) {
    memcpy(look->values.albedo, current->values.albedo, sizeof look->values.albedo);
    look->values.alpha = current->values.alpha;
    look->colors = object_retain(current->colors);
  }
  if (look->values.blend == BLEND_AUTO) look->values.blend = BLEND_ALPHA;
  look->values.cull = CULL_NONE;
  return look;
}

int graphics_sprites(lua_State *L) {
  enum { OPTIONS = 3 };
  CommandList *list = graphics_self(L);
  SetDraw set = {handle_check(L, 2, &particles_type, "the particles")};
  default_to_table(L, OPTIONS, "the options");
  Look *look = starting_look(L, OPTIONS, commands_look(list));
  read_blend_option(L, OPTIONS, look);
  read_texture_option(L, OPTIONS, look);
  read_depth_write_option(L, OPTIONS, look);

  SpriteStyle usual = {.size = 1, .stretch = 0.1F};
  usual.shape = look->texture ? SHAPE_SQUARE : SHAPE_DISC;
  SpriteOptions options = {usual, look->values};
  fields_read(L, OPTIONS, fields, &options);
  int flipbook = push_field(L, OPTIONS, "flipbook");
  if (flipbook) options.style.flipbook = check_flipbook(L, flipbook);
  look->values = options.values;
  look->values.unlit = !options.lit;
  set.style = options.style;
  set.origin = script_origin(L);
  Error error;
  require_success(L, look_seal(look, &error) && commands_set(list, NULL, look, set, &error),
                  &error);
  return 0;
}
