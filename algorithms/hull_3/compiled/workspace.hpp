#pragma once

#include <memory>

#include <exacthull/hull_3.hpp>

namespace exacthull::detail {

/// Memory for one hull in space after another. With coordinates that doubles hold, and on one
/// thread, it allocates only while its lists grow. One thread at a time may use it.
class SpatialWorkspace {
 public:
  SpatialWorkspace();
  ~SpatialWorkspace();

  /// As convex_hull_3, for a caller that holds the floating-point guard. The result is valid until
  /// the next call.
  const Hull3& hull_of(const Points3& points, const Options3& options = {});

 private:
  struct State;

  std::unique_ptr<State> state_;
};

}  // namespace exacthull::detail
