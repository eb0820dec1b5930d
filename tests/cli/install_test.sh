#!/usr/bin/env bash
# What `cmake --install` and the Debian package give, run far from the project.
project=$PWD
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"
build=$(dirname "$mote")

cmake --install "$build" --prefix "$scratch/prefix" >/dev/null
mote=$scratch/prefix/bin/mote

exits 0 examples
listed=$(cut -d ' ' -f 1 out | sort)
[[ $listed == "$(basename -s .lua "$project"/examples/*.lua | sort)" ]] || fail "the list is wrong"
says out "A million lit cubes"
exits 0 examples stress --headless --size 64x48 --screenshot bundled.png -- 1000
exits 0 prefix/share/mote/examples/stress.lua --headless --size 64x48 --screenshot file.png -- 1000
cmp bundled.png file.png || fail "the bundled example is not the installed one"

exits 0 --help
for option in $(sed -n 's/^  \(--[a-z-]*\).*/\1/p' out | tr '\n' ' '); do
  says prefix/share/man/man1/mote.1 " ${option//-/\\-}"
done

# completes WANTED WORDS: what Tab offers for the last of the words.
completes() {
  COMP_WORDS=("$mote" "${@:2}") COMP_CWORD=$(($# - 1))
  _mote
  [[ ${COMPREPLY[*]} == "$1" ]] || fail "'${*:2}' completes to '${COMPREPLY[*]}'"
}
# shellcheck source=../../packaging/completion.sh
source prefix/share/bash-completion/completions/mote
completes examples exa
completes bundled.png bun
completes stress examples str
completes --headless x.lua --hea
completes triangles x.lua --raster t
completes --junit test --ju

command -v dpkg-shlibdeps >/dev/null || exit 0
cpack --config "$build/CPackConfig.cmake" -B package >out 2>err || fail "no package was made"
dpkg-deb --field package/mote_*.deb Depends >depends
for library in liblua5.4 libsdl2 libepoxy libassimp libegl1; do says depends $library; done
dpkg-deb --extract package/mote_*.deb root
mote=$scratch/root/usr/bin/mote
exits 0 examples stress --headless --size 64x48 --screenshot packaged.png -- 1000
cmp packaged.png file.png || fail "the packaged binary draws something else"
