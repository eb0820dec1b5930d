#!/usr/bin/env bash
# mote FILE, for a file that is not a script.
# shellcheck source=common.sh
source "$(dirname "$0")/common.sh"

mkdir "my scans"
printf '665187.52 5648349.89 241.7\n665180.36 5648347.10 243.9\n' >"my scans/site é.XYZ"
exits 0 "my scans/site é.XYZ" --headless --size 32x32 --screenshot site.png
says out "the origin is at 665184, 5648348, 243"
[[ -s site.png ]] || fail "there is no picture"

printf 'x,y,z\n1,2,3\n4,5' >short.csv
exits 1 short.csv --headless
says err "short.csv:3: the file ends early"

printf 'mtllib absent.mtl\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n' >bare.obj
exits 0 bare.obj --headless --size 32x32
says err "warning: bare.obj: cannot read absent.mtl"

exits 2 absent.ply --headless
