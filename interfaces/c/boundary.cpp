#include "interfaces/c/boundary.hpp"

#include <new>
#include <stdexcept>
#include <string>

#include <exacthull/error.hpp>
#include <exacthull/simple.hpp>

namespace exacthull::c {
namespace {

/// No struct of any release is larger, so a larger struct_size was never set.
constexpr std::size_t greatest_struct_size = 4096;

struct UnsupportedError : Error {
  using Error::Error;
};

template <class S, class Given, class... Members>
S strided(const Given* points, const char* name, const char* axis_names, Members... axes) {
  if (points == nullptr) throw Error(std::string(name) + " is NULL");
  if (points->count > 0 && ((points->*axes == nullptr) || ...)) {
    throw Error(std::string(name) + " has a count, but its " + axis_names + " is NULL");
  }
  // A forgotten stride would otherwise give the hull of the first point.
  if (points->count > 1 && points->stride == 0) throw Error(std::string(name) + "->stride is 0");
  if (points->count > PTRDIFF_MAX) throw Error(std::string(name) + "->count is negative");
  return with_type(points->type, name, [&]<class T>(T /*type*/) {
    return S::strided(static_cast<const T*>(points->*axes)..., points->count, points->stride);
  });
}

}  // namespace

Points to_points(const exacthull_points* points, const char* name) {
  return strided<Points>(points, name, "x or y", &exacthull_points::x, &exacthull_points::y);
}

Points3 to_points(const exacthull_points_3* points, const char* name) {
  return strided<Points3>(points, name, "x, y or z", &exacthull_points_3::x, &exacthull_points_3::y,
                          &exacthull_points_3::z);
}

void require_known(std::uint32_t flags, std::uint32_t known, const char* name) {
  if ((flags & ~known) == 0) return;
  throw Error(std::string(name) +
              " has bits that this function does not take: " + std::to_string(flags & ~known));
}

Collinear collinear_in(std::uint32_t flags) {
  return (flags & EXACTHULL_KEEP_COLLINEAR) != 0 ? Collinear::keep : Collinear::drop;
}

Winding winding_in(std::uint32_t flags) {
  return (flags & EXACTHULL_CLOCKWISE) != 0 ? Winding::clockwise : Winding::counterclockwise;
}

void copy_text(std::string_view text, std::span<char> out) noexcept {
  *std::copy_n(text.begin(), std::min(text.size(), out.size() - 1), out.begin()) = '\0';
}

exacthull_status fail(exacthull_status status, std::string_view message,
                      exacthull_error* error) noexcept {
  if (error == nullptr) return status;
  error->point = EXACTHULL_NO_INDEX;
  for (auto& edge : error->edges) edge[0] = edge[1] = EXACTHULL_NO_INDEX;
  copy_text(message, error->message);
  return status;
}

exacthull_status current_failure(exacthull_error* error) noexcept {
  const auto plain = [&](exacthull_status status) {
    return fail(status, exacthull_status_text(status), error);
  };
  try {
    throw;
  } catch (const NonFiniteError& cause) {
    fail(EXACTHULL_NOT_FINITE, cause.what(), error);
    if (error != nullptr) error->point = cause.index();
    return EXACTHULL_NOT_FINITE;
  } catch (const NotSimpleError& cause) {
    fail(EXACTHULL_NOT_SIMPLE, cause.what(), error);
    if (error != nullptr) {
      const auto& [first, second] = cause.contact();
      error->edges[0][0] = first.from;
      error->edges[0][1] = first.to;
      error->edges[1][0] = second.from;
      error->edges[1][1] = second.to;
    }
    return EXACTHULL_NOT_SIMPLE;
  } catch (const UnsupportedError& cause) {
    return fail(EXACTHULL_UNSUPPORTED, cause.what(), error);
  } catch (const Error& cause) {
    return fail(EXACTHULL_INVALID_ARGUMENT, cause.what(), error);
  } catch (const std::bad_alloc&) {
    return plain(EXACTHULL_OUT_OF_MEMORY);
  } catch (const std::length_error&) {
    return plain(EXACTHULL_OUT_OF_MEMORY);
  } catch (const std::exception& cause) {
    return fail(EXACTHULL_SYSTEM_ERROR, cause.what(), error);
  } catch (...) {
    return plain(EXACTHULL_SYSTEM_ERROR);
  }
}

void require_size(std::size_t given, std::size_t first_release) {
  if (given >= first_release && given <= greatest_struct_size) return;
  throw Error("struct_size is " + std::to_string(given) + "; set it to the struct's sizeof");
}

void require_zero_tail(const void* bytes, std::size_t known, std::size_t given,
                       const char* culprit) {
  for (std::size_t i = known; i < given; ++i) {
    if (static_cast<const unsigned char*>(bytes)[i] == 0) continue;
    throw UnsupportedError(std::string(culprit) + " byte " + std::to_string(i) +
                           ", which exacthull " EXACTHULL_VERSION " does not know");
  }
}

}  // namespace exacthull::c

const char* exacthull_version() { return EXACTHULL_VERSION; }

const char* exacthull_status_text(exacthull_status status) {
  switch (status) {
    case EXACTHULL_OK:
      return "success";
    case EXACTHULL_INVALID_ARGUMENT:
      return "invalid argument";
    case EXACTHULL_NOT_FINITE:
      return "a coordinate is NaN or infinite";
    case EXACTHULL_NOT_SIMPLE:
      return "the polyline or polygon is not simple";
    case EXACTHULL_BUFFER_TOO_SMALL:
      return "the buffer is too small";
    case EXACTHULL_OUT_OF_MEMORY:
      return "out of memory";
    case EXACTHULL_WRONG_CLAIM:
      return "the claim is not the hull";
    case EXACTHULL_UNSUPPORTED:
      return "not supported by this release";
    case EXACTHULL_SYSTEM_ERROR:
      return "system error";
    default:
      return "unknown status";
  }
}
