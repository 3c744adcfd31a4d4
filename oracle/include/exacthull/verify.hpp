#pragma once

// Decides whether a claim is the convex hull of some points: exactly, in O(n log n), and with none
// of the library's hull algorithms. docs/oracle.md defines each fault and its distance.

#include <array>
#include <concepts>
#include <cstddef>
#include <initializer_list>
#include <iosfwd>
#include <iterator>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <exacthull/error.hpp>
#include <exacthull/options.hpp>
#include <exacthull/points.hpp>
#include <exacthull/rational.hpp>

namespace exacthull {

/// Whether a claim lists its vertices in their order round the hull, or as a bare set.
enum class Order { ring, unordered };

enum class Form {
  any,        ///< Either direction, any start, repeats in a row, input points inside edges.
  canonical,  ///< Only what convex_hull returns.
};

/// Which way the faces of a claim in space must run, as seen from outside.
enum class Facing {
  alike,    ///< All counter-clockwise, or all clockwise.
  outward,  ///< All counter-clockwise.
  any,      ///< Each as it likes, as the `simplices` of SciPy do.
};

struct VerifyOptions {
  Order order = Order::ring;
  Form form = Form::any;
  /// Which canonical form is meant. Form::any ignores both.
  Collinear collinear = Collinear::drop;
  Winding winding = Winding::counterclockwise;
  /// A fault whose distance is at most this does not count.
  Rational tolerance;
  /// Nor does one within this share of the input's size, the longest side of its bounding box.
  Rational relative_tolerance{};
  /// The plane takes only the default.
  Facing facing = Facing::alike;
};

enum class FaultKind {
  // With a distance:
  outside,    ///< `point` is outside the claim; the segment is the side nearest to it.
  not_input,  ///< `vertex` is no input point; `point` is the nearest one.
  reflex,     ///< `vertex` is the bottom of a dent, which the segment spans.
  crossing,  ///< `vertex` is off the first segment, which spans it; any others are edges that meet.
  winding,   ///< The ring turns one way, but goes round more than once. It strays or backtracks.
  backtrack,  ///< The ring runs back along the first segment, over the second, to `vertex`.
  interior,   ///< Order::unordered: `vertex` is inside the others, behind the segment.
  // Without:
  empty,       ///< There are points, but the claim has no vertex.
  not_finite,  ///< `vertex` has a NaN or an infinity.
  bad_index,   ///< `vertex` is an index past the last point.
  // Without, and only for Form::canonical:
  repeated,           ///< `vertex` was listed before.
  wrong_start,        ///< `vertex` should come first.
  wrong_direction,    ///< The vertices run the other way.
  collinear_kept,     ///< `vertex` lies inside an edge.
  collinear_dropped,  ///< `point` lies inside an edge, and is not listed.
  higher_index,       ///< `vertex` names a later copy of `point`.
  // Only in space:
  hole,     ///< The segment is an edge of the face, and of no other; or no face is named.
  flipped,  ///< The two faces run the same way along the segment. The first is the odd one out.
  doubled,  ///< Of the two faces, one is too many.
  warped,   ///< The claim is a sheet, but `vertex` is off the plane of the segments.
  inward,   ///< Facing::outward: the faces run clockwise. The distance is the solid's thickness.
  // Of the numbers that a hull of SciPy's carries:
  plane,    ///< The equation of the face misses a corner of it, or does not touch the hull.
  measure,  ///< The volume or the area is wrong.
  // Of two bodies, in audit_pairs:
  missed_contact,  ///< They meet, and are said not to. The distance is their depth.
  false_contact,   ///< They are apart, and are said to meet. The distance is their gap.
  wrong_distance,  ///< The distance is the error of the answer.
};

/// One thing wrong with a claim, and its witness. Everything is counted from 0.
///
/// In space, a position in the claim is the number by which its faces name a vertex. Where the
/// plane has an edge as a witness, space has the three segments of a triangle. `reflex` names a
/// vertex or a face, and `crossing` a face that is folded back over others.
struct Fault {
  FaultKind kind = FaultKind::empty;
  /// An index into the points.
  std::optional<std::size_t> point;
  /// A position in the claim.
  std::optional<std::size_t> vertex;
  /// Each by the positions of its ends in the claim.
  std::vector<std::array<std::size_t, 2>> segments;
  /// Exact. Nothing for a fault that no tolerance excuses.
  std::optional<Rational> squared_distance;
  /// The least double that, as a tolerance, excuses this witness; infinity if there is none.
  double distance{};
  /// A sentence with the witness's coordinates, for a person to check.
  std::string message;
  /// In space: positions in the list of faces.
  std::vector<std::size_t> faces{};
  /// The least double that, as a relative tolerance, excuses this witness; infinity if none does.
  double relative_distance{};
  /// False for a last-bit fault, which rounding can explain: its distance is at most 2^-20 of the
  /// input's size, or 2^-50 of the input's largest coordinate.
  bool gross = true;
};

/// True when the claim holds. Each list has at most one fault of a kind.
struct Verdict {
  /// Largest distance first.
  std::vector<Fault> faults;
  /// The faults that the tolerance excused.
  std::vector<Fault> tolerated;

