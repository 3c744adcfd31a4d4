#pragma once

// Runs a hull function over the corpus, its symmetries and shuffles, the seeded families and inputs
// of growing size, verifies each answer, and shrinks each kind of failure. See docs/oracle.md.
//
//   BOOST_TEST(exacthull::audit(my_hull));
//   BOOST_TEST(exacthull::audit_3(my_hull_in_space));
//   BOOST_TEST(exacthull::audit_pairs(my_collision_test));

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <iosfwd>
#include <optional>
#include <ranges>
#include <string>
#include <string_view>
#include <type_traits>
#include <variant>
#include <vector>

#include <exacthull/corpus.hpp>
#include <exacthull/verify.hpp>

namespace exacthull {

/// What is asked of a program when the points span no triangle, or in space no tetrahedron;
/// in a pair, when those of either body do not.
enum class FlatInput {
  answer,
  may_refuse,  ///< It may also give up with an error or an empty answer.
};

struct AuditOptions {
  /// Only coordinates that this type holds exactly. They are handed over as doubles all the same.
  corpus::Numbers numbers = corpus::Numbers::float64;
  /// The most general input that the program takes. In space it must be Shape::points.
  Shape input = Shape::points;
  FlatInput flat = FlatInput::answer;
  /// How each answer is judged. Pairs take only the tolerances.
  VerifyOptions verify;
  std::uint64_t seed = 0;
  /// Each further round adds new orders of every case, and new and larger inputs of every family.
  unsigned rounds = 1;
  /// No input is larger; at most 8,000,000. Sizes climb to it, and time that grows much faster than
  /// the input is a failure. Without it they climb to 66,000, but only while the program is quick.
  std::optional<std::size_t> max_points{};
  /// Kinds of degeneracy, such as "overflow", and names of cases, that are not run.
  std::vector<std::string> skip{};
  /// The seconds that one run may take; more for a large input. A function is never interrupted, so
  /// for it this only tells what is slow.
  double timeout = 3;
  /// Makes the function forget its earlier calls, if it keeps anything between them.
  std::function<void()> reset{};
};

/// Worst first. A function in the same process can show only the last four, and a hang that
/// ends: too much time on a large input.
enum class Symptom {
  crash,
  hang,
  endless_output,
  garbage,  ///< Output that cannot be read.
  error,    ///< An exit status other than 0, or an exception.
  wrong_answer,
  refusal,  ///< An error on flat input.
};

/// One run that went wrong. Two failures are of one kind when `kind`, `cause` and `gross` agree.
template <class P>
struct BasicFailure {
  Symptom symptom = Symptom::wrong_answer;
  /// The name of the symptom; for a wrong answer, that of its largest fault.
  std::string kind;
  /// The signal, the exit status or the type of the exception; else empty.
  std::string cause;
  /// One line of printable ASCII.
  std::string message;
  /// The points; of a pair, its two bodies.
  std::vector<P> input;
  /// The vertices of a wrong answer in the plane, where an index out of range is a NaN; and in
  /// space of one that is a mesh.
  std::vector<P> claim;
  Verdict verdict;
  /// Of another process: the start of its standard output, and the end of its standard error.
  std::string output;
  std::string errors;
  /// False for a wrong answer that has only last-bit faults: see Fault::gross.
  bool gross = true;
  /// Of a wrong answer in space.
  FaceList faces{};
  /// In a Finding: the inputs that must come first, in order, if `input` alone does not fail.
  std::vector<std::vector<P>> earlier{};
  /// A wrong answer on one line, with commas between its vertices or faces.
  std::string answer{};
};

enum class CaseStatus {
  passed,
  refused,  ///< As FlatInput::may_refuse allows, and nothing else went wrong.
  failed,
  skipped,  ///< By AuditOptions::skip, to save time after a hang, or as the audit has ended.
};

/// A corpus case with all its variations, or a family with all its inputs.
template <class P>
struct BasicCaseResult {
  /// That of the case; or a word such as "family/", and that of the generator.
  std::string name;
  /// The kind of degeneracy, as in corpus::Case.
  std::string kind;
  CaseStatus status = CaseStatus::passed;
  /// The first gross failure, which ends a case; else the first of any. `variation` says how its
  /// input was made.
  std::optional<BasicFailure<P>> failure;
  std::string variation;
  /// The size of the largest input that was run.
  std::size_t most_points = 0;
  /// Whether larger ones were left out because the program grew slow.
  bool cut_short = false;
};

/// One kind of failure, on the smallest input found. Gross failures that need many points, earlier
/// calls or extreme numbers have findings of their own.
template <class P>
struct BasicFinding {
  BasicFailure<P> failure;
  /// That input with its right answer, for corpus::format_case and its like. Its further key
  /// "answer" is the program's.
  std::conditional_t<std::same_as<P, Point>, corpus::Case,
                     std::conditional_t<std::same_as<P, Point3>, corpus::Case3, corpus::PairCase>>
      example;
  /// How many cases failed in this way.
  std::size_t cases = 0;
  /// False if the audit ended before it could shrink this.
  bool shrunk = true;
};

/// True when nothing failed.
template <class P>
struct BasicAuditReport {
  AuditOptions options;
  std::vector<BasicCaseResult<P>> cases;
  /// Worst first: every gross one comes before those of the last bit.
  std::vector<BasicFinding<P>> findings;
  /// How often the program was run, shrinking included.
  std::size_t runs = 0;

  /// It was stopped from outside, and this is what it had found.
  bool interrupted = false;

