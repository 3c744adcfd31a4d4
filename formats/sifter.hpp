#pragma once

#include <array>
#include <cstddef>
#include <string>
#include <vector>

#include "formats/collector.hpp"
#include "kernel/culling/orthants.hpp"

namespace exacthull::formats {

/// Stands before a collector of exact points, and has it skip those that their nearest doubles
/// prove to be strictly inside the hull. Only the others are ever made into rationals.
class Sifter final : public Collector {
 public:
  explicit Sifter(Collector& target);

  [[nodiscard]] std::size_t count() const override { return target_.count() + lines_.size(); }
  void set(Axis axis, std::string_view text, std::size_t line) override;
  void set(Axis axis, double value, std::size_t line) override;
  void add(std::size_t line) override;
  void add_all(std::span<const double> coordinates, std::size_t first_line) override;
  void skip() override;
  /// Passes on the points that wait. Due at the end.
  void drain();

 private:
  /// A part of text_; empty for a double that is exact itself.
  struct Spelling {
    std::size_t start = 0;
    std::size_t size = 0;
  };

  void pass_on(std::size_t axis, double value, const Spelling& spelling, std::size_t line);

  Collector& target_;
  kernel::OrthantFilter filter_;
  // The points that wait.
  std::string text_;
  std::vector<double> values_;
  std::vector<Spelling> spellings_;
  std::vector<std::size_t> lines_;
  // The point at hand. A coordinate that is not a plain decimal has gone to the target at once.
  std::array<double, 3> value_{};
  std::array<Spelling, 3> spelling_{};
  std::array<bool, 3> passed_on_{};
};

}  // namespace exacthull::formats
