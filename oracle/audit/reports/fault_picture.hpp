#pragma once

#include <exacthull/corpus.hpp>
#include <exacthull/verify.hpp>

#include "formats/pictures/picture.hpp"

namespace exacthull::auditor {

struct PictureOptions {
  Order order = Order::ring;
  Shape shape = Shape::points;
  pictures::Size size;
};

/// The points, the claim and the largest fault, with a magnified inset when that is too small to
/// see. For numbers of any type and size. `claim` is not read if a vertex of it is unusable.
pictures::Picture fault_picture(const Points& points, const Points& claim, const Verdict& verdict,
                                const PictureOptions& options = {});

/// The same in space, seen from where the fault shows. `faces` are of indices into `vertices`.
pictures::Picture fault_picture_3(const Points3& points, const Points3& vertices,
                                  const FaceList& faces, const Verdict& verdict,
                                  const PictureOptions& options = {});

/// As SVG: two bodies and their nearest points.
std::string pair_picture(const corpus::Body& first, const corpus::Body& second);

}  // namespace exacthull::auditor
