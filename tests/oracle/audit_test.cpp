#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <cfenv>
#include <cmath>
#include <set>

#include <exacthull/hull.hpp>
#include <exacthull/oracle.hpp>

#include "oracle/audit/inputs.hpp"
#include "tests/oracle/audit_checks.hpp"
#include "tests/oracle/cgal_hull.hpp"
#include "tests/support/flawed/flawed.hpp"
#include "tests/support/reference.hpp"

using namespace exacthull;
using namespace audit_checks;
using corpus::Numbers;

namespace {

bool is_flat(const Input& points) {
  return reference::large_hull(reference::exact(points)).corners.size() < 3;
}

/// The example reads back from its file, has the right answer, and still defeats the hull.
void check_example(const flawed::Hull& hull, const Finding& finding) {
  const corpus::Case item = corpus::parse_case(corpus::format_case(finding.example));
  const reference::Points exact = reference::exact(item.points);
  const reference::Hull expected = reference::hull(exact);
  BOOST_TEST(item.hull == expected.corners);
  BOOST_TEST(item.boundary == expected.boundary);
  BOOST_TEST(corpus::fits(item.points, hull.numbers));
  if (hull.shape != Shape::points && expected.corners.size() > 2) {
    BOOST_TEST(reference::is_simple(exact, hull.shape));
  }
  if (finding.failure.symptom != Symptom::wrong_answer) {
    BOOST_CHECK_THROW(hull.run(item.points), flawed::Failure);
    return;
  }
  const Verdict verdict = verify_indices(item.points, hull.run(item.points));
  BOOST_TEST_REQUIRE(!verdict);
  BOOST_TEST(name_of(verdict.faults[0].kind) == finding.failure.kind);
}

/// Every input of an audit that finds nothing.
std::vector<Input> inputs_of(AuditOptions options) {
  options.max_points = modest;
  std::vector<Input> inputs;
  BOOST_TEST(
      audit([&](const Input& points) { return right_hull(inputs.emplace_back(points)); }, options));
  return inputs;
}

}  // namespace

BOOST_AUTO_TEST_CASE(cgal_passes) {
  BOOST_TEST(audit(cgal_hull, {.rounds = 2, .max_points = modest, .timeout = no_timeout}));
}

BOOST_AUTO_TEST_CASE(each_of_our_algorithms_passes_in_the_canonical_form) {
  for (const Algorithm algorithm : algorithms()) {
    for (const auto& form : {std::pair{Collinear::drop, Winding::counterclockwise},
                             {Collinear::keep, Winding::clockwise}}) {
      const Options options{
          .algorithm = algorithm, .collinear = form.first, .winding = form.second};
      BOOST_TEST_INFO(name_of(algorithm));
      BOOST_TEST(audit(
          [&](const Input& points) { return convex_hull(points, options); },
          {.input = input_of(algorithm),
           .verify = {.form = Form::canonical, .collinear = form.first, .winding = form.second},
           .max_points = modest,
           .timeout = no_timeout}));
    }
  }
}

