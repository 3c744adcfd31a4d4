// The inputs of an audit of collision code: seeded shapes, brought to a chosen gap.

#include <array>
#include <cmath>

#include "degenerate_cases/clouds.hpp"
#include "oracle/audit/separation.hpp"
#include "oracle/audit/summary.hpp"
#include "oracle/audit/topics.hpp"

namespace exacthull::auditor {
namespace pairs {
namespace {

using corpus::Random;
using corpus::signed_unit;
using kernel::Vector3;
using kernel::vector_of;
using Cloud = std::vector<Point3>;
using Pair = Input<Body>;
using Turn = std::array<double, 4>;

constexpr std::size_t trials_a_family = 96;

/// As shares of the size of the smaller body.
constexpr std::array gaps{0.5,    0.02,  1e-4,  1e-7,  1e-11, 0.0,
                          -1e-11, -1e-7, -1e-4, -0.02, -0.2,  -0.6};

Point3 at(const Vector3& v) { return kernel::point_at<Point3>(v); }

Vector3 any_vector(Random& random) {
  return {signed_unit(random), signed_unit(random), signed_unit(random)};
}

double power(int least, int most, Random& random) {
  return std::ldexp(1.0, static_cast<int>(random.between(least, most)));
}

Turn any_turn(Random& random) {
  const auto [x, y, z] = any_vector(random);
  return unit_quaternion({signed_unit(random), x, y, z});
}

/// One of the cube's, which is exact: its parts that are not zero have one size.
Turn square_turn(Random& random) {
  const auto count = static_cast<std::size_t>(power(0, 2, random));
  std::vector<double> parts(4);
  for (std::size_t i = 0; i < count; ++i) parts[i] = corpus::either_sign(random, 1);
  random.shuffle(parts);
  return unit_quaternion({parts[0], parts[1], parts[2], parts[3]});
}

Cloud stretched(Cloud points, const Vector3& by, const Vector3& shift = {}) {
  for (Point3& p : points) p = at(Vector3{p.x * by[0], p.y * by[1], p.z * by[2]} + shift);
  return points;
}

Cloud box(Random& random) {
  Cloud points;
  for (unsigned i = 0; i < 8; ++i) {
    points.push_back(
        corpus::point_by<Point3>([&](std::size_t axis) { return (i >> axis & 1U) != 0 ? 1 : -1; }));
  }
  const auto side = [&] { return static_cast<double>(random.between(2, 12)) / 8; };
  return stretched(points, {side(), side(), side()});
}

Cloud lattice(std::size_t count, Random& random) {
  return corpus::fill_by<Point3>(count, random, [&](std::size_t) { return random.between(-2, 2); });
}

/// Eight or more points spread evenly round the unit circle, in order, with z = 0.
Cloud disc(std::size_t count) {
  Cloud points;
  const std::size_t quarter = std::max<std::size_t>(count / 4, 2);
  for (std::size_t i = 0; i < quarter; ++i) {
    const double t = static_cast<double>(i) / static_cast<double>(quarter);
    points.push_back({(1 - t * t) / (1 + t * t), 2 * t / (1 + t * t), 0});
  }
  for (std::size_t i = 0; i < 3 * quarter; ++i) points.push_back({0 - points[i].y, points[i].x, 0});
  return points;
}

/// Of at most `count` points, which is 16 or more: a ball, a cylinder, a cone or a lens.
Cloud round(std::size_t count, std::uint64_t which, Random& random) {
  if (which % 4 == 0) return corpus::generate_3("sphere", count, random.next());
  const bool cylinder = which % 4 == 1;
  Cloud points = disc(cylinder ? count / 2 : count - 2);
  const Cloud lid = cylinder ? stretched(points, {1, 1, 1}, {0, 0, 1}) : Cloud{{0, 0, 1}};
  points.insert(points.end(), lid.begin(), lid.end());
  if (which % 4 == 3) points.push_back({0, 0, -0.25});
  return points;
}

Cloud solid(Random& random) {
  switch (random.below(4)) {
    case 0:
      return box(random);
    case 1:
      return round(16, random.next(), random);
    default:
      for (;;) {
        const std::size_t count = 4 + random.below(10);
        const Cloud points =
            random.coin() ? lattice(count, random) : corpus::in_box<Point3>(count, random);
        if (!is_flat(points)) return stretched(points, {0.5, 0.5, 0.5});
      }
  }
}

/// A polygon, a segment or a point, with z = 0.
Cloud flat(Random& random) {
  const Cloud points = random.coin() ? lattice(1 + random.below(6), random) : solid(random);
  return corpus::with_coordinates(stretched(points, {1, 1, 0}),
                                  [](double value) { return value + 0.0; });
}

/// A plate or a needle.
Cloud thin(Random& random) {
  const double width = power(-24, -4, random);
  const Vector3 by{1, random.coin() ? width : 1, width};
  return stretched(solid(random), by);
}

Body turned(Cloud points, Random& random) { return {std::move(points), any_turn(random)}; }
Body upright(Cloud points, Random& random) { return {std::move(points), square_turn(random)}; }

/// Moves the second body along their normal until the signed distance is about `gap`.
Pair brought_to(double gap, Pair pair) {
  const Proximity now = proximity(ConvexPolyhedron(pair[0].points), pose_of(pair[0]),
                                  ConvexPolyhedron(pair[1].points), pose_of(pair[1]))
                            .value();
  pair[1].translation =
      at(vector_of(pair[1].translation) + vector_of(now.normal) * (gap - now.lower));
  return pair;
}

/// From a random side.
Pair meeting(double gap, Pair pair, Random& random) {
  const Vector3 place = any_vector(random);
  pair[0].translation = at(place);
  const double reach = power(0, 2, random);
  pair[1].translation = at(place + any_vector(random) * reach);
  return brought_to(gap, std::move(pair));
}

/// From above, and a little to the side.
Pair resting(double gap, Pair pair, Random& random) {
  const auto aside = [&] { return static_cast<double>(random.between(-2, 2)) / 8; };
  pair[1].translation = {aside(), aside(), 4};
  return brought_to(gap, std::move(pair));
}

Pair scaled(double factor, Pair pair) {
  for (Body& body : pair) {
    body.points = stretched(body.points, {factor, factor, factor});
    body.translation = at(vector_of(body.translation) * factor);
  }
  return pair;
}

Pair ordinary(double gap, Random& random) {
  return meeting(gap, {turned(solid(random), random), turned(solid(random), random)}, random);
}

/// Exact contacts of every kind come by chance.
Pair on_lattice(double /*gap*/, Random& random) {
  Pair pair;
  while (pair.empty() || is_flat(pair)) {
    pair = {upright(lattice(6, random), random), upright(lattice(6, random), random)};
  }
  pair[1].translation =
      corpus::point_by<Point3>([&](std::size_t) { return random.between(-3, 3); });
  return pair;
}

Pair stacked(double gap, Random& random) {
  return resting(gap, {upright(box(random), random), upright(solid(random), random)}, random);
}

Pair stacked_and_tilted(double gap, Random& random) {
  Pair pair = resting(gap, {{box(random)}, {solid(random)}}, random);
  pair[1].points =
      stretched(pair[1].points, {1, 1, 1}, vector_of(std::exchange(pair[1].translation, {})));
  pair[0].quaternion_wxyz = pair[1].quaternion_wxyz = any_turn(random);
  return pair;
}

Pair nearly_parallel(double gap, Random& random) {
  const double angle = power(-44, -4, random);
  const auto [x, y, z] = any_vector(random) * angle;
  const Pair pair{{box(random)},
                  {box(random), unit_quaternion({1, x, y, random.coin() ? z : 0.3})}};
  return random.coin() ? resting(gap, pair, random) : meeting(gap, pair, random);
}

Pair crossed_bars(double gap, Random& random) {
  const auto bar = [&] { return turned(stretched(box(random), {4, 0.25, 0.25}), random); };
  return resting(gap / 4, {bar(), bar()}, random);
}

/// The centres are in one place, or on an axis.
Pair twins(double gap, Random& random) {
  const Cloud points = solid(random);
  Pair pair(2, random.coin() ? turned(points, random) : upright(points, random));
  if (gap > 0 || random.coin()) pair[1].translation.z = gap > 0.1 ? 2 : gap;
  return pair;
}

Pair nested(double gap, Random& random) {
  const double size = power(-8, -1, random);
  Pair pair{turned(solid(random), random),
            turned(stretched(solid(random), {size, size, size}), random)};
  pair[1].translation = at(any_vector(random) * gap);
  return pair;
}

Pair flats(double gap, Random& random) {
  return meeting(
      gap,
      {turned(flat(random), random), turned(random.coin() ? flat(random) : solid(random), random)},
      random);
}

Pair coplanar(double gap, Random& random) {
  Pair pair{{flat(random)}, {flat(random)}};
  pair[1].translation = {static_cast<double>(random.between(-4, 4)), signed_unit(random), 0};
  if (random.coin()) pair = brought_to(gap, pair);
  pair[1].points =
      stretched(pair[1].points, {1, 1, 1}, vector_of(std::exchange(pair[1].translation, {})));
  pair[0].quaternion_wxyz = pair[1].quaternion_wxyz =
      random.coin() ? any_turn(random) : square_turn(random);
  return pair;
}

Pair slivers(double gap, Random& random) {
  const Pair pair{turned(thin(random), random),
                  turned(random.coin() ? thin(random) : solid(random), random)};
  return meeting(gap, pair, random);
}

Pair unequal(double gap, Random& random) {
  const double size = power(4, 14, random);
  Pair pair = scaled(size, meeting(0.5, {turned(solid(random), random), {Cloud(1)}}, random));
  pair[1].points = solid(random);
  pair[1].quaternion_wxyz = any_turn(random);
  return brought_to(gap, pair);
}

Pair far_translations(double gap, Random& random) {
  Pair pair = ordinary(gap, random);
  const double reach = power(10, 26, random);
  const Vector3 shift = any_vector(random) * reach;
  for (Body& body : pair) body.translation = at(vector_of(body.translation) + shift);
  return pair;
}

/// The origin of a body is far outside it.
Pair far_points(double gap, Random& random) {
  const auto far = [&] {
    const double reach = power(1, 12, random);
    const Vector3 shift = any_vector(random) * reach;
    return turned(stretched(solid(random), {1, 1, 1}, shift), random);
  };
  return meeting(gap, {far(), far()}, random);
}

template <int sign>
Pair at_scale(double gap, Random& random) {
  const double factor = std::ldexp(1.0, sign * static_cast<int>(random.between(6, 26)));
  return scaled(factor, random.coin() ? ordinary(gap, random) : stacked(gap, random));
}

/// Copies, inner points and the middles of edges, in any order.
Pair with_extra_points(double gap, Random& random) {
  Pair pair = random.coin() ? ordinary(gap, random) : stacked(gap, random);
  for (Body& body : pair) {
    const Cloud own = body.points;
    const auto any = [&] { return own[random.below(own.size())]; };
    body.points = corpus::fill(own.size() * 3, random, own, [&] {
      const Point3 from = any();
      return random.coin() ? from : corpus::along(from, any(), 0.5);
    });
  }
  return pair;
}

struct Family {
  const char* name;
  const char* kind;
  Pair (*make)(double gap, Random&);
};

constexpr std::array families{
    Family{"turned", "ordinary", ordinary},
    Family{"lattice", "vertex-contact", on_lattice},
    Family{"stacked", "face-contact", stacked},
    Family{"stacked-and-tilted", "face-contact", stacked_and_tilted},
    Family{"crossed-bars", "edge-contact", crossed_bars},
    Family{"nearly-parallel", "parallel", nearly_parallel},
    Family{"twins", "equal", twins},
    Family{"nested", "nested", nested},
    Family{"flat", "flat", flats},
    Family{"coplanar", "flat", coplanar},
    Family{"thin", "thin", slivers},
    Family{"unequal", "scale", unequal},
    Family{"tiny", "scale", at_scale<-1>},
    Family{"huge", "scale", at_scale<1>},
    Family{"far-translations", "far-from-origin", far_translations},
    Family{"far-points", "far-from-origin", far_points},
    Family{"extra-points", "duplicates", with_extra_points},
};

/// The checker builds a point for each two vertices, so the product of the two counts stays small.
Pair large(std::size_t count, std::uint64_t which, double gap, Random& random) {
  Cloud points = round(count, which, random);
  if (random.coin()) random.shuffle(points);
  const Cloud other = count <= 100 ? round(count, random.next(), random) : box(random);
  switch (random.below(4)) {
    case 0:
      return resting(gap, {upright(points, random), upright(other, random)}, random);
    case 1:
      return {turned(points, random),
              turned(stretched(other, Vector3{1, 1, 1} * power(-6, 0, random)), random)};
    default:
      return meeting(gap, {turned(points, random), turned(other, random)}, random);
  }
}

/// Rounds a pair to the options' numbers, and takes it unless it is too large.
class Trials {
 public:
  explicit Trials(const AuditOptions& options) : options_(&options) {}

