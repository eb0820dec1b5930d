#!/usr/bin/env bash
# walk_test.sh MOTE [SEED [COUNT [PATTERN]]]: COUNT wrong calls for each parameter of each function
# whose name matches the Lua pattern. tests/walk/main.lua says how.
walk=$(realpath "$(dirname "$0")/../walk")
source "$(dirname "$0")/common.sh"

cp "$walk"/files/* .
cp /usr/share/fonts/truetype/dejavu/DejaVuSans.ttf font.ttf || true
export MOTE_GL_DEBUG=1
unset MOTE_DUMP_SHADERS # some are meant not to compile
status=0
"$mote" "$walk/main.lua" --headless --size 8x8 --timeout 0 --memory 128 --gpu-memory 64 \
  -- "${2:-1}" "${3:-2}" "${4:-}" "$scratch" || status=$?
((status <= 1)) || { echo "the last trial was:" && tac trials.log | sed -n '2,/^$/p' | tac; }
exit $status
