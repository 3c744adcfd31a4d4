#include "oracle/audit/example.hpp"

#include <exacthull/hull.hpp>
#include <exacthull/hull_3.hpp>

#include "oracle/audit/separation.hpp"

namespace exacthull::auditor {
namespace {

void fill(corpus::Case& item, const Input<Point>& input, Shape shape) {
  item.points = input;
  item.shape = shape;
  for (const Collinear collinear : {Collinear::drop, Collinear::keep}) {
    std::vector<std::size_t>& ring = collinear == Collinear::drop ? item.hull : item.boundary;
    ring = convex_hull(input, {.collinear = collinear}).indices();
    require_certified(
        verify_indices(input, ring, {.form = Form::canonical, .collinear = collinear}),
        text_of(input));
  }
}

void fill(corpus::Case3& item, const Input<Point3>& input, Shape /*shape*/) {
  const Hull3 hull = convex_hull_3(input);
  require_certified(verify_3(input, detail::claim_of_3(hull).faces), text_of(input));
  item.points = input;
  item.hull = hull.indices();
  item.faces = hull.faces();
}

void fill(corpus::PairCase& item, const Input<Body>& input, Shape /*shape*/) {
  const collision::SignedDistance truth = certified_distance(input);
  item.first = input[0];
  item.second = input[1];
  item.signed_distance = truth.to_double();
  item.squared_distance = std::max(truth.signed_square, -truth.signed_square);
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

void require_certified(const Verdict& verdict, const std::string& points) {
  if (verdict) return;
  throw Error("a defect in exacthull: its own hull fails verification, as " +
              verdict.faults[0].message + (points.empty() ? "" : ". The points:\n") + points);
}

template <class P>
CaseOf<P> example_of(const BasicFailure<P>& failure, const std::string& kind,
                     const std::string& degeneracy, const AuditOptions& options) {
  CaseOf<P> item{.name = name_for(failure),
                 .kind = kind,
                 .degeneracy = degeneracy,
                 .catches = failure.kind + ": " + failure.message,
                 .source = "exacthull audit, seed " + std::to_string(options.seed)};
  if (!failure.verdict) item.other_keys.emplace_back("answer", failure.answer);
  fill(item, failure.input, options.input);
  return item;
}

template corpus::PairCase example_of(const PairFailure&, const std::string&, const std::string&,
                                     const AuditOptions&);
template corpus::Case example_of(const Failure&, const std::string&, const std::string&,
                                 const AuditOptions&);
template corpus::Case3 example_of(const Failure3&, const std::string&, const std::string&,
                                  const AuditOptions&);

}  // namespace exacthull::auditor
