#!/usr/bin/env bash
# The check of the annotations notices each kind of mistake, and the reference shows what they say.
set -euo pipefail

mote=$1
tree=$(mktemp -d)
trap 'rm -rf "$tree"' EXIT
cp -r lua "$tree"

sed -i '/^function mote.list_files/d' "$tree"/lua/types/*.lua
sed -i '/^function [A-Za-z.]*Buffer:bytes/d; /^function skip/d' "$tree"/lua/types/*.lua
cat >"$tree/lua/types/wrong.lua" <<'LUA'
---Is not there.
---@param count integer? how many | how few
---@return mote.Buffer made
function mote.imaginary(count) end

---Is not there either.
function mote.Particles:imaginary() end

function mote.bare() end

---Has its parameter wrong.
---@param wide mote.Nothing
---@retrun number
function mote.muddled(width) end
LUA
mapfile -t files < <(find "$tree/lua" -name '*.lua')

if report=$("$mote" tools/check_api.lua --headless -- "${files[@]}" 2>&1); then
  echo "the check passed" && exit 1
fi
holds() { [[ $1 == *"$2"* ]] || { echo "no '$2' in: $1" && exit 1; }; }
holds "$report" "mote.list_files exists, but has no annotation"
holds "$report" "mote.Buffer.bytes exists, but has no annotation"
holds "$report" "skip exists, but has no annotation"
holds "$report" "lua/types/wrong.lua:4: mote.imaginary is annotated, but mote has no such thing"
holds "$report" "wrong.lua:7: mote.Particles.imaginary is annotated, but"
holds "$report" "wrong.lua:9: mote.bare has no description"
holds "$report" "wrong.lua:12: the type mote.Nothing is not declared"
holds "$report" "wrong.lua:13: unknown tag @retrun"
holds "$report" "muddled takes (width), but its @param lines give (wide)"

holds "$(lua5.4 tools/write_reference.lua "${files[@]}")" "$(
  cat <<'MARKDOWN'
### `mote.imaginary(count)`

Is not there.

| name | type | meaning |
|---|---|---|
| `count` | integer? | how many \| how few |
| returns `made` | [Buffer](#motebuffer) |  |
MARKDOWN
)"
