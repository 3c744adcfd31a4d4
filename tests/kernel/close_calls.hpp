#pragma once

// Seeded points whose determinants lie around the thresholds of the predicates' stages.

#include <gmpxx.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>
#include <sstream>
#include <string>

#include <exacthull/point.hpp>

#include "degenerate_cases/random.hpp"

namespace close_calls {

using exacthull::Point;
using exacthull::corpus::Random;

inline constexpr double greatest = std::numeric_limits<double>::max();

inline int between(Random& random, int least, int most) {
  return static_cast<int>(random.between(least, most));
}

/// Up to `digits` bits, and below 2^exponent in size.
inline double number(Random& random, int digits, int exponent) {
  const std::int64_t most = (std::int64_t{1} << static_cast<unsigned>(digits)) - 1;
  return std::ldexp(static_cast<double>(random.between(-most, most)), exponent - digits);
}

/// The double so many steps away, but finite.
inline double nudged(double value, int steps) {
  for (int i = 0; i < std::abs(steps); ++i) {
    value = std::nextafter(value, steps > 0 ? greatest : -greatest);
  }
  return value;
}

/// Powers of two that take numbers near 1 to where a bound stops holding: overflow and underflow of
/// coordinates and of their products, both ends of the window, and where vectors rescale.
struct Scale {
  explicit Scale(Random& random) {
    constexpr std::array edges{0,    0,   0,    0,    400,  -400,  450,  -450,
                               -390, 512, -511, -537, 1023, -1022, -1060};
    const int edge = edges.at(random.below(edges.size()));
    x = edge + between(random, -3, 3);
    y = random.below(4) == 0 ? edges.at(random.below(edges.size())) : edge;
  }

  [[nodiscard]] Point operator()(Point p) const {
    return {std::clamp(std::ldexp(p.x, x), -greatest, greatest),
            std::clamp(std::ldexp(p.y, y), -greatest, greatest)};
  }

  int x;
  int y;
};

/// Points of about unit size, on or very near one line.
class NearLine {
 public:
  explicit NearLine(Random& random)
      : kind_(random.below(5)),
        run_(2 * std::floor(number(random, 20, between(random, 1, 20))) + 1),
        rise_(std::floor(number(random, 20, between(random, 1, 20)))) {
    const int size = std::ilogb(std::max(std::abs(run_), std::abs(rise_)));
    run_ = std::ldexp(run_, -size);
    rise_ = std::ldexp(rise_, -size);
  }

  Point draw(Random& random) const {
    const int steps = between(random, -6, 6);
    switch (kind_) {
      case 0:  // A few ulps off: around the static filter's bound.
        return off(number(random, 53, between(random, -2, 0)), steps);
      case 1:  // On the line, with exact differences.
        return off(number(random, 30, 0), steps / 5);
      case 2:  // On the line, with differences of more than 53 bits.
        return off(number(random, 31, between(random, -70, 0)), steps / 6);
      case 3:  // Large ones on the line and tiny ones off it: around the refined bound.
        if (random.coin()) return off(number(random, 31, 0), 0);
        return off(number(random, 53, between(random, -60, -40)), steps);
      default:  // Far apart in size, so that a sum needs many parts.
        return off(number(random, 31, between(random, -440, 0)), steps / 4);
    }
  }

 private:
  [[nodiscard]] Point off(double t, int steps) const {
    return {t * run_, nudged(t * rise_, steps)};
  }

  std::uint64_t kind_;
  double run_;
  double rise_;
};

/// (b - a) x (d - c).
inline mpq_class exact_cross(Point a, Point b, Point c, Point d) {
  return (mpq_class(b.x) - a.x) * (mpq_class(d.y) - c.y) -
         (mpq_class(b.y) - a.y) * (mpq_class(d.x) - c.x);
}

inline std::string text_of(std::initializer_list<Point> points) {
  std::ostringstream text;
  for (const Point p : points) text << std::hexfloat << " (" << p.x << ", " << p.y << ")";
  return text.str();
}

}  // namespace close_calls
