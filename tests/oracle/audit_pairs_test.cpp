// The audit of collision code.

#include <cmath>

#include <exacthull/collision.hpp>

#include "oracle/audit/inputs.hpp"
#include "oracle/audit/separation.hpp"
#include "tests/oracle/audit_checks.hpp"

namespace pairs {
namespace {

using namespace exacthull;
using namespace audit_checks;
using corpus::Body;

bool is_within(const Body& a, const Body& b, double distance) {
  return within(ConvexPolyhedron(a.points), auditor::pose_of(a), ConvexPolyhedron(b.points),
                auditor::pose_of(b), distance);
}

double gap(const Body& a, const Body& b) {
  return proximity(ConvexPolyhedron(a.points), auditor::pose_of(a), ConvexPolyhedron(b.points),
                   auditor::pose_of(b))
      ->upper;
}

Body cube_at(double x) {
  Body body{.translation = {x, 0, 0}};
  for (const double i : {0, 1}) {
    for (const double j : {0, 1}) body.points.insert(body.points.end(), {{i, j, 0}, {i, j, 1}});
  }
  return body;
}

Verdict verdict_at(double x, std::variant<bool, double> answer, const VerifyOptions& options = {}) {
  return auditor::verify_separation({cube_at(0), cube_at(x)}, answer, options);
}

const AuditOptions few{.max_points = 64, .timeout = no_timeout};

}  // namespace

BOOST_AUTO_TEST_SUITE(of_pairs)

BOOST_AUTO_TEST_CASE(an_answer_is_measured_and_ranked) {
  BOOST_TEST(verdict_at(1, true));
  BOOST_TEST(verdict_at(3, 2.0));
  BOOST_TEST(verdict_at(0.75, -0.25));
  const auto check = [](const Verdict& verdict, FaultKind kind, double distance, bool gross) {
    BOOST_TEST_REQUIRE(verdict.faults.size() == 1U);
    BOOST_TEST(name_of(verdict.faults[0].kind) == name_of(kind));
    BOOST_TEST(verdict.faults[0].distance == distance);
    BOOST_TEST(verdict.faults[0].gross == gross);
  };
  check(verdict_at(0.75, false), FaultKind::missed_contact, 0.25, true);
  check(verdict_at(1 + 0x1p-52, true), FaultKind::false_contact, 0x1p-52, false);
  check(verdict_at(3, 2.5), FaultKind::wrong_distance, 0.5, true);
  check(verdict_at(3, 2 + 0x1p-51), FaultKind::wrong_distance, 0x1p-51, false);
  check(verdict_at(3, std::nan("")), FaultKind::not_finite, HUGE_VAL, true);
  BOOST_TEST(!verdict_at(1, false));
  const std::vector<Body> diagonal{{.points = {{0, 0, 0}}}, {.points = {{1, 1, 0}}}};
  BOOST_TEST(
      auditor::verify_separation(diagonal, double{std::sqrt(2.0F)}, {}, corpus::Numbers::float32));
  BOOST_TEST(!auditor::verify_separation(diagonal, double{std::sqrt(2.0F)}, {}));
  BOOST_TEST(verdict_at(1, false, {.tolerance = Rational(1e-300)}));
  BOOST_TEST(verdict_at(4, 2.0, {.relative_tolerance = Rational(0.25)}));
  BOOST_TEST(!verdict_at(4, 2.0, {.relative_tolerance = Rational(0.2499)}));
}

BOOST_AUTO_TEST_CASE(our_own_queries_pass) {
  BOOST_TEST(audit_pairs([](const Body& a, const Body& b) { return is_within(a, b, 0); },
                         {.max_points = 300, .timeout = no_timeout}));
  AuditOptions options = few;
  options.verify.relative_tolerance = Rational(0x1p-40);
  BOOST_TEST(audit_pairs(gap, options));
}

BOOST_AUTO_TEST_CASE(each_mistake_is_found_shrunk_and_saved_with_its_answer) {
  using Query = std::variant<bool, double> (*)(const Body&, const Body&);
  using Answer = std::variant<bool, double>;
  const std::array<std::tuple<std::string, bool, Query>, 5> mistakes{{
      {"missed-contact", false,
       [](const Body& a, const Body& b) -> Answer { return is_within(a, b, -0x1p-1074); }},
      {"false-contact", false,
       [](const Body& a, const Body& b) -> Answer { return is_within(a, b, 1e-14); }},
      {"wrong-distance", true,
       [](const Body& a, const Body& b) -> Answer { return std::max(gap(a, b), 0.0); }},
      {"missed-contact", true,
       [](const Body& a, const Body& b) -> Answer {
         return !auditor::is_flat(a.points) && is_within(a, b, 0);
       }},
      {"missed-contact", true,
       [](const Body& a, const Body& given) -> Answer {
         Body b = given;
         b.quaternion_wxyz[0] *= -1;
         return is_within(a, b, 0);
       }},
  }};
  for (const auto& [kind, gross, query] : mistakes) {
    const PairAuditReport report = audit_pairs(query, few);
    BOOST_TEST_CONTEXT(report) {
      check_fits_screen(report);
      const auto found = std::ranges::find(
          report.findings, std::pair(kind, gross),
          [](const PairFinding& each) { return std::pair(each.failure.kind, each.failure.gross); });
      BOOST_TEST_REQUIRE((found != report.findings.end()));
      const corpus::PairCase item =
          corpus::parse_pair_case(corpus::format_pair_case(found->example));
      BOOST_TEST(item.first.points.size() + item.second.points.size() <= 8U);
      BOOST_TEST(!auditor::verify_separation({item.first, item.second},
                                             query(item.first, item.second), {}));
      BOOST_TEST(item.other_keys.at(0).first == "answer");
      BOOST_TEST(item.other_keys.at(0).second == found->failure.answer);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_program_of_floats_gets_floats) {
  std::size_t runs = 0;
  const auto query = [&](const Body& a, const Body& b) {
    for (const double value : auditor::numbers_in(std::vector{a, b})) {
      const volatile auto narrow = static_cast<float>(value);
      BOOST_TEST_REQUIRE(narrow == value);
    }
    return ++runs % 400 != 0 && is_within(a, b, 1e-3);
  };
  BOOST_TEST(!audit_pairs(query, {.numbers = corpus::Numbers::float32, .max_points = 64}));
  BOOST_TEST(runs > 300U);
  BOOST_CHECK_THROW((void)audit_pairs(gap, {.numbers = corpus::Numbers::int32}), Error);
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace pairs
