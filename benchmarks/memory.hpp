#pragma once

#include <malloc.h>

#include <fstream>
#include <string>

namespace bench {

inline double status_megabytes(const std::string& key) {
  std::ifstream status("/proc/self/status");
  double kilobytes = 0;
  for (std::string word; status >> word;) {
    if (word == key) status >> kilobytes;
  }
  return kilobytes * 1024 / 1e6;
}

/// How far one run raises the resident memory, its result included.
template <class Run>
double peak_megabytes(const Run& run) {
  malloc_trim(0);
  std::ofstream("/proc/self/clear_refs") << "5";
  const double before = status_megabytes("VmRSS:");
  run();
  return status_megabytes("VmHWM:") - before;
}

}  // namespace bench