  explicit operator bool() const noexcept { return faults.empty(); }
};

/// Whether `claim` lists the vertices of the hull of `points`. The two may differ in their number
/// type; nothing is rounded. Whatever is wrong with the claim is a fault, never an exception.
/// Throws NonFiniteError for NaN or infinity among `points`, and Error for options that make no
/// sense.
[[nodiscard]] EXACTHULL_API Verdict verify(const Points& points, const Points& claim,
                                           const VerifyOptions& options = {});

/// The same, for a claim of indices into `points`.
[[nodiscard]] EXACTHULL_API Verdict verify_indices(const Points& points,
                                                   std::span<const std::size_t> claim,
                                                   const VerifyOptions& options = {});

/// The faces of a claim in space, each a ring of vertex numbers. It copies any range of ranges of
/// integers, such as the faces or the triangles of a Hull3.
class FaceList {
 public:
  FaceList() = default;

  FaceList(std::initializer_list<std::initializer_list<std::size_t>> faces) {
    for (const auto& face : faces) push_back(face);
  }

  template <class Faces>
    requires requires(const Faces& faces) {
      { +*std::begin(*std::begin(faces)) } -> std::integral;
    }
  FaceList(const Faces& faces) {
    for (const auto& face : faces) push_back(face);
  }

  template <class Face = std::initializer_list<std::size_t>>
  void push_back(const Face& face) {
    for (const auto number : face) numbers_.push_back(static_cast<std::size_t>(number));
    ends_.push_back(numbers_.size());
  }

  [[nodiscard]] std::size_t size() const noexcept { return ends_.size(); }

  [[nodiscard]] std::span<const std::size_t> operator[](std::size_t face) const {
    return std::span(numbers_).first(ends_[face]).subspan(face == 0 ? 0 : ends_[face - 1]);
  }

 private:
  std::vector<std::size_t> numbers_;
  std::vector<std::size_t> ends_;
};

/// Whether `faces`, of indices into `points`, are the surface of their hull: whole or cut into any
/// polygons, all outward or all inward. A flat hull may have one side or both. Points on one
/// line need no face, or a face of their ends. With Order::unordered only the set of vertices
/// counts. Throws as verify does, and Error for Form::canonical.
[[nodiscard]] EXACTHULL_API Verdict verify_3(const Points3& points, const FaceList& faces,
                                             const VerifyOptions& options = {});

/// The same for a mesh, whose `faces` are of indices into `vertices`. Equal vertices are one
/// vertex. Those that no face names are ignored, unless there are no faces at all.
[[nodiscard]] EXACTHULL_API Verdict verify_3(const Points3& points, const Points3& vertices,
                                             const FaceList& faces,
                                             const VerifyOptions& options = {});

/// The name in reports, such as "outside" or "not-input". It is followed by a null character.
EXACTHULL_API std::string_view name_of(FaultKind kind);

/// "correct" or "wrong", then a line for each fault.
EXACTHULL_API std::ostream& operator<<(std::ostream& out, const Verdict& verdict);

}  // namespace exacthull
