#!/usr/bin/env bash
# batch_program.sh RECORD COMMAND... answers each input of `audit --batch` by running the command on
# it, and appends all that it reads to the file RECORD.
set -euo pipefail

while read -r count; do
  points=()
  ((count == 0)) || mapfile -n "$count" points
  printf '%s' "$count"$'\n' "${points[@]}" >>"$1"
  mapfile answer < <(printf '%s' "${points[@]}" | "${@:2}")
  printf '%s' "${#answer[@]}"$'\n' "${answer[@]}"
done
