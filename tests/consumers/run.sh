#!/usr/bin/env bash
# Builds and runs outside projects against exacthull, in every way that docs/linking.md offers.
# It works in a temporary folder; `run.sh FOLDER` makes that folder instead, and keeps it.
#
# After `./dev test` the library is compiled only once more, by Clang under ThreadSanitizer as a
# subproject. What is installed takes GCC's objects from ccache.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck source=cmake/packages.sh
source "$root/cmake/packages.sh"
# shellcheck source=cmake/build.sh
source "$root/cmake/build.sh"
# shellcheck source=tests/consumers/checks.sh
source "$root/tests/consumers/checks.sh"
# shellcheck source=tests/consumers/released/check.sh
source "$root/tests/consumers/released/check.sh"
need_packages "${product_packages[@]}" "${test_packages[@]}" "${clang_packages[@]}" \
  "${consumer_packages[@]}"
build test exacthull_command tour

if (($#)); then
  mkdir "$1"
  work=$(cd "$1" && pwd)
else
  work=$(mktemp -d)
  trap 'rm -rf "$work"' EXIT
fi
cd "$work"
prefix=$work/moved
library=$root/build/package
export CMAKE_GENERATOR=Ninja CMAKE_BUILD_PARALLEL_LEVEL=${CMAKE_BUILD_PARALLEL_LEVEL:-$(nproc)}

step() { echo "consumers: [${SECONDS} s] $*"; }

# Shows a command's output only when it fails.
quietly() {
  "$@" >"$work/log" 2>&1 || {
    cat "$work/log" >&2
    fail "failed: $*"
  }
}

# make_project SOURCE BUILD OPTION...
make_project() {
  quietly cmake -S "$1" -B "$2" "${@:3}"
  ! grep -A8 'CMake Warning' "$work/log" || fail "configuring $1 warns"
  quietly cmake --build "$2"
}

# same_tour COMMAND...: every entry point gives the results that it gives in the tests' build.
same_tour() {
  "$@" >tour.txt
  [[ -s tour.txt ]] || fail "$* printed nothing"
  quietly diff expected-tour.txt tour.txt
}

# install_and_move OPTION...
install_and_move() {
  make_project "$root" "$library" --preset test -DBUILD_TESTING=OFF -DCMAKE_INSTALL_LIBDIR=lib "$@"
  quietly cmake --install "$library" --prefix "$work/first"
  rm -rf "$prefix"
  mv first "$prefix"
  ! grep -rIlF -e "$work/" -e "$root/" "$prefix"/{lib,include} || fail "the installation holds an absolute path"
  quietly cpack --config "$library/CPackConfig.cmake" -B packages
}

use_by_find_package() {
  make_project consumer/installed installed -DCMAKE_CXX_COMPILER=g++ "-DCMAKE_PREFIX_PATH=$prefix"
  has_only_flags installed hello '-std=gnu\+\+20'
  has_only_flags installed cxx17 '-std=gnu\+\+17|-x|-fno-exceptions|-fno-rtti'
  prints consumer/hello.cpp installed/hello
  prints consumer/from_c.c installed/cxx17
  prints consumer/fast_math.cpp installed/fast_math
  same_tour installed/fast_tour
  make_project consumer/c_only c_only -DCMAKE_C_COMPILER=clang-19 "-DCMAKE_PREFIX_PATH=$prefix"
  prints consumer/from_c.c c_only/from_c
}

# with_pkg_config PACKAGE COMPILER ARGUMENT... builds ./program.
with_pkg_config() {
  local flags
  read -ra flags < <(PKG_CONFIG_PATH=$prefix/lib/pkgconfig pkg-config --cflags --libs "$1")
  quietly "${@:2}" -o program "${flags[@]}" "-Wl,-rpath,$prefix/lib"
}

use_by_pkg_config() {
  with_pkg_config exacthull gcc -std=c99 consumer/from_c.c
  prints consumer/from_c.c ./program
  with_pkg_config exacthull clang++-19 -std=c++20 consumer/hello.cpp
  prints consumer/hello.cpp ./program
  local objects
  mapfile -t objects < <(find installed/CMakeFiles/fast_tour.dir -name '*.o')
  with_pkg_config exacthull-oracle g++ "${objects[@]}"
  same_tour ./program
}

# use_by_fetch_content OPTION...; the unity build only saves time.
use_by_fetch_content() {
  make_project consumer/fetched fetched -DCMAKE_CXX_COMPILER=clang++-19 "-Durl=file://$work/source" \
    '-DCMAKE_CXX_FLAGS=-O1 -fsanitize=thread' -DCMAKE_UNITY_BUILD=ON -DCMAKE_UNITY_BUILD_BATCH_SIZE=0 \
    "$@"
  has_only_flags fetched hello \
    '-std=gnu\+\+20|-O1|-fsanitize=thread|-f(no-)?fast-math|-ffp-contract=fast|-march=native'
  prints consumer/hello.cpp fetched/hello
  prints consumer/rationals.cpp fetched/rationals
}

mkdir source
tar -C "$root" --exclude=./build --exclude=./.git -c . | tar -C source -x
git -C source init -q -b main
git -C source add -A
git -C source -c user.name=consumer -c user.email= -c commit.gpgsign=false commit -qm snapshot
cp -r "$root/tests/consumers" consumer
cp "$root"/docs/examples/from_{c.c,python.py} consumer
"$root/build/test/tests/consumers/tour" >expected-tour.txt

step "GCC, static: install, move, cpack"
rm -rf "$library"
install_and_move
package_works packages/*.deb libgmp10 libmpfr6 libstdc++6 libgmp-dev libmpfr-dev libhwy-dev
shares_no_arithmetic "$prefix"/lib/libexacthull{,-oracle}.a
includes_no_gpl "$library" "$prefix"
step "the main header"
main_header_is_light "$prefix"
cxx17_gets_one_error "$prefix"
links_resolve "$prefix/share/doc/exacthull"
step "find_package: C++, C++17 without exceptions, C, and -ffast-math beside CGAL"
use_by_find_package
for release in "${releases[@]}"; do
  step "programs and files of ${release%:*}"
  release_works "${release%:*}" "${release#*:}"
done
step "pkg-config"
use_by_pkg_config
with_pkg_config exacthull-cgal g++ -std=c++20 consumer/rationals.cpp
prints consumer/rationals.cpp ./program

step "GCC, shared: the same, and Python"
install_and_move -DBUILD_SHARED_LIBS=ON
package_works packages/*.deb libgmp10 libmpfr6 libstdc++6
rm -r "$library"
exports_only_public_symbols "$prefix"
use_by_find_package
[[ $(ldd installed/hello) == *"$prefix/lib/libexacthull.so"* ]] || fail "hello is not linked shared"
use_by_pkg_config
# Debian's NumPy belongs to Debian's Python, which need not be the first on the path.
prints consumer/from_python.py /usr/bin/python3 consumer/from_python.py "$prefix/lib/libexacthull.so"

step "Clang, FetchContent, static, in a -ffast-math parent"
use_by_fetch_content
[[ $(ctest --test-dir fetched -N) == *"Total Tests: 0"* ]] || fail "the subproject adds tests"
quietly cmake --install fetched --prefix "$work/parent"
[[ ! -e parent ]] || fail "the subproject installs files"
step "ThreadSanitizer"
TSAN_OPTIONS=halt_on_error=1 same_tour fetched/tour --threads
step "Clang, FetchContent, shared"
use_by_fetch_content -DBUILD_SHARED_LIBS=ON
step "all passed"
