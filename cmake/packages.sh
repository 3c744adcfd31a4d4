# shellcheck shell=bash disable=SC2034
# The packages of each job, and the functions that install them. Sourced by ./dev and by the
# scripts behind its verbs, which set $root to the checkout.

product_packages=(g++ cmake ninja-build libcgal-dev libgmp-dev libmpfr-dev libhwy-dev libcli11-dev
  nlohmann-json3-dev libfast-float-dev libutfcpp-dev liblzf-dev libassimp-dev)
test_packages=(ccache libboost-test-dev libeigen3-dev libgeos-dev python3 python3-numpy
  lrslib libcdd-tools qhull-bin)
mesh_consumer_packages=(assimp-utils)
proof_packages=(gappa)
clang_packages=(clang-19 libclang-rt-19-dev)
libcxx_packages=(libc++-19-dev libc++abi-19-dev)
lint_packages=(clang-19 clang-format-19 clang-tidy-19 shellcheck git)
consumer_packages=(binutils dpkg-dev file git pkgconf python3 python3-numpy)
arm64_packages=(g++-aarch64-linux-gnu qemu-user)
file_benchmark_packages=(qhull-bin hyperfine time)
peer_packages=(libbenchmark-dev libgeos-dev libqhull-dev qhull-bin libopencv-imgproc-dev
  libbullet-dev libfcl-dev lrslib)

# Installs those of the named packages that are missing. Writes only to standard error.
need_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "dev: not a Debian system; it needs the equivalents of: $*" >&2
    return
  fi
  local package missing=() as_root=()
  for package in "$@"; do
    dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null | grep -x installed >/dev/null ||
      missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "dev: installing ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  {
    "${as_root[@]}" apt-get update -qq &&
      "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}"
  } </dev/null >&2
}

need_micromamba() {
  command -v micromamba >/dev/null && return
  echo "dev: this needs micromamba, for packages from conda-forge: https://mamba.readthedocs.io" >&2
  return 1
}

# Puts Coal, a peer of the collision benchmark, into build/coal. Fails if it does not install.
need_coal() {
  [[ ! -f ${root:?}/build/coal/lib/libcoal.so ]] || return 0
  need_micromamba || return
  echo "dev: installing Coal from conda-forge" >&2
  micromamba create --yes --quiet --prefix "$root/build/coal" --override-channels \
    --channel conda-forge libcoal=3 eigen=3 libboost-headers >&2 </dev/null
}

python_tools=(python pip "scikit-build-core>=0.10" "pybind11>=2.12" numpy scipy shapely pytest ruff
  mypy trimesh scikit-image mujoco-python dask-core)

# Sets $python_bin to the folder of those tools, in an environment that it makes on first use.
use_python_tools() {
  local prefix=${root:?}/build/python-tools
  mkdir -p "$root/build"
  (
    flock 9
    [[ ! -f $prefix/complete || $(<"$prefix/complete") != "${python_tools[*]}" ]] || exit 0
    need_micromamba
    echo "dev: installing ${python_tools[*]} from conda-forge" >&2
    rm -rf "$prefix"
    micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge \
      "${python_tools[@]}" >&2 </dev/null
    echo "${python_tools[*]}" >"$prefix/complete"
  ) 9>"$prefix.lock"
  python_bin=$prefix/bin
}
