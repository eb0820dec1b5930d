#!/usr/bin/env bash
# soak_test.sh MOTE [FRAMES]: frames that make and drop objects hold memory flat.
exec "$1" "$(dirname "$0")/../soak.lua" --headless --size 16x16 --frames "${2:-1200}" -- "${2:-1200}"
