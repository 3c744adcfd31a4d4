// A pair is shrunk as three lists of points: those of each body, and the two translations.

#include <utility>

#include "oracle/audit/inputs.hpp"
#include "oracle/audit/separation.hpp"
#include "oracle/audit/shrink.hpp"

namespace exacthull::auditor {
namespace {

class PairShrinker {
 public:
  PairShrinker(Input<Body> start, corpus::Numbers numbers, const Probe<Body>& probe)
      : best_(std::move(start)),
        numbers_(numbers),
        probe_(&probe),
        last_step_(probe.steps() + probe.budget),
        may_be_flat_(is_flat(best_)) {}

  void run() {
    for (Input<Body> before; before != best_ && steps_left() > 0;) {
      before = best_;
      drop_poses();
      for (const std::size_t k : {0U, 1U}) {
        shrink_part(best_[k].points, 4 - k, [&](Input<Body>& pair, const Input<Point3>& points) {
          pair[k].points = points;
          return !points.empty();
        });
      }
      shrink_part({best_[0].translation, best_[1].translation}, 3,
                  [](Input<Body>& pair, const Input<Point3>& places) {
                    if (places.size() != 2) return false;
                    pair[0].translation = places[0];
                    pair[1].translation = places[1];
                    return true;
                  });
    }
  }

 private:
  [[nodiscard]] std::size_t steps_left() const {
    return last_step_ - std::min(last_step_, probe_->steps());
  }

  bool offer(Input<Body> pair) {
    if (!is_simpler(pair, best_) || !Stock<Body>::fits(pair, numbers_)) return false;
    if ((!may_be_flat_ && is_flat(pair)) || !probe_->fails(pair)) return false;
    best_ = std::move(pair);
    return true;
  }

  /// A quaternion is never rounded: a program that needs one of length 1 would fail for that.
  void drop_poses() {
    const auto without = [&](std::initializer_list<std::size_t> bodies) {
      Input<Body> pair = best_;
      for (const std::size_t k : bodies) pair[k].quaternion_wxyz = Body().quaternion_wxyz;
      return pair;
    };
    if (offer(without({0, 1}))) return;
    for (const std::size_t k : {0U, 1U}) {
      Input<Body> turned = without({k});
      turned[k].points = transformed(ConvexPolyhedron(best_[k].points),
                                     pose_of({.quaternion_wxyz = best_[k].quaternion_wxyz}))
                             .vertices();
      if (!offer(without({k}))) offer(std::move(turned));
    }
  }

  /// With a `share`th of the steps that are left.
  template <class Put>
  void shrink_part(Input<Point3> part, std::size_t share, const Put& put) {
    const auto fails = [&](const Input<Point3>& points) {
      Input<Body> pair = best_;
      return put(pair, points) && offer(std::move(pair));
    };
    shrink(std::move(part), Shape::points, numbers_,
           Probe<Point3>{fails, probe_->witness, probe_->steps, steps_left() / share});
  }

  Input<Body> best_;
  corpus::Numbers numbers_;
  const Probe<Body>* probe_;
  std::size_t last_step_;
  bool may_be_flat_;
};

}  // namespace

Oddity oddity_of(const Input<Body>& input, Shape /*shape*/) {
  return is_flat(input) ? Oddity::flat : Oddity::none;
}

void shrink(Input<Body> start, Shape /*shape*/, corpus::Numbers numbers, const Probe<Body>& probe) {
  PairShrinker(std::move(start), numbers, probe).run();
}

}  // namespace exacthull::auditor