BOOST_AUTO_TEST_CASE(every_flawed_hull_fails_and_is_shrunk_to_eight_points) {
  for (const flawed::Hull& hull : flawed::hulls()) {
    const AuditReport report =
        audit(hull.run, {.numbers = hull.numbers, .input = hull.shape, .max_points = 300});
    BOOST_TEST_CONTEXT(hull.name << '\n' << report) {
      BOOST_TEST(!report);
      BOOST_TEST(report.runs <= 5000U);
      check_fits_screen(report);
      for (const Finding& finding : report.findings) {
        // The mean of few points is rounded otherwise than that of many.
        const bool needs_many = hull.name == "centring" && !finding.failure.gross;
        BOOST_TEST(finding.example.points.size() <= (needs_many ? 300U : 8U));
        check_example(hull, finding);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(shrinking_reaches_the_least_input_in_the_shortest_numbers) {
  const AuditReport report = audit([](const Input& points) {
    Indices hull = right_hull(points);
    if (hull.size() > 3) hull.pop_back();
    return hull;
  });
  // A lost corner may also be a fault of the last bit.
  BOOST_TEST_REQUIRE(report.findings.size() == 2U);
  BOOST_TEST(!report.findings[1].failure.gross);
  Input points = report.findings[0].example.points;
  std::ranges::sort(points, {}, [](Point p) { return std::pair(p.x, p.y); });
  BOOST_TEST(auditor::text_of(points) == "0 0\n0 1\n1 0\n1 1\n");
  BOOST_TEST(report.findings[0].cases + report.findings[1].cases >=
             count(report, CaseStatus::failed));
}

BOOST_AUTO_TEST_CASE(shrinking_does_not_slip_into_another_failure) {
  const AuditReport report = audit([](const Input& points) {
    if (points.size() > 64) throw std::length_error("full");
    if (points.size() > 5) throw std::range_error("\x1b[2J\n");
    return points.size() > 1 ? Indices{} : right_hull(points);
  });
  std::set<std::string> found;
  for (const Finding& finding : report.findings) {
    if (finding.failure.symptom == Symptom::refusal) continue;
    found.insert(finding.failure.kind + " " + std::to_string(finding.example.points.size()));
    if (finding.failure.symptom == Symptom::error) BOOST_TEST(!is_flat(finding.example.points));
  }
  BOOST_TEST(found.contains("error 6"));
  BOOST_TEST(found.contains("empty 2"));
  check_fits_screen(report);
}

BOOST_AUTO_TEST_CASE(a_failure_that_needs_many_points_is_found_and_keeps_them) {
  const AuditReport report = audit([](const Input& points) {
    if (points.size() > 256) throw 256;
    return right_hull(points);
  });
  BOOST_TEST_REQUIRE(!report);
  BOOST_TEST(report.findings[0].example.points.size() == 257U);
  check_fits_screen(report);
}

BOOST_AUTO_TEST_CASE(a_program_gets_only_what_it_claims_to_take_even_while_shrinking) {
  for (const auto& [numbers, shape] :
       {std::pair{Numbers::int32, Shape::polygon}, {Numbers::float32, Shape::polyline}}) {
    std::vector<Input> inputs;
    const auto lossy = [&](const Input& points) {
      Indices hull = right_hull(inputs.emplace_back(points));
      if (hull.size() > 4) hull.pop_back();
      return hull;
    };
    const Input example =
        audit(lossy, {.numbers = numbers, .input = shape}).findings.at(0).example.points;
    BOOST_TEST(example.size() == 5U);
    BOOST_TEST(inputs.size() > 300U);
    for (const Input& input : inputs) {
      BOOST_TEST_REQUIRE(corpus::fits(input, numbers));
      if (input.size() > 40 || is_flat(input)) continue;
      BOOST_TEST_REQUIRE(reference::is_simple(reference::exact(input), shape));
    }
  }
}

BOOST_AUTO_TEST_CASE(the_seed_fixes_the_inputs_and_every_case_comes_as_written) {
  const std::vector<Input> inputs = inputs_of({.seed = 7});
  BOOST_TEST((inputs == inputs_of({.seed = 7})));
  BOOST_TEST((inputs != inputs_of({.seed = 8})));
  BOOST_TEST(inputs.size() <= 2300U);
  for (const corpus::Case& item : corpus::cases()) {
    BOOST_TEST(std::ranges::count(inputs, item.points) > 0, item.name);
  }
}

BOOST_AUTO_TEST_CASE(two_rounds_show_a_case_under_all_eight_symmetries) {
  const Input points = corpus::cases().front().points;
  const auto key = [](const Input& input) {
    std::multiset<std::pair<double, double>> set;
    for (const auto& [x, y] : input) set.emplace(x, y);
    return set;
  };
  const std::vector<Input> inputs = inputs_of({.rounds = 2});
  Input image = points;
  for (int i = 0; i < 8; ++i) {
    for (Point& p : image) p = i % 2 == 0 ? Point{-p.x, p.y} : Point{p.y, p.x};
    BOOST_TEST((std::ranges::find(inputs, key(image), key) != inputs.end()));
  }
}

BOOST_AUTO_TEST_CASE(a_refusal_of_flat_input_is_counted_apart) {
  const auto picky = [](const Input& points) {
    Indices hull = right_hull(points);
    if (hull.size() == 2) throw std::domain_error("flat");
    return hull.size() < 2 ? Indices{} : hull;
  };
  const AuditReport demanding = audit(picky, {.max_points = modest});
  BOOST_TEST_REQUIRE(demanding.findings.size() == 2U);
  BOOST_TEST(demanding.findings[0].failure.kind == "empty");
  BOOST_TEST(demanding.findings[1].failure.kind == "refusal");
  BOOST_TEST(demanding.findings[1].failure.message == "it threw std::domain_error: flat");

  const AuditReport lenient = audit(picky, {.flat = FlatInput::may_refuse, .max_points = modest});
  BOOST_TEST(lenient);
  BOOST_TEST(count(lenient, CaseStatus::refused) == count(demanding, CaseStatus::failed));
  BOOST_TEST(!audit([](const Input&) { return Indices{}; }, {.flat = FlatInput::may_refuse}));
}

BOOST_AUTO_TEST_CASE(a_function_may_sort_its_input_and_answer_in_its_own_types) {
  struct Cell {
    int x;
    int y;
  };
  const auto in_place = [](Input& points) {
    std::ranges::sort(points, {}, &Point::y);
    std::vector<Cell> hull;
    for (const std::size_t i : right_hull(points)) {
      hull.push_back({static_cast<int>(points[i].x), static_cast<int>(points[i].y)});
    }
    return hull;
  };
  BOOST_TEST(audit(in_place, {.numbers = Numbers::int32, .max_points = modest}));
  const AuditReport negative = audit([](const Input&) { return std::vector<int>{-1}; });
  BOOST_TEST(negative.findings.at(0).failure.kind == "bad-index");
  BOOST_CHECK_THROW((void)audit(right_hull, {.rounds = 0}), Error);
}

BOOST_AUTO_TEST_CASE(the_function_runs_in_the_callers_floating_point_environment) {
  std::set<int> modes;
  const auto meddler = [&](const Input& points) {
    modes.insert(std::fegetround());
    std::fesetround(FE_TOWARDZERO);
    return right_hull(points);
  };
  std::fesetround(FE_UPWARD);
  const AuditReport report = audit(meddler, {.input = Shape::polygon, .max_points = modest});
  modes.insert(std::fegetround());
  std::fesetround(FE_TONEAREST);
  BOOST_TEST(report);
  BOOST_TEST((modes == std::set{FE_UPWARD}));
}
