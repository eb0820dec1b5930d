# shellcheck shell=bash
# What the tests of the command line share. Each is given the binary, and works in an empty folder.
set -euo pipefail

mote=$(realpath "${1:?usage: TEST MOTE}")
scratch=$(mktemp -d)
started=() # background processes, which end with the test
unset DISPLAY WAYLAND_DISPLAY
cd "$scratch"

clean_up() {
  if ((${#started[@]})); then kill "${started[@]}" 2>/dev/null || true; fi
  wait
  rm -rf "$scratch"
}
trap clean_up EXIT

fail() {
  echo "${BASH_SOURCE[-1]}:${BASH_LINENO[-2]}: $*"
  tail -n 20 "$scratch"/{out,err} 2>/dev/null
  exit 1
}

# exits STATUS ARGUMENTS: runs mote, and leaves what it wrote in the files out and err.
exits() {
  local status=0
  "$mote" "${@:2}" >"$scratch/out" 2>"$scratch/err" || status=$?
  ((status == $1)) || fail "mote ${*:2} exited with $status, not $1"
}

holds() { grep -qsF -- "$2" "$scratch/$1"; } # FILE TEXT
says() { holds "$@" || fail "$1 does not say '$2'"; }
never_says() { ! holds "$@" || fail "$1 says '$2'"; }
prints() { [[ $(<"$scratch/out") == "$1" ]] || fail "the output is not '$1'"; }

# eventually COMMAND: waits until it succeeds. The limit is only so that a failure ends.
eventually() {
  local deadline=$((SECONDS + 40))
  until "$@"; do
    ((SECONDS < deadline)) || fail "never true: $*"
    sleep 0.05
  done
}

# launch ARGUMENTS: starts mote in the background, as $running.
launch() {
  : >"$scratch/out"
  : >"$scratch/err"
  "$mote" "$@" >>"$scratch/out" 2>>"$scratch/err" &
  running=$!
  started+=("$running")
}

has_ended() { ! kill -0 "$running" 2>/dev/null; }

ends_with() {
  local status=0
  eventually has_ended
  wait "$running" || status=$?
  unset 'started[-1]'
  ((status == $1)) || fail "mote exited with $status, not $1"
}
