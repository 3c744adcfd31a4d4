// Faults of size, of state and in space, and how they are ranked.

#include <cmath>
#include <set>

#include <exacthull/convex_polygon.hpp>
#include <exacthull/hull_3.hpp>

#include "oracle/audit/engine.hpp"
#include "tests/oracle/audit_checks.hpp"
#include "tests/support/effort.hpp"
#include "tests/support/flawed/large.hpp"
#include "tests/support/flawed/spatial.hpp"
#include "tests/support/reference.hpp"

using namespace exacthull;
using namespace audit_checks;

namespace {

/// A right program whose clock shows `seconds(points, vertices)`.
template <class Clock>
AuditReport audit_with_clock(Clock seconds, const AuditOptions& options) {
  const auto answer = [&](const Input& points, auditor::Wait) {
    const Indices hull = right_hull(points);
    const double time =
        seconds(static_cast<double>(points.size()), static_cast<double>(hull.size()));
    return auditor::Reply{.claim = {.indices = hull}, .time = auditor::Seconds(time)};
  };
  return auditor::run_audit<Point>({auditor::Life::in_process, answer, {}},
                                   auditor::plan<Point>(options), options);
}

/// Rounds as most programs do, and so has faults of the last bit and of overflow.
Indices hull_in_doubles(const Input& points) {
  const auto of = [](std::string_view name) {
    const std::vector<flawed::Hull> all = flawed::hulls();
    return std::ranges::find(all, name, &flawed::Hull::name)->run;
  };
  static const auto run = of("plain-doubles");
  return run(points);
}

std::vector<std::size_t> sizes_of_sequence(const Finding& finding) {
  std::vector<std::size_t> sizes;
  for (const Input& input : finding.failure.earlier) sizes.push_back(input.size());
  sizes.push_back(finding.failure.input.size());
  return sizes;
}

using Input3 = std::vector<Point3>;
using Triangles = std::vector<std::array<std::size_t, 3>>;

Triangles right_triangles(const Input3& points) { return convex_hull_3(points).triangles(); }

}  // namespace

BOOST_AUTO_TEST_SUITE(of_size)

