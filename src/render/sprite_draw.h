// What render/sprite.glsl needs, beyond the placement and the view.
#pragma once

#include "render/commands.h"

void sprite_define(const Command *command, Text *defines);
void sprite_bind(const Command *command, Program *program);
