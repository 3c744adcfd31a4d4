#include "formats/measures/encounter.hpp"
#include "formats/text/output.hpp"
#include "interfaces/command/groups.hpp"
#include "interfaces/command/input_flags.hpp"
#include "interfaces/command/subcommands.hpp"

namespace exacthull::command {
namespace {

/// Empty if the flag is absent. Otherwise there must be one of these counts.
std::vector<double> doubles_of(const Arguments& arguments, const std::string& flag,
                               std::initializer_list<std::size_t> counts) {
  std::vector<double> numbers;
  for (const std::string& text : arguments.list(flag)) {
    numbers.push_back(formats::read_number<double>(flag, text));
    if (arguments.has("--exact") &&
        formats::read_number<Rational>(flag, text) != Rational(numbers.back())) {
      throw Error(flag + " takes doubles, and with --exact " + formats::excerpt(text) + " is none");
    }
  }
  if (numbers.empty() || std::ranges::count(counts, numbers.size()) != 0) return numbers;
  std::string wanted;
  for (const std::size_t count : counts)
    wanted += (wanted.empty() ? "" : " or ") + std::to_string(count);
  throw Error(flag + " takes " + wanted + (wanted == "1" ? " number" : " numbers between commas") +
              " for these hulls, not " + std::to_string(numbers.size()));
}

template <std::size_t N>
kernel::PointIn<N> vector_flag(const Arguments& arguments, const std::string& flag) {
  std::array<double, N> vector{};
  std::ranges::copy(doubles_of(arguments, flag, {N}), vector.begin());
  return kernel::point_at<kernel::PointIn<N>>(vector);
}

[[noreturn]] void refuse_both(const std::string& first, const std::string& second) {
  throw Error("give " + first + " or " + second + ", not both");
}

/// `prefix` is "--first-" or "--second-".
template <std::size_t N>
collision::PoseIn<N> pose_of(const Arguments& arguments, const std::string& prefix) {
  std::string kind;
  for (const std::string other : {"wxyz", "xyzw", "angle", "matrix"}) {
    if (!arguments.has(prefix + other)) continue;
    if (!kind.empty()) refuse_both(prefix + kind, prefix + other);
    kind = other;
  }
  const std::string flag = prefix + kind;
  const auto shift = vector_flag<N>(arguments, prefix + "translation");
  if (kind.empty()) return collision::PoseIn<N>::from_translation(shift);
  if (kind != "matrix" && (kind == "angle") != (N == 2)) {
    throw Error(flag + (N == 2 ? " is for space, and these hulls are in the plane; see --3d"
                               : " is for the plane, and these hulls are in space"));
  }
  const std::vector<double> v =
      kind == "matrix" ? doubles_of(arguments, flag, {N * N, N * (N + 1), (N + 1) * (N + 1)})
                       : doubles_of(arguments, flag, {N == 2 ? 1U : 4U});
  try {
    if (kind == "matrix") {
      const std::size_t columns = v.size() == N * N ? N : N + 1;
      const bool shifted = arguments.has(prefix + "translation");
      if (shifted && columns > N) throw Error("it has a translation in it already");
      return collision::pose_from_rows<N>(v.data(), v.size() / columns, columns,
                                          shifted ? kernel::coordinates_of(shift).data() : nullptr);
    }
    if constexpr (N == 2) {
      return Pose2::from_angle(v[0], shift);
    } else {
      const std::size_t x = kind == "wxyz" ? 1 : 0;
      return Pose::from_quaternion({.w = v[(x + 3) % 4], .x = v[x], .y = v[x + 1], .z = v[x + 2]},
                                   shift);
    }
  } catch (const Error& cause) {
    throw Error(flag + ": " + cause.what());
  }
}

template <class P>
typename SpaceOf<P>::Convex shape_in(InputFiles& input) {
  std::optional<formats::Grouping> none;
  const typename SpaceOf<P>::Convex shape(hulls_of_input<P>(input, none, {}, nullptr)[0].vertices);
  if (shape.empty())
    throw formats::InputError(input.name(), 0, "a distance needs a point in each file");
  return shape;
}

template <class P>
void print_distance(const Arguments& arguments, InputFiles& first, InputFiles& second) {
  constexpr std::size_t axes = kernel::axes_of<P>;
  measure::Encounter<axes> found{
      .poses = {pose_of<axes>(arguments, "--first-"), pose_of<axes>(arguments, "--second-")}};
  const std::vector<double> limit = doubles_of(arguments, "--within", {1});
  if (arguments.has("--motion")) found.motion = vector_flag<axes>(arguments, "--motion");
  found.shapes = {shape_in<P>(first), shape_in<P>(second)};
  require_one_system(first.remarks(), second.remarks(), second.name());

  const auto& [a, b] = found.shapes;
  const auto& [here, there] = found.poses;
  found.distance = collision::signed_distance_of(a, here, b, there).value();
  found.proximity = proximity(a, here, b, there).value();
  if (!limit.empty()) found.within = within(a, here, b, there, limit[0]);
  if (found.motion) found.contact = first_contact(a, here, *found.motion, b, there);

  const std::optional<std::string> picture = arguments.text("--svg");
  if (picture) formats::write_file(*picture, found.svg());
  if (picture == "-") return;
  formats::print(arguments.has("--json")
                     ? formats::json_object(found.json(), formats::JsonLayout::member_a_line) + '\n'
                     : found.text());
}

Outcome run_distance(const Arguments& arguments) {
  if (arguments.text("--svg") == "-" && arguments.has("--json")) {
    throw Error("--svg - and --json cannot both write to standard output; give --svg a file");
  }
  if (arguments.text("FIRST") == "-" && arguments.text("SECOND") == "-") {
    throw Error("standard input can be read only once");
  }
  InputFiles first(arguments, "FIRST");
  InputFiles second(arguments, "SECOND");
  (first.spatial() ? first : second).with_point_type(numbers_of(arguments), [&]<class P>(const P&) {
    print_distance<P>(arguments, first, second);
  });
  return Outcome::done;
}

}  // namespace

Subcommand distance_subcommand() {
  std::vector<Parameter> own{
      reads(positional("FIRST", Presence::required, "The points of one hull; - is standard input")),
      reads(positional("SECOND", Presence::required, "Those of the other"))};
  const std::vector<Parameter> of_pose{
      value_flag("translation", "X,Y[,Z]", "Moves the first hull, after its rotation"),
      value_flag("wxyz", "W,X,Y,Z", "Turns it by a quaternion of any length"),
      value_flag("xyzw", "X,Y,Z,W", "The same, in the order of ROS and SciPy"),
      value_flag("angle", "RADIANS", "Turns it in the plane, counter-clockwise"),
      value_flag("matrix", "A,B,...", "Maps it by a matrix, row by row; a last column translates")};
  for (const Parameter& flag : of_pose) {
    own.push_back(value_flag("--first-" + flag.name, flag.value_name, flag.help));
  }
  for (const Parameter& flag : of_pose) {
    own.push_back(value_flag("--second-" + flag.name, flag.value_name, "Likewise for the second"));
  }
  own.insert(own.end(),
             {value_flag("--motion", "X,Y[,Z]",
                         "Also find the first contact as the first hull moves by this"),
              value_flag("--within", "D", "Also tell whether the signed distance is at most D"),
              toggle("--json", "Print one JSON object"),
              writes(value_flag("--svg", "FILE",
                                "Also draw the hulls and their nearest points into FILE"))});
  return {
      .name = "distance",
      .help = "Print the exact signed distance of two hulls at poses, and their nearest points",
      .example = "exacthull distance link.stl shelf.obj --first-translation 0,0,0.4 --motion 1,0,0",
      .parameters = with_input_flags(std::move(own)),
      .run = run_distance};
}

}  // namespace exacthull::command
