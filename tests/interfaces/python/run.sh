#!/usr/bin/env bash
# Builds a wheel, installs it in a fresh environment, and tests it there, outside the checkout.
# Further arguments go to pytest.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../../.." && pwd)
# shellcheck source=interfaces/python/install.sh
source "$root/interfaces/python/install.sh"
need_packages "${mesh_consumer_packages[@]}"
# With the flags of ./dev test, and its name for the compiler, ccache has all but the binding.
CXX=${CXX-c++} install_wheel wheel -Ccmake.define.EXACTHULL_WERROR=ON \
  "-Ccmake.define.CMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG"

cd "$root/build/wheel-user"
PATH=$PWD/bin:$PATH PYTHONDONTWRITEBYTECODE=1 bin/python -m pytest -q "$root/tests/interfaces/python" "$@"
