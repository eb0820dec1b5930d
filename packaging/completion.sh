# shellcheck shell=bash
# Completion for bash. The options and examples are asked of the binary, so they never go stale.

_mote() {
  local program=${COMP_WORDS[0]} command=${COMP_WORDS[1]} word=${COMP_WORDS[COMP_CWORD]}
  local previous=${COMP_WORDS[COMP_CWORD - 1]} choices='' help=(--help)
  [[ $command != test ]] || help=(test --help)

  if [[ $previous == --raster ]]; then
    choices="auto triangles"
  elif [[ $word == -* ]]; then
    choices=$("$program" "${help[@]}" | sed -n 's/^  \(--[a-z-]*\).*/\1/p')
  elif [[ $command/$COMP_CWORD == examples/2 || $command/$COMP_CWORD == new/3 ]]; then
    choices=$("$program" examples | cut -d ' ' -f 1)
  elif ((COMP_CWORD == 1)); then
    mapfile -t COMPREPLY < <(compgen -f -W "examples new test" -- "$word")
    return
  fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -o filenames -F _mote mote
