// The cascade on formulas that it has not been tuned for, and its types of number, against
// rationals.

#include <boost/test/unit_test.hpp>
#include <tuple>

#include <exacthull/error.hpp>

#include "kernel/numbers/noise.hpp"
#include "kernel/predicates/direction.hpp"
#include "kernel/predicates/vertices.hpp"
#include "tests/kernel/close_calls.hpp"
#include "tests/kernel/determinants.hpp"
#include "tests/kernel/stages.hpp"
#include "tests/support/effort.hpp"

namespace cascade {
namespace {

namespace kernel = exacthull::kernel;
using close_calls::between;
using close_calls::Random;
using determinants::Matrix;
using determinants::Row;
using exacthull::Point;
using exacthull::Point3;
using kernel::Dyadic;
using kernel::Interval;
using kernel::Vector;

mpq_class power_of_two(int exponent) {
  const auto size = static_cast<unsigned>(std::abs(exponent));
  return exponent < 0 ? mpq_class(mpq_class(1) >> size) : mpq_class(mpq_class(1) << size);
}

/// Laplace's expansion of the last columns.
template <class First, class... Others>
auto determinant(const First& first, const Others&... others) {
  constexpr std::size_t column = std::tuple_size_v<First> - 1 - sizeof...(Others);
  if constexpr (sizeof...(Others) == 0) {
    return first[column];
  } else {
    const std::array rows{&first, &others...};
    const auto term = [&](std::size_t skipped) {
      return [&]<std::size_t... I>(std::index_sequence<I...>) {
        return (*rows[skipped])[column] * determinant(*rows[I < skipped ? I : I + 1]...);
      }(std::index_sequence_for<Others...>());
    };
    return [&]<std::size_t... I>(std::index_sequence<I...>) {
      return (... + term(2 * I));
    }(std::make_index_sequence<(sizeof...(Others) + 2) / 2>()) -
           [&]<std::size_t... I>(std::index_sequence<I...>) {
             return (... + term(2 * I + 1));
           }(std::make_index_sequence<(sizeof...(Others) + 1) / 2>());
  }
}

constexpr auto orientation_d = [](const auto& first, const auto&... others) {
  return determinant((others - first)...);
};

/// The orientation of a triangle and a point, when a quaternion of any length has turned the
/// triangle and a translation has moved it. Times the sixth power of that length, it has degree 9.
constexpr auto posed = []<class V>(const auto& q, const V& shift, const V& a, const V& b,
                                   const V& c, const V& p) {
  const V axis{q[1], q[2], q[3]};
  const auto place = [&](const V& v) {
    const auto half = cross(axis, v) * q[0] + cross(axis, cross(axis, v));
    return (v + shift - p) * squared_length(q) + half + half;
  };
  return dot(cross(place(b), place(a)), place(c));
};

/// The same by the matrix of the rotation.
mpq_class posed_reference(const Vector<double, 4>& q,
                          const std::array<Vector<double, 3>, 5>& given) {
  const mpq_class w = q[0], x = q[1], y = q[2], z = q[3];
  const mpq_class n = w * w + x * x + y * y + z * z;
  const Matrix turn{{n - 2 * (y * y + z * z), 2 * (x * y - w * z), 2 * (x * z + w * y)},
                    {2 * (x * y + w * z), n - 2 * (x * x + z * z), 2 * (y * z - w * x)},
                    {2 * (x * z - w * y), 2 * (y * z + w * x), n - 2 * (x * x + y * y)}};
  Matrix points(4, Row(3));
  for (std::size_t k = 0; k < 3; ++k) {
    for (std::size_t i = 0; i < 3; ++i) {
      points[i][k] = n * given[0][k];
      for (std::size_t j = 0; j < 3; ++j) points[i][k] += turn[k][j] * given[i + 1][j];
    }
    points[3][k] = n * given[4][k];
  }
  return determinants::orientation(points);
}

/// Numbers of few or many digits, of one size or of many, anywhere in the range.
class Numbers {
 public:
  explicit Numbers(Random& random)
      : random_(&random),
        digits_(std::array{3, 20, 50}.at(random.below(3))),
        scale_(random.below(4) != 0 ? 0 : between(random, -1000, 1000)),
        spread_(std::array{0, 0, 100, 400}.at(random.below(4))) {}

  double operator()() const {
    return close_calls::number(*random_, digits_, scale_ - between(*random_, 0, spread_));
  }
  [[nodiscard]] double nudged(double value) const {
    return random_->coin() ? value : value + std::ldexp((*this)(), -between(*random_, 35, 55));
  }

