#!/usr/bin/env bash
# ./dev bench collision [MESH...]: beside FCL, and beside Coal if conda-forge's installs.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck source=cmake/packages.sh
source "$root/cmake/packages.sh"
# shellcheck source=cmake/build.sh
source "$root/cmake/build.sh"

need_packages "${product_packages[@]}" "${peer_packages[@]}" pkgconf
need_coal || echo "dev: going on without Coal" >&2
build bench collision_bench
exec "$root/build/bench/benchmarks/collision_bench" "$root/docs/examples/link.stl" "$@"