BOOST_AUTO_TEST_CASE(every_flaw_of_large_inputs_is_found_at_the_size_where_it_begins) {
  for (const flawed::LargeHull& hull : flawed::large_hulls()) {
    const bool costly = hull.begins > 10000;
    if (costly && support::stride(1) > 1) continue;
    std::size_t large_runs = 0;
    const auto counting = [&](const Input& points) {
      large_runs += points.size() >= hull.begins / 2 ? 1U : 0U;
      return hull.run(points);
    };
    const AuditReport report =
        audit(counting,
              {.max_points = costly ? std::nullopt : std::optional<std::size_t>(2 * hull.begins),
               .timeout = no_timeout});
    BOOST_TEST_CONTEXT(hull.name << '\n' << report) {
      BOOST_TEST_REQUIRE(!report);
      check_fits_screen(report);
      const Finding& finding = *std::ranges::min_element(
          report.findings, {}, [](const Finding& each) { return each.failure.input.size(); });
      BOOST_TEST(finding.failure.input.size() == hull.begins);
      BOOST_TEST(says(report, "begins at " + std::to_string(hull.begins) + " points"));
      if (costly) {
        BOOST_TEST(large_runs <= 200U);
        continue;
      }
      const corpus::Case item = corpus::parse_case(corpus::format_case(finding.example));
      BOOST_TEST(item.hull == reference::large_hull(reference::exact(item.points)).corners);
      if (finding.failure.symptom == Symptom::error) {
        BOOST_CHECK_THROW(hull.run(item.points), flawed::Failure);
      } else {
        BOOST_TEST(!verify_indices(item.points, hull.run(item.points)));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(sizes_lie_either_side_of_each_power_of_two_and_end_at_the_greatest) {
  for (const std::size_t most : {1U, 31U, 1000U, 300000U, 8000000U}) {
    std::set<std::size_t> sizes;
    for (const auto& topic : auditor::plan<Point>({.max_points = most})) {
      for (const auto& trial : topic.trials(0)) sizes.insert(trial.size);
    }
    BOOST_TEST(*sizes.rbegin() == most);
    for (std::size_t power = 32; power < most; power *= 2) {
      for (const std::size_t size : {power - 1, power, power + 1}) BOOST_TEST(sizes.contains(size));
    }
  }
  BOOST_CHECK_THROW((void)audit(right_hull, {.max_points = 0}), Error);
  BOOST_CHECK_THROW((void)audit(right_hull, {.max_points = 8000001}), Error);
}

BOOST_AUTO_TEST_CASE(large_inputs_are_what_they_claim_to_be) {
  const AuditOptions options{.numbers = corpus::Numbers::float32, .max_points = 5000};
  for (const auto& topic : auditor::plan<Point>(options)) {
    if (topic.kind != "size") continue;
    for (const auto& trial : topic.trials(0)) {
      BOOST_TEST_CONTEXT(topic.name << ", " << trial.variation) {
        const Input points = trial.make();
        const Indices hull = right_hull(points);
        BOOST_TEST(points.size() == trial.size);
        BOOST_TEST(corpus::fits(points, options.numbers));
        if (topic.name.starts_with("size/vertices")) BOOST_TEST(hull.size() == points.size());
        if (topic.name == "size/last-point" || topic.name == "size/borders") {
          BOOST_TEST(std::ranges::count(hull, points.size() - 1) == 1);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(quadratic_time_fails_only_at_a_size_that_was_asked_for) {
  const auto wrapping = [](double points, double vertices) { return points * vertices * 1e-6; };
  const AuditReport asked = audit_with_clock(wrapping, {.max_points = 5000});
  BOOST_TEST_REQUIRE(asked.findings.size() == 1U);
  BOOST_TEST(asked.findings[0].failure.kind == "hang");
  BOOST_TEST(asked.findings[0].failure.input.size() *
                 right_hull(asked.findings[0].failure.input).size() >
             3000000U);

  const auto quadratic = [](double points, double) { return points * points * 1e-6; };
  const AuditReport usual = audit_with_clock(quadratic, {});
  BOOST_TEST(usual);
  BOOST_TEST(says(usual, "it grew slow"));
  BOOST_TEST(says(usual, "--max-points"));
  const auto cut =
      static_cast<std::size_t>(std::ranges::count(usual.cases, true, &CaseResult::cut_short));
  BOOST_TEST(says(usual, "passed " + std::to_string(usual.cases.size() - cut) + " of " +
                             std::to_string(usual.cases.size()) + " cases, cut " +
                             std::to_string(cut)));
  for (const CaseResult& result : usual.cases) {
    BOOST_TEST((says(usual, ' ' + result.name + " at") ||
                says(usual, ' ' + result.name + "\n  at")) == result.cut_short);
  }
}

BOOST_AUTO_TEST_CASE(neither_a_slow_program_nor_one_stall_is_a_hang) {
  const auto slow = [](double points, double) { return points * std::log2(points + 1) / 500; };
  BOOST_TEST(audit_with_clock(slow, {.max_points = 5000}));
  bool stalled = false;
  const auto stalling = [&](double points, double) {
    return points > 1000 && !std::exchange(stalled, true) ? 60 : 1e-3;
  };
  BOOST_TEST(audit_with_clock(stalling, {.max_points = modest}));
  BOOST_TEST(stalled);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(of_state)

BOOST_AUTO_TEST_CASE(a_buffer_that_is_not_cleared_needs_one_earlier_call) {
  Input buffer;
  const auto stale = [&](const Input& points) {
    buffer.resize(std::max(buffer.size(), points.size()));
    std::ranges::copy(points, buffer.begin());
    return ConvexPolygon(buffer).vertices();
  };
  const AuditReport report = audit(stale, {.max_points = 40, .reset = [&] { buffer.clear(); }});
  BOOST_TEST_REQUIRE(!report);
  for (const Finding& finding : report.findings) {
    BOOST_TEST_REQUIRE(finding.failure.earlier.size() == 1U, report);
    BOOST_TEST(finding.failure.earlier[0].size() <= 5U, report);
    buffer.clear();
    stale(finding.failure.earlier[0]);
    BOOST_TEST(!verify(finding.failure.input, stale(finding.failure.input)));
  }
  BOOST_TEST(says(report, "after 1 earlier input"));
}

BOOST_AUTO_TEST_CASE(a_cache_that_looks_at_the_ends_is_found_without_a_reset) {
  Input last;
  Indices hull;
  const auto caching = [&](const Input& points) {
    const bool known = points.size() > 9 && points.size() == last.size() &&
                       points.front() == last.front() && points.back() == last.back();
    if (!known) hull = right_hull(points);
    last = points;
    return hull;
  };
  const AuditReport report = audit(caching, {.max_points = 40});
  BOOST_TEST_REQUIRE(!report);
  BOOST_TEST(sizes_of_sequence(report.findings[0]) == (Indices{12, 12}), report);
}

BOOST_AUTO_TEST_CASE(a_counter_that_wraps_keeps_just_enough_calls) {
  std::size_t calls = 0;
  const auto counting = [&](const Input& points) {
    if (++calls == 256) throw std::overflow_error("wrapped");
    return right_hull(points);
  };
  const AuditReport report = audit(counting, {.max_points = 40, .reset = [&] { calls = 0; }});
  BOOST_TEST_REQUIRE(report.findings.size() == 1U, report);
  BOOST_TEST(report.findings[0].failure.earlier.size() == 255U);
}

BOOST_AUTO_TEST_CASE(two_calls_far_apart_are_cut_out_of_the_whole_history) {
  bool armed = false;
  const auto armed_by_nothing = [&](const Input& points) {
    armed = armed || points.empty();
    return armed && points.size() == 33 ? Indices{} : right_hull(points);
  };
  const AuditReport report =
      audit(armed_by_nothing, {.max_points = 40, .reset = [&] { armed = false; }});
  BOOST_TEST_REQUIRE(!report);
  BOOST_TEST(sizes_of_sequence(report.findings[0]) == (Indices{0, 33}), report);
}

BOOST_AUTO_TEST_CASE(a_failure_that_never_comes_again_is_still_reported) {
  std::size_t calls = 0;
  const auto once = [&](const Input& points) {
    return ++calls == 100 ? Indices{points.size()} : right_hull(points);
  };
  const AuditReport report = audit(once, {.max_points = 40});
  BOOST_TEST_REQUIRE(report.findings.size() == 1U);
  BOOST_TEST(report.findings[0].failure.message.ends_with("but not every time"));
}

BOOST_AUTO_TEST_CASE(a_function_can_stop_its_audit) {
  const auto stopping = [](const Input&) -> Indices { throw detail::StopAudit(); };
  BOOST_CHECK_THROW((void)audit(stopping), detail::StopAudit);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(by_severity)

BOOST_AUTO_TEST_CASE(a_lost_corner_stays_gross_and_comes_before_rounding_of_its_kind) {
  const auto lossy = [](const Input& points) {
    Indices hull = hull_in_doubles(points);
    if (hull.size() == 7) hull.pop_back();
    return hull;
  };
  const AuditReport report = audit(lossy, {.max_points = 130});
  BOOST_TEST_CONTEXT(report) {
    const auto is_gross = [](const Finding& finding) { return finding.failure.gross; };
    BOOST_TEST(std::ranges::is_partitioned(report.findings, is_gross));
    const Failure& corner = report.findings.at(0).failure;
    BOOST_TEST(corner.kind == "outside");
    BOOST_TEST(corner.input.size() == 7U);
    BOOST_TEST(corner.verdict.faults.at(0).relative_distance > 0.002);
    BOOST_TEST(auditor::text_of(corner.input).size() <= 7 * std::string("99 99\n").size());
    BOOST_TEST(std::ranges::any_of(report.findings, [](const Finding& finding) {
      return !finding.failure.gross && finding.failure.kind == "outside";
    }));
    BOOST_TEST(says(report, "outside (gross)"));
    BOOST_TEST(says(report, "(last-bit)"));
    check_fits_screen(report);
  }
}

BOOST_AUTO_TEST_CASE(a_team_that_accepts_rounding_passes_until_it_loses_a_corner) {
  AuditOptions options{.verify = {.relative_tolerance = Rational("1e-9")}, .max_points = 130};
  BOOST_TEST(!audit(hull_in_doubles, options));
  options.skip = {"overflow", "underflow"};
  const AuditReport report = audit(hull_in_doubles, options);
  BOOST_TEST(report);
  for (const CaseResult& result : report.cases) {
    BOOST_TEST((result.status == CaseStatus::skipped) == result.kind.ends_with("flow"));
  }
  BOOST_TEST(says(report, "left out"));
  BOOST_TEST(!audit(
      [](Input points) {
        return hull_in_doubles(points.size() == 33 ? Input(points.begin(), points.end() - 1)
                                                   : points);
      },
      options));
  options.verify = {};
  BOOST_TEST(!audit(hull_in_doubles, options));
  options.skip = {"overflows"};
  BOOST_CHECK_THROW((void)audit(hull_in_doubles, options), Error);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(in_space)

BOOST_AUTO_TEST_CASE(a_right_hull_passes_as_faces_as_inward_triangles_and_as_corners) {
  BOOST_TEST(audit_3([](const Input3& points) { return convex_hull_3(points); },
                     {.max_points = support::rounds(300), .timeout = no_timeout}));
  const auto inward = [](const Input3& points) {
    Triangles triangles = right_triangles(points);
    for (auto& triangle : triangles) std::ranges::reverse(triangle);
    return triangles;
  };
  BOOST_TEST(audit_3(inward, {.flat = FlatInput::may_refuse, .max_points = 40}));
  BOOST_TEST(audit_3([](const Input3& points) { return convex_hull_3(points).indices(); },
                     {.verify = {.order = Order::unordered}, .max_points = 40}));
}

BOOST_AUTO_TEST_CASE(a_lost_face_shrinks_to_a_tetrahedron_of_single_digits) {
  const auto holed = [](const Input3& points) {
    const Hull3 hull = convex_hull_3(points);
    Triangles triangles = hull.triangles();
    if (hull.dimension() == Dimension3::polyhedron) triangles.pop_back();
    return triangles;
  };
  const AuditReport3 report = audit_3(holed, {.flat = FlatInput::may_refuse, .max_points = 40});
  BOOST_TEST_REQUIRE(!report);
  check_fits_screen(report);
  const corpus::Case3 item =
      corpus::parse_case_3(corpus::format_case_3(report.findings[0].example));
  BOOST_TEST(report.findings[0].failure.kind == "hole");
  BOOST_TEST(auditor::text_of(item.points).size() == 4 * std::string("0 0 1\n").size(), report);
  BOOST_TEST(item.faces.size() == 4U);
}

BOOST_AUTO_TEST_CASE(every_flawed_hull_fails_and_is_shrunk) {
  for (std::size_t i = 0; i < flawed::hulls_3().size(); i += support::stride(1)) {
    const flawed::Hull3& hull = flawed::hulls_3()[i];
    const AuditReport3 report = audit_3(hull.run, {.numbers = hull.numbers, .max_points = 9});
    BOOST_TEST_CONTEXT(hull.name << '\n' << report) {
      BOOST_TEST_REQUIRE(!report);
      BOOST_TEST(report.findings[0].example.points.size() <= 7U);
      check_fits_screen(report);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_flaw_of_size_is_found_where_it_begins) {
  const auto narrow = [](Input3 points) {
    points.resize(std::min<std::size_t>(points.size(), 256));
    return convex_hull_3(points);
  };
  const AuditReport3 report = audit_3(narrow, {.max_points = 300, .timeout = no_timeout});
  BOOST_TEST(says(report, "begins at 257 points"), report);
}

BOOST_AUTO_TEST_CASE(options_of_the_plane_are_refused) {
  BOOST_CHECK_THROW((void)audit_3(right_triangles, {.input = Shape::polygon}), Error);
  BOOST_CHECK_THROW((void)audit_3(right_triangles, {.verify = {.form = Form::canonical}}), Error);
}

BOOST_AUTO_TEST_SUITE_END()
