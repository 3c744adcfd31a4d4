#pragma once

// What every function of the C interface does at its edge: it checks arguments, and turns
// exceptions into statuses.

#include <exacthull/exacthull.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>
#include <string>
#include <string_view>

#include <exacthull/convex_polyhedron.hpp>
#include <exacthull/error.hpp>
#include <exacthull/options.hpp>
#include <exacthull/points.hpp>

// NOLINTNEXTLINE(readability-identifier-naming)
struct exacthull_solid {
  exacthull::ConvexPolyhedron shape;
};

namespace exacthull::c {

/// Throws the Error that becomes EXACTHULL_INVALID_ARGUMENT.
inline void require(bool holds, const char* complaint) {
  if (!holds) throw Error(complaint);
}

template <class T>
T& present(T* argument, const char* name) {
  if (argument == nullptr) throw Error(std::string(name) + " is NULL");
  return *argument;
}

/// Whether each enumerator has the value of its C constant, so that a cast translates.
template <auto... Enumerators>
constexpr bool numbered_as(auto... constants) {
  return ((static_cast<int>(Enumerators) == constants) && ...);
}

/// `name` is that of the argument, for messages.
Points to_points(const exacthull_points* points, const char* name);
Points3 to_points(const exacthull_points_3* points, const char* name);

/// Returns use(T{}) for the T that `type` stands for. `name` is that of the struct that holds it.
template <class Use>
auto with_type(std::int32_t type, const char* name, Use use) {
  switch (type) {
    case EXACTHULL_DOUBLE:
      return use(double{});
    case EXACTHULL_FLOAT:
      return use(float{});
    case EXACTHULL_INT32:
      return use(std::int32_t{});
    case EXACTHULL_UINT32:
      return use(std::uint32_t{});
    case EXACTHULL_INT64:
      return use(std::int64_t{});
    case EXACTHULL_UINT64:
      return use(std::uint64_t{});
    default:
      throw Error(std::string(name) + "->type is " + std::to_string(type) +
                  ", which is no coordinate type");
  }
}

/// Throws unless `flags` has only bits of `known`.
void require_known(std::uint32_t flags, std::uint32_t known, const char* name);

Collinear collinear_in(std::uint32_t flags);
Winding winding_in(std::uint32_t flags);

/// Copies as much as fits, and a null character.
void copy_text(std::string_view text, std::span<char> out) noexcept;

/// Fills in `error` unless it is null, and returns `status`.
exacthull_status fail(exacthull_status status, std::string_view message,
                      exacthull_error* error) noexcept;

/// The status of the exception that is being handled.
exacthull_status current_failure(exacthull_error* error) noexcept;

template <class Work>
exacthull_status at_boundary(exacthull_error* error, Work work) noexcept {
  try {
    return work();
  } catch (...) {
    return current_failure(error);
  }
}

/// Throws unless a caller's struct_size can be that of some release.
void require_size(std::size_t given, std::size_t first_release);

/// Throws what becomes EXACTHULL_UNSUPPORTED unless the bytes from `known` to `given` are zero.
void require_zero_tail(const void* bytes, std::size_t known, std::size_t given,
                       const char* culprit = "the options set");

/// The options of a caller built against any release. Members that it lacks are zero.
template <class Options>
Options read_options(const Options* given, std::size_t first_release) {
  Options options{};
  if (given == nullptr) return options;
  require_size(given->struct_size, first_release);
  require_zero_tail(given, sizeof(Options), given->struct_size);
  std::memcpy(&options, given, std::min(given->struct_size, sizeof(Options)));
  return options;
}

}  // namespace exacthull::c
