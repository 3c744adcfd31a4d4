#!/usr/bin/env bash
# ./dev fuzz [SECONDS [TARGET...]] runs each target for that much processor time, 600 by default.
# What it learns stays in build/fuzz/corpus, and a failing input is saved in build/fuzz.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cd "$root"
# shellcheck source=cmake/packages.sh
source cmake/packages.sh

seconds=${1-600}
targets=("${@:2}")
((${#targets[@]})) || targets=(table tokens json meshes scenes rows case)
if [[ ! $seconds =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: ./dev fuzz [SECONDS [table|tokens|json|meshes|scenes|rows|case]...]" >&2
  exit 2
fi

need_packages "${product_packages[@]}" "${test_packages[@]}" "${clang_packages[@]}"
flags="-fsanitize=fuzzer-no-link,address,undefined,float-cast-overflow"
cmake --preset sanitize -B build/fuzz --log-level=WARNING >&2 \
  -DCMAKE_CXX_FLAGS="$flags -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS"
cmake --build build/fuzz --parallel "${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}" \
  --target "${targets[@]/%/_fuzzer}" >&2

TIMEFORMAT='%0U %0S'
for target in "${targets[@]}"; do
  corpus=build/fuzz/corpus/$target
  log=build/fuzz/$target.log
  seeds=("tests/fuzz/seeds/$target")
  [[ $target != meshes && $target != scenes ]] || seeds+=(tests/interfaces/command/files)
  [[ $target != case ]] || seeds=(degenerate_cases/*/cases degenerate_cases/pairs)
  mkdir -p "$corpus"
  : >"$log"
  # libFuzzer counts the wall clock, of which a busy machine gives it only a share.
  for ((used = 0; used < seconds; used += ${times% *} + ${times#* })); do
    times=$({ time "build/fuzz/tests/fuzz/${target}_fuzzer" "$corpus" "${seeds[@]}" \
      -dict=tests/fuzz/words.dict -max_len=2048 -max_total_time=$((seconds - used + 1)) \
      -timeout=60 -artifact_prefix="build/fuzz/$target-" >>"$log" 2>&1; } 2>&1) || {
      tail -n 40 "$log" >&2
      exit 1
    }
  done
  inputs=$(awk '/^Done [0-9]+ runs/ { total += $2 } END { print total }' "$log")
  echo "$target: no fault in $inputs inputs and $used s of processor time"
done
