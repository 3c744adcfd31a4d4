#include "oracle/audit/example.hpp"

#include <exacthull/hull.hpp>
#include <exacthull/hull_3.hpp>

namespace exacthull::auditor {
namespace {

/// The algorithm only proposes: a saved answer rests on the checker, which shares no code with it.
template <class P>
void require_certified(const Verdict& verdict, const Input<P>& input) {
  if (verdict) return;
  throw Error("a defect in exacthull: its own hull fails verification, as " +
              verdict.faults[0].message + ". The points:\n" + text_of(input));
}

void add_answer(corpus::Case& item) {
  for (const Collinear collinear : {Collinear::drop, Collinear::keep}) {
    std::vector<std::size_t>& ring = collinear == Collinear::drop ? item.hull : item.boundary;
    ring = convex_hull(item.points, {.collinear = collinear}).indices();
    require_certified(
        verify_indices(item.points, ring, {.form = Form::canonical, .collinear = collinear}),
        item.points);
  }
}

void add_answer(corpus::Case3& item) {
  const Hull3 hull = convex_hull_3(item.points);
  require_certified(verify_3(item.points, detail::claim_of_3(hull).faces), item.points);
  item.hull = hull.indices();
  item.faces = hull.faces();
}

template <class P>
std::string name_for(const BasicFailure<P>& failure) {
  std::string name = failure.kind + '-';
  std::uint64_t hash = fingerprint(
      failure.cause + (failure.earlier.empty() ? text_of(failure.input) : batch_text_of(failure)));
  for (int digit = 0; digit < 8; ++digit, hash <<= 4U) name += "0123456789abcdef"[hash >> 60U];
  return name;
}

}  // namespace

bool is_flat(const Input<Point>& input) {
  return convex_hull(input).dimension() != Dimension::polygon;
}

bool is_flat(const Input<Point3>& input) {
  return convex_hull_3(input).dimension() != Dimension3::polyhedron;
}

std::uint64_t fingerprint(std::string_view bytes) {
  std::uint64_t hash = 0xCBF29CE484222325U;
  for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3U;
  return hash;
}

template <class P>
CaseOf<P> example_of(const BasicFailure<P>& failure, const std::string& kind,
                     const std::string& origin, const AuditOptions& options) {
  CaseOf<P> item{.name = name_for(failure),
                 .kind = kind,
                 .degeneracy = "Shrunk from " + origin + ".",
                 .catches = failure.kind + ": " + failure.message,
                 .source = "exacthull audit, seed " + std::to_string(options.seed),
                 .points = failure.input};
  Stock<P>::set_shape(item, options.input);
  add_answer(item);
  return item;
}

template corpus::Case example_of(const Failure&, const std::string&, const std::string&,
                                 const AuditOptions&);
template corpus::Case3 example_of(const Failure3&, const std::string&, const std::string&,
                                  const AuditOptions&);

}  // namespace exacthull::auditor
