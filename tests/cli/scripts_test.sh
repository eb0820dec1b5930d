#!/usr/bin/env bash
# How scripts are read, where their paths lead, how they end, and that they repeat exactly.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"
small=(--headless --size 8x8)

# However it was saved, the text and the line numbers are the same.
printf '#!/usr/bin/env mote\nprint("é", #[[a\nb]])\nerror("here")\n' >plain.lua
sed 's/$/\r/' plain.lua >crlf.lua
{ printf '\xef\xbb\xbf' && cat crlf.lua; } >bom.lua
for encoding in UTF-16 UTF-16LE UTF-16BE; do iconv -f UTF-8 -t $encoding crlf.lua >$encoding.lua; done
for script in plain crlf bom UTF-16{,LE,BE}; do
  exits 1 "$script.lua" "${small[@]}"
  prints $'é\t3'
  says err "$script.lua:4: here"
done

# fails SOURCE MESSAGE
fails() {
  printf '%b' "$1" >bad.lua
  exits 1 bad.lua "${small[@]}" --frames 3
  [[ $(head -n 1 err) == "bad.lua:"$2 ]] || fail "the error is not bad.lua:$2"
}
fails '\nx = = 1' '2: unexpected symbol*'
fails 'function mote.update()\n if mote.frame() == 3 then error "late" end\nend' '2: late'
fails 'function mote.draw()\n error {}\nend' '2: *table value*'
fails '\nfunction mote.updat() end' "2: *did you mean 'update'*"
fails '\nmote.spere(1)' "2: *did you mean 'mote.sphere'*"
fails 'mote.window { titel = "x" }' "1: *did you mean 'title'*"
fails 'local function f() return 1 + f() end\nf()' '1: stack overflow*'
fails '\nrequire "absent"' "2: module 'absent' not found"
fails '\033Lua' '1: this is compiled Lua*'

: >empty.lua
exits 0 empty.lua "${small[@]}"
echo 'function mote.update() mote.quit(7) end function mote.draw() print(mote.frame()) end' >quit.lua
exits 7 quit.lua "${small[@]}" --frames 9 --screenshot quit.png
prints 1
[[ -s quit.png ]] || fail "the frame that quit was not saved"

# The script's paths start at its folder, the command line's here; and its folder is left alone.
folder='odd ?;% näme'
mkdir -p "$folder/lib"
echo 'return "module"' >"$folder/lib/init.lua"
echo 'return "wrong"' >lib.lua
echo data >"$folder/data.txt"
echo 'print((require "lib"), io.open("data.txt"):read())' >"$folder/main.lua"
listing() { find "$folder" -printf '%p %s %T@\n' | sort; }
before=$(listing)
exits 0 "$folder/main.lua" "${small[@]}" --watch --frames 2 --screenshot here.png --stats here.json
prints $'module\tdata'
[[ -s here.png && -s here.json && $(listing) == "$before" ]] || fail "files went to the wrong place"

cat >random.lua <<'LUA'
local p = mote.particles { geometry = mote.grid(10, 10, 1, 0.8), attributes = { "position", "color" } }
local shake = mote.kernel [[
  void update(inout Particle p) { p.position.x += random() - 0.5; p.color.g = random(); }
]]
local box = mote.box(0.5, 0.5, 0.5)
function mote.update() p:apply(shake) end
function mote.draw(g)
  g:background { math.random(), 0, 0 }
  g:particles(p, box)
end
LUA
render() { exits 0 random.lua --headless --size 64x48 --frames 3 --screenshot "$@"; }
render default.png
render zero.png --seed 0
render seven.png --seed 7
render again.png --seed 7
cmp default.png zero.png
cmp seven.png again.png
! cmp -s zero.png seven.png || fail "the seed changes nothing"
