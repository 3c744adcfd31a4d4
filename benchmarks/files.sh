#!/usr/bin/env bash
# ./dev bench files [speed|memory|groups|exact] measures the command from file to answer beside qconvex,
# on a long pipe, on a million groups, and on exact decimals in space. Fails if an answer is wrong.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
# shellcheck source=cmake/packages.sh
source "$root/cmake/packages.sh"
# shellcheck source=cmake/build.sh
source "$root/cmake/build.sh"

fail() {
  echo "files.sh: $1" >&2
  exit 1
}

speed() {
  rbox 5000000 D2 t1 >qhull.txt
  tail -n +3 qhull.txt >plain.txt
  { echo x,y && cut -d ' ' -f 1,2 plain.txt | tr ' ' ,; } >table.csv

  # The pairs of rbox's generator lie nearly on lines, where qconvex merges away some true vertices.
  exacthull hull --indices qhull.txt >hull.txt
  exacthull verify --indices --strict qhull.txt hull.txt >verdict.txt || fail "$(<verdict.txt)"
  qconvex Fx TI qhull.txt | tail -n +2 >peer.txt
  ! grep -vxFf hull.txt peer.txt >&2 || fail "only qconvex has these vertices"

  local file commands=('qconvex Fx TI qhull.txt')
  for file in qhull.txt plain.txt table.csv; do
    exacthull hull --indices "$file" | cmp -s - hull.txt || fail "$file gives another hull"
    commands+=("exacthull hull --indices $file")
  done
  commands+=("exacthull hull --indices --exact table.csv")
  hyperfine --shell=none --runs 7 --style none --export-csv times.csv "${commands[@]}"
  echo "5,000,000 points uniform in a square, from file to answer, best of 7 runs:"
  awk -F, 'NR == 2 { peer = $7 } NR > 1 { printf "  %-44s %6.3f s %5.1fx\n", $1, $7, peer / $7 }' \
    times.csv
}

groups() {
  rbox 8000000 D2 t1 | awk 'NR > 2 { print "g" NR % 1000000 "," $1 "," $2 }' >groups.csv
  /usr/bin/time -f '%M %e' -o peak.txt exacthull hull groups.csv --group-by 1 -o hulls.csv
  [[ $(cut -d , -f 1 hulls.csv | uniq | wc -l) == 1000001 ]] || fail "some groups have no hull"
  printf '1,000,000 interleaved groups of 8 points, from CSV to CSV: '
  awk '{ printf "%.0f MB at the peak, %.1f s\n", $1 * 1024 / 1e6, $2 }' peak.txt
}

exact() {
  rbox 100000 s D3 t1 | awk 'NR > 2 { printf "%.9f %.9f %.9f\n", $1, $2, $3 }' >sphere.xyz
  hyperfine --shell=none --runs 7 --style none --export-csv times.csv \
    'exacthull hull --3d sphere.xyz' 'exacthull hull --3d --exact sphere.xyz'
  echo "100,000 points of a sphere with nine decimals, best of 7 runs:"
  awk -F, 'NR == 2 { plain = $7 } NR > 1 { printf "  %-44s %6.3f s %5.1fx\n", $1, $7, $7 / plain }' \
    times.csv
}

# 99 times the same million points in the unit square round the origin, and then all but 4 of
# them once more. The corners of a larger square stand among them, two in front and two behind.
long_stream() {
  printf '%s\n' '1 1' '-1 -1'
  for _ in {1..99}; do cat million.txt; done
  tail -n +5 million.txt
  printf '%s\n' '1 -1' '-1 1'
}

memory() {
  rbox 1000000 D2 t1 | tail -n +3 >million.txt
  local found
  found=$(long_stream | /usr/bin/time -f '%M %e' -o peak.txt exacthull hull --indices | xargs)
  [[ $found == '1 99999998 0 99999999' ]] || fail "the long stream gave the indices $found"
  printf '100,000,000 points through a pipe: '
  awk '{ printf "%.1f MB at the peak, %.1f s\n", $1 * 1024 / 1e6, $2 }' peak.txt
}

if [[ ! $* =~ ^(speed|memory|groups|exact|)$ ]]; then
  echo "usage: ./dev bench files [speed|memory|groups|exact]" >&2
  exit 2
fi
need_packages "${product_packages[@]}" "${file_benchmark_packages[@]}"
build product exacthull_command
PATH=$root/build/product/bin:$PATH
scratch=$(mktemp -d)
trap 'rm -r "$scratch"' EXIT
cd "$scratch"
for part in ${1:-speed memory groups exact}; do "$part"; done
