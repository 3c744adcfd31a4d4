#!/usr/bin/env bash
# Proves the Gappa scripts of this folder, or those that are named. Three things tie a script to the
# code:
#
#   {{expression}}                    is filled in by generate.cpp, from the library's templates
#   # From kernel/FILE: NAME ...      defines each NAME as that file does, in `NAME = EXPRESSION;`
#   # Fails in kernel/FILE: A => B    the proof must fail when a copy of that file has B in place of A
#
# With lines `# Case: HYPOTHESIS`, it is proved for each of them in the place of CASE.
# A warning is a failure too: that is how Gappa reports a hint that is no identity. A script names
# the case splits that it needs, because a search for them makes a failing proof slow.
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
# shellcheck source=cmake/packages.sh
source "$root/cmake/packages.sh"
need_packages g++ "${proof_packages[@]}"

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# compile TREE makes that tree's generator.
compile() {
  g++ -std=c++20 -include "$work/symbol.hpp" -I "$1" -I "$root" "$root/kernel/proofs/generate.cpp" \
    -o "$1/generate"
}

# expand SCRIPT TREE CASE prints the script for Gappa. A file of TREE stands in for the checkout's.
expand() {
  local file names name value
  while read -r file names; do
    [[ -f $2/$file ]] && file=$2/$file || file=$root/$file
    for name in $names; do
      value=$(sed -nE "s/^[^/]*constexpr [a-z]+ $name = ([^;]+);.*/\1/p" "$file")
      if [[ -z $value || $value == *$'\n'* ]]; then
        echo "$1: $file does not define $name exactly once" >&2
        return 1
      fi
      printf '%s = %s; ' "$name" "$value"
    done
  done < <(sed -nE 's/^# From ([^:]+): /\1 /p' "$1")
  local text
  text=$(<"$1")
  "$2/generate" "$(basename "$1" .g)" <<<"${text/CASE/"$3"}"
}

check() { gappa -Eprecision=200 -Eno-auto-dichotomy <<<"$1" 2>&1 || echo "Gappa failed"; }

# objections SCRIPT TREE prints what Gappa has against the first case that fails. On the true tree, a
# case fails too if its hypotheses contradict each other.
objections() {
  local cases case text said
  mapfile -t cases < <(sed -n 's/^# Case: //p' "$1")
  for case in "${cases[@]:-}"; do
    text=$(expand "$1" "$2" "$case") || exit
    said=$(check "$text")
    if [[ -z $said && $2 == "$work/true" ]]; then
      [[ $(check "${text/$'\n'  ->/ -> 1b-9 <= 0 /\\}") =~ "not satisfied"|"no contradiction" ]] ||
        said="vacuous: $case"
    fi
    [[ -z $said ]] || { echo "$said" && return; }
  done
}

mkdir "$work/true"
printf '#include <%s>\n' algorithm cmath kernel/proofs/symbol.hpp >"$work/symbol.hpp"
g++ -std=c++20 -I "$root" -x c++-header "$work/symbol.hpp"
compile "$work/true"

(($#)) || set -- "$root"/kernel/proofs/*.g
status=0
for script in "$@"; do
  said=$(objections "$script" "$work/true")
  if [[ -z $said ]]; then
    echo "${script##*/}: proved"
  else
    printf '%s: NOT PROVED\n%s\n' "${script##*/}" "$(cut -c 1-300 <<<"$said")"
    status=1
    continue
  fi

  while IFS=: read -r file change; do
    change=${change# }
    source=$(<"$root/$file")
    rm -rf "$work/mutant"
    mkdir -p "$work/mutant/${file%/*}"
    printf '%s\n' "${source/"${change% => *}"/"${change#* => }"}" >"$work/mutant/$file"
    if grep -q '{{' "$script"; then compile "$work/mutant"; else cp "$work/true/generate" "$work/mutant"; fi
    said=$(objections "$script" "$work/mutant")
    if [[ $said =~ "not satisfied"|"no contradiction"|"not trivially equal" ]]; then
      echo "${script##*/}: fails, as it should, with $change"
    else
      printf '%s: NOT REFUTED with %s\n%s\n' "${script##*/}" "$change" "$(cut -c 1-300 <<<"$said")"
      status=1
    fi
  done < <(sed -n 's/^# Fails in //p' "$script")
done
exit $status