  void add(Pair pair, std::string words, bool climbs = false) {
    const auto fit = [&](double value) { return nearest_of(options_->numbers, value); };
    for (Body& body : pair) {
      body.points = corpus::with_coordinates(std::move(body.points), fit);
      body.translation = at(map(vector_of(body.translation), fit));
      for (double& part : body.quaternion_wxyz) part = fit(part);
    }
    if (point_count(pair) > max_points_of(*options_)) return;
    trials_.push_back(trial_of(std::move(pair), std::move(words)));
    trials_.back().climbs = climbs;
  }

  void add_either_way(Pair pair, Random& random, bool climbs = false) {
    if (random.coin()) std::swap(pair[0], pair[1]);
    add(std::move(pair), "pair " + std::to_string(trials_.size()), climbs);
  }

  std::vector<Trial<Body>> take() { return std::move(trials_); }

 private:
  const AuditOptions* options_;
  std::vector<Trial<Body>> trials_;
};

/// For a warm start or a cache.
void add_sequence(Trials& trials, Random& random) {
  for (int i = 0; i < 4; ++i) {
    Pair pair = ordinary(i % 2 == 0 ? 0.3 : -0.3, random);
    trials.add(pair, "a new pair");
    trials.add(pair, "the same again");
    pair = brought_to(i % 2 == 0 ? -0.2 : 0.2, pair);
    trials.add(pair, "moved");
    pair[1].quaternion_wxyz = any_turn(random);
    trials.add(pair, "turned in place");
    Cloud& points = pair[i / 2 == 0 ? 0 : 1].points;
    points[points.size() / 2] = at(any_vector(random) * 8.0);
    trials.add(pair, "with one point moved");
    trials.add({pair[1], pair[0]}, "exchanged");
    trials.add(scaled(0.5, pair), "half as large");
  }
}

}  // namespace
}  // namespace pairs

Trial<Body> varied(const corpus::PairCase& item, const AuditOptions& /*options*/, std::size_t turn,
                   unsigned symmetry, corpus::Random& random) {
  Input<Body> pair = with_quaternions({item.first, item.second});
  if (turn == 0) return trial_of(std::move(pair), "as written");
  for (Body& body : pair) {
    body = corpus::transformed(body, symmetry);
    if (turn % 3 != 0) random.shuffle(body.points);
  }
  if (turn % 2 != 0) std::swap(pair[0], pair[1]);
  return trial_of(std::move(pair), "symmetry " + std::to_string(symmetry) +
                                       (turn % 3 != 0 ? ", shuffled" : "") +
                                       (turn % 2 != 0 ? ", exchanged" : ""));
}

std::vector<Offer<Body>> pair_topics(const AuditOptions& options) {
  using pairs::gaps;
  std::vector<Offer<Body>> offers;
  const auto add = [&](const std::string& name, const char* kind, std::size_t least_points,
                       auto fill) {
    const auto trials = [=](unsigned round) {
      corpus::Random random = random_for(options, name, round);
      pairs::Trials all(options);
      fill(all, random);
      return all.take();
    };
    offers.push_back({{name, kind, trials}, max_points_of(options) >= least_points});
  };
  add("sequence/related-inputs", "sequence", 32, pairs::add_sequence);
  for (const pairs::Family& family : pairs::families) {
    add(std::string("family/") + family.name, family.kind, 64,
        [make = family.make](pairs::Trials& trials, corpus::Random& random) {
          for (std::size_t i = 0; i < pairs::trials_a_family; ++i) {
            trials.add_either_way(make(gaps[i % gaps.size()], random), random);
          }
        });
  }
  for (std::uint64_t which = 0; const char* name : {"ball", "cylinder", "cone", "lens"}) {
    add(std::string("size/") + name, "size", 80,
        [which = which++](pairs::Trials& trials, corpus::Random& random) {
          for (const std::size_t count : {40U, 72U, 100U, 140U, 300U, 600U, 1100U}) {
            for (const double gap : gaps) {
              trials.add_either_way(pairs::large(count, which, gap, random), random, true);
            }
          }
        });
  }
  return offers;
}

}  // namespace exacthull::auditor
