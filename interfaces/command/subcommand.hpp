#pragma once

// What a subcommand declares about itself. Only main.cpp knows the library that parses arguments.

#include <cstdint>
#include <functional>
#include <limits>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace exacthull::command {

/// The exit code of a run that ended in order. For exit code 2, throw an exacthull::Error.
enum class Outcome { done = 0, faults_found = 1 };

enum class Presence { optional, required };

/// A flag or a positional argument. Make one with the functions below.
struct Parameter {
  enum class Kind { toggle, value, positional, positionals, remainder };
  /// What becomes of the file that it names. See file_roles.hpp.
  enum class Role { none, input, program, output, result, folder };

  Kind kind;
  std::string name;  ///< "--to", "-o,--output" or "FILE".
  std::string help;
  std::string value_name;
  std::vector<std::string> choices;
  Presence presence = Presence::optional;
  Role role = Role::none;
  std::string extensions;  ///< Of the files that go into a folder.

  /// The last of its names, by which Arguments knows it.
  [[nodiscard]] std::string key() const { return name.substr(name.rfind(',') + 1); }
};

Parameter toggle(std::string name, std::string help);
Parameter value_flag(std::string name, std::string value_name, std::string help);
Parameter choice_flag(std::string name, std::vector<std::string> choices, std::string help);
Parameter positional(std::string name, Presence presence, std::string help);
/// A program and its arguments, at the end; after `--` they may begin with a dash.
Parameter remainder(std::string name, std::string help);

// A subcommand runs only if none of its outputs is an input, the program or another output. Only
// the result may replace an input, since all is read before it is written.

/// It names a file to read: standard input if it is "-", or if it is a positional and absent.
Parameter reads(Parameter parameter);
/// It names a file to write, besides what goes to standard output.
Parameter writes(Parameter parameter);
/// It names a file to write in place of standard output.
Parameter writes_result(Parameter parameter);
/// It names a folder, which gets files whose names end in one of `extensions`: ".xy .xyz".
Parameter writes_into(Parameter parameter, std::string extensions);

/// What the user gave. A parameter of several names goes by the last: "--output".
class Arguments {
 public:
  /// Has an entry for each declared parameter, empty if it was not given.
  using Words = std::map<std::string, std::vector<std::string>, std::less<>>;

  explicit Arguments(Words words) : words_(std::move(words)) {}

  [[nodiscard]] const std::vector<std::string>& words(std::string_view name) const;
  [[nodiscard]] bool has(std::string_view name) const { return !words(name).empty(); }
  [[nodiscard]] std::optional<std::string> text(std::string_view name) const;

  /// Throws Error, naming the parameter, unless it is a whole number from 0 to `most`.
  [[nodiscard]] std::optional<std::uint64_t> whole_number(
      std::string_view name, std::uint64_t most = std::numeric_limits<std::uint64_t>::max()) const;

  /// Its value, cut at commas. Empty if it was not given.
  [[nodiscard]] std::vector<std::string> list(std::string_view name) const;

 private:
  Words words_;
};

struct Subcommand {
  std::string name;
  std::string help;
  /// Ends --help. Lines of shell, without indentation.
  std::string example;
  std::vector<Parameter> parameters;
  /// Empty when there are children, of which the user must then name one.
  std::function<Outcome(const Arguments&)> run;
  std::vector<Subcommand> children;
};

/// Writes "exacthull: warning: MESSAGE" to standard error, made formats::harmless().
void warn(const std::string& message);

}  // namespace exacthull::command
