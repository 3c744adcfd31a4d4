#!/usr/bin/env bash
# Cross-builds the library's tests for ARM64, runs them under qemu-user, and compares the results
# of every entry point with this machine's. Further arguments go to ctest.
# With --compile-only it builds just the libraries, with warnings as errors, and runs nothing.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
cd "$root"
# shellcheck source=cmake/packages.sh
source cmake/packages.sh
# shellcheck source=cmake/build.sh
source cmake/build.sh
need_packages "${product_packages[@]}" "${test_packages[@]}" "${arm64_packages[@]}"

sysroot=$root/build/arm64-sysroot

# Unpacks the arm64 builds of the project's -dev packages. apt works in a state directory of its
# own, so the machine's architectures and package lists stay as they are.
make_sysroot() {
  local state=$root/build/arm64-apt wanted package
  mapfile -t wanted < <(printf '%s\n' "${product_packages[@]}" "${test_packages[@]}" | grep -e '-dev$')
  [[ -f $sysroot/packages && $(<"$sysroot/packages") == "${wanted[*]}" ]] && return

  echo "dev: unpacking for arm64: ${wanted[*]}" >&2
  rm -rf "$sysroot" "$state" build/arm64
  mkdir -p "$sysroot" "$state"/{lists,archives}/partial
  touch "$state/status"
  local apt=(apt-get -qq -o "Dir::State=$state" -o "Dir::State::status=$state/status"
    -o "Dir::Cache=$state" -o APT::Architecture=arm64 -o APT::Architectures=arm64)
  "${apt[@]}" update >&2
  "${apt[@]}" install --download-only --no-install-recommends -y "${wanted[@]}" >&2
  for package in "$state"/archives/*.deb; do
    case ${package##*/} in
      libc6* | libc-* | libstdc++* | libgcc* | linux-libc*) ;; # The cross compiler has its own.
      *) dpkg-deb --extract "$package" "$sysroot" ;;
    esac
  done
  rm -rf "$state"
  echo "${wanted[*]}" >"$sysroot/packages"
}

make_sysroot

if [[ ${1-} == --compile-only ]]; then
  build arm64 exacthull exacthull_oracle_library
  echo "arm64: the libraries compile"
  exit
fi

export QEMU_CPU=${QEMU_CPU:-cortex-a72}
suites=(kernel public_kernel algorithms spatial memory measures polyhedra collision enclosing points
  hull_d cgal cgal_3 verify c_interface float_state)
build arm64 tour "${suites[@]/%/_test}"
pattern=$(IFS='|' && echo "^(${suites[*]})$")
ctest --preset arm64 --parallel "$(nproc)" -R "$pattern" "$@"

# The tour prints a line a result. qemu's log names each function that it has run.
build test tour
build/test/tests/consumers/tour >build/arm64/native.txt
qemu-aarch64 -L /usr/aarch64-linux-gnu -E "LD_LIBRARY_PATH=$sysroot/usr/lib/aarch64-linux-gnu" \
  -d in_asm -D build/arm64/qemu.log build/arm64/tests/consumers/tour >build/arm64/emulated.txt
if ! grep -q '^IN: .*exacthull.*N_NEON' build/arm64/qemu.log; then
  echo "arm64: the NEON path did not run" >&2
  exit 1
fi
diff build/arm64/native.txt build/arm64/emulated.txt
echo "arm64: NEON ran, and all $(wc -l <build/arm64/native.txt) results equal those on $(uname -m)"
