#define BOOST_TEST_MODULE exacthull
#include <boost/test/unit_test.hpp>
#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <string>

#include "kernel/numbers/noise.hpp"

namespace {

/// The library's samples and shuffles start from the same seed in each test case, so that one fails
/// alone as it does among the others. EXACTHULL_SEED chooses another.
class SeededNoise : public boost::unit_test::global_configuration {
 public:
  SeededNoise() {
    if (const char* text = std::getenv("EXACTHULL_SEED")) seed_ = std::stoull(text);
    std::cerr << "EXACTHULL_SEED=" << seed_ << '\n';
  }

  void test_unit_start(const boost::unit_test::test_unit&) override {
    exacthull::kernel::seed_noise(seed_);
  }

 private:
  std::uint64_t seed_ = 1;
};

SeededNoise seeded_noise;

}  // namespace
