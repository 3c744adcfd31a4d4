#!/usr/bin/env bash
# ./dev toolchains [newest|oldest|libcxx]...: builds and tests with other toolchains than Debian's
# GCC, under build/toolchains.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cd "$root"
# shellcheck source=cmake/packages.sh
source cmake/packages.sh

inside=()

# make_tree OPTION... configures $tree with plain CMake, and builds it. Joining files only saves time.
make_tree() {
  "${inside[@]}" cmake -S . -B "$tree" -G Ninja --log-level=WARNING -DCMAKE_UNITY_BUILD=ON "$@"
  "${inside[@]}" cmake --build "$tree" --parallel "$(nproc)" --target "${targets[@]}" -- -k 0
}

run_suites() { "${inside[@]}" ctest --test-dir "$tree" --parallel "$(nproc)" --output-on-failure "$@"; }

# from_conda PACKAGE... builds the product as a user would, with nothing that only the tests need,
# then adds those packages and runs the suites.
from_conda() {
  local prefix=$tree-packages targets=(all)
  local from=(--yes --quiet --prefix "$prefix" --override-channels --channel conda-forge)
  need_micromamba
  inside=(micromamba run --prefix "$prefix")
  [[ -d $prefix ]] ||
    micromamba create "${from[@]}" "$@" ninja gmp mpfr cli11 nlohmann_json fast_float utfcpp \
      liblzf assimp
  make_tree -DBUILD_TESTING=OFF "-DCMAKE_PREFIX_PATH=$prefix" -DCMAKE_C_COMPILER=gcc -DCMAKE_CXX_COMPILER=g++
  "$tree/bin/exacthull" hull docs/examples/link.stl -o "$tree/hull.stl"
  "$tree/bin/exacthull" verify docs/examples/link.stl "$tree/hull.stl"

  # CGAL has brought Boost. The tests also run lrs, cdd and Qhull, which may be Debian's.
  need_packages lrslib libcdd-tools qhull-bin
  micromamba install "${from[@]}" "$@" eigen geos python numpy
  make_tree -DBUILD_TESTING=ON
  run_suites
}

# Packaged builds of Boost.Test need libstdc++, so only the command's suites can run.
with_libcxx() {
  local targets=(exacthull_command exacthull mock_hull)
  need_packages "${product_packages[@]}" "${test_packages[@]}" "${clang_packages[@]}" "${libcxx_packages[@]}"
  inside=()
  make_tree -DCMAKE_C_COMPILER=clang-19 -DCMAKE_CXX_COMPILER=clang++-19 -DCMAKE_CXX_FLAGS=-stdlib=libc++
  run_suites -R '^command_'
}

(($#)) || set -- newest oldest libcxx
for name in "$@"; do
  echo "toolchains: $name"
  tree=$root/build/toolchains/$name
  case $name in
    newest) from_conda gxx=16 cmake cgal-cpp libhwy ;;
    oldest) from_conda gxx=11 cmake=3.22 cgal-cpp=5.4 libhwy=1.1 ;;
    libcxx) with_libcxx ;;
    *)
      echo "dev: no toolchain is called '$name'; there are: newest oldest libcxx" >&2
      exit 2
      ;;
  esac
done