  explicit operator bool() const noexcept { return findings.empty() && !interrupted; }
};

using Failure = BasicFailure<Point>;
using CaseResult = BasicCaseResult<Point>;
using Finding = BasicFinding<Point>;
using AuditReport = BasicAuditReport<Point>;

using Failure3 = BasicFailure<Point3>;
using CaseResult3 = BasicCaseResult<Point3>;
using Finding3 = BasicFinding<Point3>;
using AuditReport3 = BasicAuditReport<Point3>;

using PairFailure = BasicFailure<corpus::Body>;
using PairCaseResult = BasicCaseResult<corpus::Body>;
using PairFinding = BasicFinding<corpus::Body>;
using PairAuditReport = BasicAuditReport<corpus::Body>;

/// Such as "crash" or "endless-output".
EXACTHULL_API std::string_view name_of(Symptom symptom);

/// The summary, with every finding.
EXACTHULL_API std::ostream& operator<<(std::ostream& out, const AuditReport& report);
EXACTHULL_API std::ostream& operator<<(std::ostream& out, const AuditReport3& report);
EXACTHULL_API std::ostream& operator<<(std::ostream& out, const PairAuditReport& report);

namespace detail {

/// A function's result, as coordinates or as indices; in space, as faces.
struct Claim {
  std::vector<Point> vertices;
  std::optional<std::vector<std::size_t>> indices;
  FaceList faces{};
  /// Of a pair: whether they meet, or their signed distance.
  std::variant<bool, double> separation{};
};

/// Thrown by an audited function, it is no finding: it ends the audit, and reaches its caller.
struct EXACTHULL_API StopAudit{};

EXACTHULL_API Claim claim_of_vertices(const Points& vertices);

template <class Result>
Claim claim_of(const Result& result) {
  if constexpr (requires { result.indices(); }) {
    return claim_of(result.indices());
  } else if constexpr (requires { requires std::integral<std::ranges::range_value_t<Result>>; }) {
    std::vector<std::size_t> indices;
    if constexpr (std::ranges::sized_range<const Result>)
      indices.reserve(std::ranges::size(result));
    // NOLINTNEXTLINE(performance-inefficient-vector-operation): reserved above where possible.
    for (const auto index : result) indices.push_back(static_cast<std::size_t>(index));
    return {{}, std::move(indices)};
  } else {
    static_assert(std::convertible_to<const Result&, Points>,
                  "an audited function returns points, indices or an exacthull::Hull");
    return claim_of_vertices(result);
  }
}

template <class Result>
Claim claim_of_3(const Result& result) {
  Claim claim;
  if constexpr (requires { result.faces(), result.indices(); }) {
    claim.faces = result.faces();
    if (claim.faces.size() == 0 && !result.indices().empty())
      claim.faces.push_back(result.indices());
  } else if constexpr (requires { requires std::integral<std::ranges::range_value_t<Result>>; }) {
    if (std::ranges::begin(result) != std::ranges::end(result)) claim.faces.push_back(result);
  } else {
    static_assert(std::convertible_to<const Result&, FaceList>,
                  "a function audited in space returns faces of indices or an exacthull::Hull3");
    claim.faces = result;
  }
  return claim;
}

EXACTHULL_API AuditReport3 audit_function_3(const std::function<Claim(std::vector<Point3>&)>& hull,
                                            const AuditOptions& options);
EXACTHULL_API AuditReport audit_function(const std::function<Claim(std::vector<Point>&)>& hull,
                                         const AuditOptions& options);
EXACTHULL_API PairAuditReport audit_pair_function(
    const std::function<Claim(std::vector<corpus::Body>&)>& query, const AuditOptions& options);

}  // namespace detail

/// Audits `hull`, which takes a std::vector<Point> and returns the hull's vertices, their indices
/// or a Hull. It gets a copy of each input, on this thread and in the caller's floating-point
/// environment. Whatever it throws is a finding; if it crashes or hangs, so does the caller.
/// The same options give the same report, unless the function grows slow. Throws Error for options
/// that make no sense, such as a negative tolerance, no rounds or an unknown name to skip.
template <std::invocable<std::vector<Point>&> Function>
[[nodiscard]] AuditReport audit(Function&& hull, const AuditOptions& options = {}) {
  return detail::audit_function(
      [&](std::vector<Point>& points) { return detail::claim_of(std::invoke(hull, points)); },
      options);
}

/// The same in space. `hull` takes a std::vector<Point3>, and returns a Hull3 or any range of
/// faces, each a range of indices. For Order::unordered it may return the indices of the corners.
template <std::invocable<std::vector<Point3>&> Function>
[[nodiscard]] AuditReport3 audit_3(Function&& hull, const AuditOptions& options = {}) {
  return detail::audit_function_3(
      [&](std::vector<Point3>& points) { return detail::claim_of_3(std::invoke(hull, points)); },
      options);
}

/// The same for collision code. `query` takes two corpus::Body, and returns a bool for whether they
/// meet, if only at their boundaries, or their signed distance; or a std::variant<bool, double>.
template <std::invocable<corpus::Body&, corpus::Body&> Function>
[[nodiscard]] PairAuditReport audit_pairs(Function&& query, const AuditOptions& options = {}) {
  return detail::audit_pair_function(
      [&](std::vector<corpus::Body>& pair) {
        const auto answer = std::invoke(query, pair[0], pair[1]);
        detail::Claim claim;
        if constexpr (std::floating_point<decltype(answer)>) {
          claim.separation = static_cast<double>(answer);
        } else {
          static_assert(std::convertible_to<decltype(answer), decltype(claim.separation)>,
                        "a function audited on pairs returns a bool or a floating-point number");
          claim.separation = answer;
        }
        return claim;
      },
      options);
}

}  // namespace exacthull
