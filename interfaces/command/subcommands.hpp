#pragma once

#include <vector>

#include "interfaces/command/subcommand.hpp"

namespace exacthull::command {

// Each is defined in the file of its name, and `vertices` in any_dimension.cpp.
Subcommand hull_subcommand();
Subcommand measure_subcommand();
Subcommand distance_subcommand();
Subcommand vertices_subcommand();
Subcommand verify_subcommand();
Subcommand audit_subcommand();
Subcommand cases_subcommand();
Subcommand generate_subcommand();

/// In the order of --help.
inline std::vector<Subcommand> subcommands() {
  std::vector<Subcommand> all;
  all.push_back(hull_subcommand());
  all.push_back(measure_subcommand());
  all.push_back(distance_subcommand());
  all.push_back(vertices_subcommand());
  all.push_back(verify_subcommand());
  all.push_back(audit_subcommand());
  all.push_back(cases_subcommand());
  all.push_back(generate_subcommand());
  return all;
}

}  // namespace exacthull::command