 private:
  Random* random_;
  int digits_;
  int scale_;
  int spread_;
};

void require_seen(std::map<std::string, int>& seen, std::initializer_list<const char*> kinds) {
  for (const char* kind : kinds) BOOST_TEST(seen[kind] >= 2, kind << ": " << seen[kind]);
}

/// Asks a predicate whose `reference` is zero on `tie`, after a similarity and a nudge of one
/// coordinate, on doubles and on rationals. The nudges halve, so they cross the edge of each
/// filter, and the scales cross overflow and underflow.
template <std::size_t Size, class Predicate, class Reference>
void check_vertices(const std::array<Point, Size>& tie, Predicate predicate, Reference reference) {
  Random random(Size);
  for (const int exponent : {-1060, -530, -262, -172, -150, 0, 3, 163, 169, 252, 508, 1016}) {
    for (int nudge = 30; nudge < 60; ++nudge) {
      for (const int divisor : {1, 3}) {
        const mpq_class a = random.unit() / 2 + 0.5;
        const mpq_class b = random.unit();
        const mpq_class unit = power_of_two(exponent) / divisor;
        std::vector<kernel::Vertex> vertices;
        Matrix exact;
        for (std::size_t i = 0; i < Size; ++i) {
          const mpq_class off = i + 1 == Size && nudge < 59 ? power_of_two(-nudge) : 0;
          Row p{(a * tie[i].x - b * tie[i].y + b + off) * unit,
                (b * tie[i].x + a * tie[i].y + a) * unit};
          if (divisor == 1) p = {p[0].get_d(), p[1].get_d()};
          vertices.emplace_back(
              exacthull::ExactPoint{kernel::to_rational(p[0]), kernel::to_rational(p[1])});
          exact.push_back(p);
        }
        BOOST_REQUIRE_EQUAL(predicate(vertices), sgn(reference(exact)));
      }
    }
  }
}

/// (b - a) . (d - c)
mpq_class product(const Row& a, const Row& b, const Row& c, const Row& d) {
  return (b[0] - a[0]) * (d[0] - c[0]) + (b[1] - a[1]) * (d[1] - c[1]);
}

}  // namespace

BOOST_AUTO_TEST_SUITE(one_cascade)

BOOST_AUTO_TEST_CASE(an_orientation_in_five_dimensions) {
  Random random(1);
  std::map<std::string, int> seen;
  for (std::size_t round = 0; round < support::rounds(1500); ++round) {
    const Numbers draw(random);
    std::array<Vector<double, 5>, 6> p{};
    for (auto& each : p) {
      each = {draw(), draw(), draw(), draw()};
      each[4] = each[0] / 2;
    }
    p[5][4] = draw.nudged(p[5][4]);
    Matrix rows;
    for (const auto& each : p) rows.emplace_back(each.begin(), each.end());
    const std::string name = stages::decider(orientation_d, determinants::orientation(rows), seen,
                                             p[0], p[1], p[2], p[3], p[4], p[5]);
    BOOST_REQUIRE_MESSAGE(!name.starts_with("wrong"), name << " in round " << round);
    ++seen[name];
  }
  require_seen(seen, {"static filter", "lattice", "fixed width 0", "fixed width 1", "last 0",
                      "last 1", "just above the bound", "just below the bound", "overflow"});
}

BOOST_AUTO_TEST_CASE(an_orientation_of_degree_nine_at_a_pose) {
  static_assert(kernel::DegreesOf<decltype(posed), Vector<double, 4>, Point3, Point3, Point3,
                                  Point3, Point3>::most == 9);
  Random random(2);
  std::map<std::string, int> seen;
  for (std::size_t round = 0; round < support::rounds(1500); ++round) {
    // A turn about z, or nearly, keeps a level triangle in the plane of a level point.
    const Numbers draw(random);
    const Vector<double, 4> q{draw(), round % 3 == 0 ? draw.nudged(0) : 0, 0, draw()};
    std::array<Vector<double, 3>, 5> p{};
    const double level = draw();
    for (auto& each : p) each = {draw(), draw(), level};
    p[4][2] = draw.nudged(2 * level);
    const std::string name =
        stages::decider(posed, posed_reference(q, p), seen, q, p[0], p[1], p[2], p[3], p[4]);
    BOOST_REQUIRE_MESSAGE(!name.starts_with("wrong"), name << " in round " << round);
    ++seen[name];
  }
  require_seen(seen, {"static filter", "lattice", "last 0", "last 1", "just above the bound",
                      "just below the bound", "overflow"});
}

BOOST_AUTO_TEST_CASE(terms_of_unlike_degrees_keep_their_weights) {
  // In units of their common grain, 1/2 * 1/2 - 1/4 would be 2 * 2 - 1.
  constexpr auto mixed = [](const auto& p) { return p[0] * p[0] - p[1]; };
  BOOST_TEST(kernel::sign_of(mixed, Point{0.5, 0.25}) == 0);
  // All is a multiple of 2^30, but the value is no multiple of its square.
  constexpr auto remainder = [](const auto& p) { return p[0] * p[0] + p[1] - p[0] * p[0]; };
  BOOST_TEST(kernel::sign_of(remainder, Point{0x1p45, 0x1p30}) == 1);
}

BOOST_AUTO_TEST_CASE(the_predicates_of_polygons_agree_with_rationals_across_their_edge) {
  using determinants::orientation;
  using determinants::squared_distance;
  check_vertices(
      std::to_array<Point>({{0, 0}, {1, 2}, {3, 1}, {5, 5}}),
      [](const auto& v) { return kernel::cross_sign({v[0], v[1]}, {v[2], v[3]}); },
      [](const Matrix& p) -> mpq_class {
        return orientation({p[0], p[1], p[3]}) - orientation({p[0], p[1], p[2]});
      });
  check_vertices(
      std::to_array<Point>({{0, 0}, {1, 2}, {3, 1}, {5, 0}}),
      [](const auto& v) { return kernel::dot_sign({v[0], v[1]}, {v[2], v[3]}); },
      [](const Matrix& p) { return product(p[0], p[1], p[2], p[3]); });
  check_vertices(
      std::to_array<Point>({{0, 0}, {5, 0}, {1, 1}, {4, 5}}),
      [](const auto& v) { return compare_lengths(v[0], v[1], v[2], v[3]); },
      [](const Matrix& p) -> mpq_class {
        return squared_distance(p[0], p[1]) - squared_distance(p[2], p[3]);
      });
  check_vertices(
      std::to_array<Point>({{0, 0}, {2, 0}, {1, 3}, {4, 1}, {4, 6}, {1, 2}}),
      [](const auto& v) { return compare_heights({v[0], v[1]}, v[2], {v[3], v[4]}, v[5]); },
      [](const Matrix& p) -> mpq_class {
        const auto squared_height = [](const Row* q) -> mpq_class {
          const mpq_class area = orientation({q[0], q[1], q[2]});
          return area * area / squared_distance(q[0], q[1]);
        };
        return squared_height(p.data()) - squared_height(&p[3]);
      });
  check_vertices(
      std::to_array<Point>(
          {{0, 0}, {2, 0}, {5, 1}, {1, 2}, {-1, 1}, {4, 1}, {4, 2}, {3, 3}, {1, 2}, {2, -1}}),
      [](const auto& v) {
        return kernel::compare_areas({{v[0], v[1]}, v[2], v[3], v[4]},
                                     {{v[5], v[6]}, v[7], v[8], v[9]});
      },
      [](const Matrix& p) -> mpq_class {
        const auto area = [](const Row* q) -> mpq_class {
          return product(q[0], q[1], q[4], q[2]) * orientation({q[0], q[1], q[3]}) /
                 squared_distance(q[0], q[1]);
        };
        return area(p.data()) - area(&p[5]);
      });
}

// The normal of a sliver has nearly all the error that a direction may have.
BOOST_AUTO_TEST_CASE(a_height_is_surely_below_another_only_if_it_is_below) {
  Random random(3);
  int sure = 0;
  int unsure = 0;
  for (std::size_t round = 0; round < support::rounds(4000); ++round) {
    const auto draw = [&] {
      return kernel::by_axis<3>([&](std::size_t) { return random.unit() / 2; });
    };
    const kernel::Vector3 a = draw();
    const kernel::Vector3 b = draw();
    const kernel::Vector3 c = b + draw() * std::ldexp(1, -between(random, 0, 24));
    const kernel::Vector3 p =
        c + draw() * std::ldexp(random.coin() ? 1 : -1, -between(random, 20, 55));
    const std::array points{kernel::point_at<Point3>(a), kernel::point_at<Point3>(b),
                            kernel::point_at<Point3>(c), kernel::point_at<Point3>(p)};
    const std::vector<kernel::Vertex3> v(points.begin(), points.end());
    const auto normal = kernel::Direction::across({{v.data(), &v[1]}}, {{v.data(), &v[2]}});
    const int truth = sgn(determinants::orientation(determinants::rows_of(points)));
    BOOST_REQUIRE_EQUAL(normal.rise(v[0], v[3]), truth);
    const bool below = normal.surely_below(normal.height(a), normal.height(p));
    BOOST_REQUIRE(!below || truth > 0);
    if (truth > 0) ++(below ? sure : unsure);
  }
  BOOST_TEST((sure > 100 && unsure > 100));
}

BOOST_AUTO_TEST_CASE(each_interval_operation_bounds_the_worst_operands) {
  Random random(2);
  const auto number = [&](std::int64_t exponent) {
    const double digits = 2 * random.unit() - 1;
    return std::ldexp(digits, static_cast<int>(exponent + random.between(-3, 3)));
  };
  int tight = 0;
  for (const std::int64_t exponent : {-1070, -1020, -535, -511, -485, 0, 511, 1021}) {
    const auto operand = [&] {
      const double value = number(exponent);
      return Interval{value,
                      random.coin() ? 0 : std::fabs(number(exponent - random.between(0, 60)))};
    };
    for (int round = 0; round < 300; ++round) {
      const Interval a = operand();
      const Interval b = operand();
      const auto check = [&](Interval found, const mpq_class& truth) {
        if (!std::isfinite(found.error)) {
          BOOST_REQUIRE(!(kernel::Filtered{found.value, found.error}.certain()));
          return;
        }
        const mpq_class error = abs(truth - found.value);
        BOOST_REQUIRE(error <= found.error);
        BOOST_REQUIRE(std::isinf(found.lower()) || found.lower() <= truth);
        BOOST_REQUIRE(std::isinf(found.upper()) || found.upper() >= truth);
        if (error > found.error * (1 - 0x1p-40)) ++tight;
      };
      // Sums and products are at their extremes where both operands are.
      for (const double a_end : {-a.error, a.error}) {
        for (const double b_end : {-b.error, b.error}) {
          const mpq_class x = mpq_class(a.value) + a_end;
          const mpq_class y = mpq_class(b.value) + b_end;
          check(a + b, x + y);
          check(a - b, x - y);
          check(a * b, x * y);
        }
      }
    }
  }
  BOOST_TEST(tight > 100);
}

BOOST_AUTO_TEST_CASE(numbers_on_the_stack_are_exact_over_the_whole_range) {
  using close_calls::greatest;
  Random random(6);
  const auto draw = [&] {
    constexpr std::array special{0.0, 1.0, -1.0, 0x1p-1074, greatest, -greatest, 0x1p64, 0x1p-64};
    if (random.coin()) return special[random.below(special.size())];
    const int exponent = between(random, -1080, 1020);
    return std::ldexp(random.unit() - 0.5, random.coin() ? exponent : exponent % 70);
  };
  for (int round = 0; round < 5000; ++round) {
    const Vector<double, 6> x{draw(), draw(), draw(), draw(), draw(), draw()};
    const auto d = kernel::AsDyadics()(x);
    const auto q = kernel::mpq_vector_of(x);
    const auto found = (d[0] - d[1]) * (d[2] + d[3]) * (d[4] - d[5]) - d[0] * d[2];
    static_assert(std::same_as<decltype(found), const Dyadic<3>>);
    BOOST_REQUIRE(value_of(found) == (q[0] - q[1]) * (q[2] + q[3]) * (q[4] - q[5]) - q[0] * q[2]);
    BOOST_REQUIRE_EQUAL(sgn(found), sgn(value_of(found)));
  }
}

BOOST_AUTO_TEST_CASE(a_number_on_the_stack_cannot_outgrow_its_room) {
  static_assert(!std::is_convertible_v<Dyadic<3>, Dyadic<2>> &&
                !std::is_constructible_v<Dyadic<2>, double>);
  const auto double_often = [] {
    Dyadic<1> sum(close_calls::greatest);
    for (int i = 0; i < 1000; ++i) sum = sum + sum + Dyadic<1>(0x1p-1074);
  };
  BOOST_CHECK_THROW(double_often(), exacthull::Error);
}

BOOST_AUTO_TEST_CASE(noise_repeats_with_its_seed) {
  const auto draw = [](std::uint64_t seed) {
    kernel::seed_noise(seed);
    return std::array{kernel::Noise()(), kernel::Noise()()};
  };
  const auto first = draw(7);
  BOOST_TEST((draw(7) == first && draw(8) != first && first[0] != first[1]));
}

BOOST_AUTO_TEST_SUITE_END()

}  // namespace cascade
