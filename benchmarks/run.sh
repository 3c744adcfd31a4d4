#!/usr/bin/env bash
# ./dev bench [NAME] [ARGUMENT...]: one of the benchmarks, `hulls` unless named. Each is a NAME.sh,
# or a program NAME_bench that NAME.cmake defines. The programs take
# Google Benchmark's flags, such as --benchmark_filter=headline.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck source=cmake/packages.sh
source "$root/cmake/packages.sh"
# shellcheck source=cmake/build.sh
source "$root/cmake/build.sh"

which=hulls
if [[ ${1--} != -* ]]; then
  which=$1
  shift
fi

here=$root/benchmarks
[[ $which == run || ! -f $here/$which.sh ]] || exec "$here/$which.sh" "$@"
if [[ ! -f $here/$which.cmake ]]; then
  names=$(cd "$here" && printf '%s\n' *.cmake *.sh | sed '/^run.sh$/d; s/\..*//' | sort -u | xargs)
  echo "dev: no benchmark is called '$which'; there are: $names" >&2
  exit 2
fi
flags=()
[[ $which != hulls ]] || flags=(--benchmark_min_time=0.1 --benchmark_repetitions=5)
need_packages "${product_packages[@]}" "${peer_packages[@]}" pkgconf
build bench "${which}_bench"
cd "$root/build/bench"
exec "benchmarks/${which}_bench" "${flags[@]}" "$@"
