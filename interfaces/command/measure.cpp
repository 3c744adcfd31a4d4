#include <type_traits>

#include "formats/measures/report.hpp"
#include "formats/text/output.hpp"
#include "interfaces/command/groups.hpp"
#include "interfaces/command/input_flags.hpp"
#include "interfaces/command/subcommands.hpp"
#include "kernel/numbers/rational.hpp"

namespace exacthull::command {
namespace {

/// Enough of the points for a picture.
template <class P>
class DrawnPoints {
  using Exact = kernel::ExactPointIn<kernel::axes_of<P>>;

 public:
  void add(const std::vector<P>& chunk) {
    if constexpr (std::is_same_v<P, Exact>) {
      // Rounding these before the hull is known could merge them all.
      exact_.insert(exact_.end(), chunk.begin(), chunk.end());
    } else {
      thinned_.add(chunk);
    }
  }

  [[nodiscard]] std::vector<Exact> points() const {
    std::vector<Exact> all = exact_;
    for (const auto& p : thinned_.points()) all.push_back(kernel::to_exact(p));
    return all;
  }

 private:
  std::vector<Exact> exact_;
  typename SpaceOf<P>::Thinned thinned_;
};

measure::Precision precision_of(const Arguments& arguments) {
  const std::optional<std::uint64_t> digits = arguments.whole_number("--digits", Real::max_digits);
  if (digits == 0U) throw Error("--digits must be at least 1");
  return {arguments.has("--exact") ? measure::Rationals::also_exact : measure::Rationals::rounded,
          digits};
}

template <class P>
std::string measures_of_groups(const formats::Grouping& grouping,
                               const std::vector<FileHull<P>>& hulls,
                               const measure::Precision& precision, bool json) {
  const auto report = [&](std::size_t g) {
    return report_of(measure::measures_of(hulls[g].vertices));
  };
  if (json) {
    return json_of_groups(grouping,
                          [&](std::size_t g) { return json_report(report(g), precision); });
  }
  std::string text;
  for (std::size_t g = 0; g < hulls.size(); ++g) {
    text.append(g == 0 ? "# " : "\n# ").append(formats::json_string(title_of(grouping, g))) += '\n';
    text += text_report(report(g), precision);
  }
  return formats::harmless(text);
}

template <class P>
void print_measures(const Arguments& arguments, InputFiles& input) {
  const measure::Precision precision = precision_of(arguments);
  const std::optional<std::string> picture = arguments.text("--svg");
  const bool json = arguments.has("--json");
  if (picture == "-" && json) {
    throw Error("--svg - and --json cannot both write to standard output; give --svg a file");
  }
  std::optional<formats::Grouping> grouping = grouping_of(arguments);
  if (picture && grouping) throw Error("--svg draws one hull; 'hull --to svg' draws groups");
  DrawnPoints<P> drawn;
  const formats::ChunkConsumer<P> draw = [&](const auto& chunk) { drawn.add(chunk.points); };
  const auto hulls = hulls_of_input<P>(input, grouping, {}, picture ? draw : nullptr);
  if (grouping) return formats::print(measures_of_groups(*grouping, hulls, precision, json));

  const auto measures = measure::measures_of(hulls.front().vertices);
  if (picture) formats::write_file(*picture, svg_report(measures, drawn.points()));
  if (picture == "-") return;
  const measure::Report report = report_of(measures);
  formats::print(json ? formats::json_object(json_report(report, precision),
                                             formats::JsonLayout::member_a_line) +
                            '\n'
                      : text_report(report, precision));
}

Outcome run_measure(const Arguments& arguments) {
  InputFiles input(arguments);
  input.with_point_type(numbers_of(arguments),
                        [&]<class P>(const P&) { print_measures<P>(arguments, input); });
  return Outcome::done;
}

}  // namespace

Subcommand measure_subcommand() {
  return {
      .name = "measure",
      .help =
          "Print the hull's area, perimeter, centroid, diameter, width, and smallest enclosing "
          "rectangle and circle; in space its volume, inertia, sphere and box",
      .example = "exacthull measure part.xy --json --svg part.svg",
      .parameters = with_input_flags(with_group_flags(
          {files_parameter("The points, from one file or several; standard input if absent or -"),
           toggle("--json", "Print one JSON object"),
           value_flag("--digits", "N", "Give every value to N significant digits"),
           writes(value_flag("--svg", "FILE", "Also draw the measures into FILE"))})),
      .run = run_measure};
}

}  // namespace exacthull::command
