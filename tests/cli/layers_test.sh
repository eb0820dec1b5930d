#!/usr/bin/env bash
# The source keeps its layers, and the check that says so notices each kind of breach.
set -euo pipefail

tools/check_layers src

tree=$(mktemp -d)
trap 'rm -rf "$tree"' EXIT
mkdir "$tree"/{base,gpu,asset,sim,script,app}
echo '#include <lua.h>' >"$tree/script/binding.h"
printf '#include <epoxy/gl.h>\n#include "base/text.h"\nglFinish();\n' >"$tree/gpu/gl.h"
printf '#include "gpu/buffer.h"\nglm_vec3_zero(v); // before glFinish()\n' >"$tree/sim/fine.c"
tools/check_layers "$tree"

refuses() {
  local file=$1 line=$2 reason=$3 report
  echo "$line" >"$tree/$file"
  if report=$(tools/check_layers "$tree") || [[ $report != *"$file:1:"*"$reason"* ]]; then
    echo "'$line' in $file was not refused with '$reason': $report"
    exit 1
  fi
  rm "$tree/$file"
}

refuses base/x.c '#include "gpu/buffer.h"' "layers below"
refuses base/x.c '#include <gpu/buffer.h>' "layers below"
refuses sim/x.h '#include "../render/draw.h"' "layers below"
refuses sim/x.h '#include "base/../render/draw.h"' "layers below"
refuses asset/x.c '#include "gpu/buffer.h"' "no GPU"
refuses app/x.c '#include <lauxlib.h>' "sees Lua"
refuses main.c '  lua_close(state);' "sees Lua"
refuses app/x.c '#include "script/binding.h"' "private to script/"
refuses sim/x.c '#include "gpu/gl.h"' "private to gpu/"
refuses sim/x.c '#include <epoxy/gl.h>' "calls OpenGL"
refuses script/x.c '  if (done) glFinish();' "calls OpenGL"
refuses gpu/x.c 'const char *text = "void main() {}";' "shader text"
