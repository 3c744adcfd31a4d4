# shellcheck shell=bash
# The assertions of run.sh, which sets $root.

fail() {
  echo "consumers: $*" >&2
  exit 1
}

# prints SOURCE COMMAND...: the command prints what the source's comments say.
prints() {
  local source=$1 IFS=';'
  shift
  cmake "-Dsource=$source" "-Dcommand=$*" -P "${root:?}/cmake/check_output.cmake"
}

# has_only_flags BUILD PROGRAM PATTERN: but for include paths, the program is compiled with no flag
# that the pattern does not match.
has_only_flags() {
  local command others
  command=$(ninja -C "$1" -t commands "$2" | grep -F "CMakeFiles/$2.dir" | grep -F -e ' -c ')
  others=$(tr ' ' '\n' <<<"$command" | grep '^-' | grep -Evx -e "-(I.*|isystem|M[DTF]|o|c)|$3") || true
  [[ -z $others ]] || fail "flags leak into $2: $others"
}

# exports_only_public_symbols PREFIX: each symbol is in our name space, and its name is declared by
# an installed header that exports something.
exports_only_public_symbols() {
  local symbols symbol name declared
  declared=$(grep -rl EXACTHULL_API "$1/include" | xargs -d '\n' sed 's|//.*||')
  symbols=$(nm -DC --defined-only --format=just-symbols "$1"/lib/libexacthull{,-oracle}.so |
    sed -E 's/^(typeinfo name|typeinfo|vtable) for //; s/[[(].*//; s/<void>$//; s/^.* (exacthull::\w+)$/\1/' | sort -u)
  grep -qx exacthull_convex_hull <<<"$symbols" || fail "the C interface is not exported"
  while read -r symbol; do
    name=${symbol##*::}
    [[ $symbol == exacthull[_:]* && $symbol != *::kernel::* && $declared == *"${name#\~}"* ]] ||
      fail "exports $symbol"
  done <<<"$symbols"
}

# shares_no_arithmetic ARCHIVE...: the linker keeps one copy of each inline function, perhaps the
# caller's. So no such function that a caller can have may calculate or compare in floating point.
shares_no_arithmetic() {
  local found
  found=$(awk '
    NR == FNR { if ($2 == "W") weak["<" $1 ">:"]; next }
    / file format / { file = $1 }
    /^[0-9a-f]+ </ { name = ($2 in weak && $2 !~ /exacthull/) ? $2 : "" }
    name && $2 ~ /^v?(add|sub|mul|div|sqrt|min|max|u?comi|cmp[a-z]*)[sp][sd]$|^v?cvt|^f(add|sub|mul|div|cmp)/ {
      print file, substr(name, 2, length(name) - 3); name = "" }
    ' <(nm --format=posix "$@") <(objdump -d --no-show-raw-insn "$@") | sort -u | c++filt)
  [[ -z $found ]] || fail "a caller's copy may replace: $found"
}

# includes_no_gpl BUILD PREFIX: neither the compiled code nor cgal.hpp includes a GPL file of CGAL.
includes_no_gpl() {
  local headers
  mapfile -t headers < <({
    ninja -C "$1" -t deps
    g++ -std=c++20 -I"$2/include" -x c++ -M "$2/include/exacthull/cgal.hpp"
  } | grep -o '/[^ ]*/CGAL/[^ ]*' | sort -u)
  [[ ${headers[*]} == *inexact_constructions_kernel.h* ]] || fail "cannot list CGAL's headers"
  ! grep -l 'SPDX-License-Identifier: GPL' "${headers[@]}" || fail "those headers are GPL"
}

# main_header_is_light PREFIX
main_header_is_light() {
  local source='#include <exacthull/exacthull.hpp>' included TIMEFORMAT='  it compiles in %U s of user and %S s of system time'
  included=$(g++ -std=c++20 -I"$1/include" -x c++ -M - <<<"$source")
  ! grep -E '/(CGAL|boost|hwy)/|gmp(xx)?\.h|mpfr\.h' <<<"$included" ||
    fail "the main header includes a dependency"
  time g++ -std=c++20 -O2 -I"$1/include" -x c++ -c -o /dev/null - <<<"$source"
}

# cxx17_gets_one_error PREFIX
cxx17_gets_one_error() {
  local header errors
  for header in exacthull hull points oracle verify corpus cgal; do
    errors=$(g++ -std=c++17 -I"$1/include" -fsyntax-only -x c++ - <<<"#include <exacthull/$header.hpp>" 2>&1 |
      grep -F 'error:') || true
    [[ $errors == *"needs C++20"* && $errors != *$'\n'* ]] || fail "$header.hpp as C++17: $errors"
  done
}

# links_resolve FOLDER: each relative link of its Markdown pages leads to a file.
links_resolve() {
  local page link
  for page in "$1"/README.md "$1"/docs/*.md; do
    while read -r link; do
      [[ -e ${page%/*}/$link ]] || fail "$page links to $link, which is not installed"
    done < <(grep -oP '\]\(\K[^)#:]+(?=[)#])' "$page")
  done
}

# package_works DEB DEPENDENCY...
package_works() {
  local deb=$1 depends name tree=${1%.deb}
  shift
  depends=" $(dpkg-deb --field "$deb" Depends),"
  for name in "$@"; do
    [[ $depends == *" $name"* ]] || fail "the .deb depends on$depends but not on $name"
  done
  dpkg-deb --extract "$deb" "$tree"
  [[ $(printf '%s\n' '0 0' '2 0' '1 0' '1 1' | "$tree/usr/bin/exacthull" hull --indices) == $'0\n1\n3' ]] ||
    fail "the command in the .deb gives a wrong hull"
  [[ $("$tree/usr/bin/exacthull" cases list) ]] || fail "the command in the .deb has no cases"
  rm -r "$deb" "$tree"
}
