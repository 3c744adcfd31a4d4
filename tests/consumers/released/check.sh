# shellcheck shell=bash
# Programs written against each release, and files stored with it, on the installation at $prefix.
# Sourced by ../run.sh. The sources come from the history, so that no later change can touch them.
#
# A release has a folder here, all of which was made by that release itself:
#   tour.txt    what tour_digests prints for its tour
#   inputs.txt  optional: the names of the tour's inputs that count, besides its cases
#   corrected.txt  optional, and written later: the results that were wrong, and so do not count
#   failures/   what its `audit --save` wrote; sequences in space lie in failures/3d

# VERSION:COMMIT
# shellcheck disable=SC2034
releases=(0.1.0:7c59d70 0.2.0:510f892)

# tour_digests SOURCE STORED reads a tour's output, and prints a digest of each stop. The corpus may
# grow, so only the release's own inputs count, and the stops that walk the whole corpus do not.
tour_digests() {
  local names lines stop
  names=$(
    find "$1/degenerate_cases" -name '*.xy' -exec basename -s .xy {} +
    [[ ! -f $2/inputs.txt ]] || cat "$2/inputs.txt"
  )
  lines=$(grep -F -f <(awk '{ print " on " $0 ":" }' <<<"$names") | grep -vE '^(generators|audit) on')
  [[ ! -f $2/corrected.txt ]] || lines=$(grep -vF -f "$2/corrected.txt" <<<"$lines")
  awk -F ' on ' '{ print $1 }' <<<"$lines" | uniq | while read -r stop; do
    echo "$(grep "^$stop on " <<<"$lines" | cksum) $stop"
  done
}

# released_headers_remain SOURCE: the names under detail/ are not promised.
released_headers_remain() {
  local name
  while read -r name; do
    [[ -f ${prefix:?}/include/$name ]] || fail "<$name> is no longer installed"
  done < <(find "$1" -type f -path '*/include/exacthull/*' -not -path '*/exacthull/detail/*' |
    sed 's|.*/include/||')
}

# released_consumers_work SOURCE STORED
released_consumers_work() {
  local old=$1/tests/consumers
  [[ -f $old/tour.cpp ]] || cp "$1"/tests/linking/tour* "$old"
  cp "$1/docs/examples/from_c.c" "$old"

  make_project "$old/installed" "$1/installed" "-DCMAKE_PREFIX_PATH=$prefix"
  prints "$old/hello.cpp" "$1/installed/hello"
  prints "$old/from_c.c" "$1/installed/cxx17"
  prints "$old/fast_math.cpp" "$1/installed/fast_math"
  "$1/installed/fast_tour" | tour_digests "$1" "$2" >tour.txt
  quietly diff "$2/tour.txt" tour.txt
  with_pkg_config exacthull-cgal g++ -std=c++20 "$old/rationals.cpp"
  prints "$old/rationals.cpp" ./program
}

# released_examples_work SOURCE: those of docs/examples, and the programs in the manual's pages.
released_examples_work() {
  cp "${root:?}/tests/consumers/released/examples.cmake" "$1/CMakeLists.txt"
  make_project "$1" "$1/examples" "-DCMAKE_PREFIX_PATH=$prefix"
  quietly ctest --test-dir "$1/examples" --output-on-failure --no-tests=error
}

# released_files_open SOURCE STORED
released_files_open() {
  local here=$root/tests/consumers/released files file
  mapfile -t files < <(find "$1/degenerate_cases" "$2/failures" -name '*.xy' -o -name '*.xyz')
  if [[ ! -x stored_cases ]]; then
    with_pkg_config exacthull-oracle g++ -std=c++20 "$here/stored_cases.cpp"
    mv program stored_cases
  fi
  quietly ./stored_cases "${files[@]}"

  # A sequence is the text that a program gets, so a replay must begin with just that text. The
  # audit then sends one more input, to see that the program reads on.
  mapfile -t files < <(find "$2/failures" -name '*.batch')
  for file in "${files[@]}"; do
    local audit=(--indices) hull=(--indices)
    [[ ${file%/*} != */3d ]] || audit=(--3d) hull=(--3d --to faces)
    rm -f received
    quietly "$prefix/bin/exacthull" audit --batch "${audit[@]}" --timeout 60 --replay "$file" -- \
      "$here/batch_program.sh" received "$prefix/bin/exacthull" hull "${hull[@]}"
    quietly cmp --bytes "$(wc -c <"$file")" "$file" received
  done
}

# release_works VERSION COMMIT
release_works() {
  local source=released-$1 stored=$root/tests/consumers/released/$1
  if ! git -C "$root" cat-file -e "$2^{commit}" 2>/dev/null; then
    echo "consumers: SKIPPED, as this checkout lacks commit $2" >&2
    return
  fi
  mkdir "$source"
  git -C "$root" archive "$2" | tar -C "$source" -x
  released_headers_remain "$source"
  released_consumers_work "$source" "$stored"
  released_examples_work "$source"
  released_files_open "$source" "$stored"
}
