#include <sstream>

#include <exacthull/verify.hpp>

#include "formats/meshes/mesh.hpp"
#include "formats/text/json_text.hpp"
#include "formats/text/output.hpp"
#include "interfaces/command/claim_flags.hpp"
#include "interfaces/command/input_flags.hpp"
#include "interfaces/command/spaces.hpp"
#include "interfaces/command/subcommands.hpp"
#include "oracle/audit/reports/fault_picture.hpp"

namespace exacthull::command {
namespace {

using formats::json_array;
using formats::json_point;
using formats::json_string;
using formats::PointList;

/// What was read, and the verdict on it.
template <class P>
struct Hearing {
  PointList<P> input;
  /// In the plane it has no faces. There, a claim of indices is looked up, unless one of them is
  /// out of range: then it has only lines. In space such a claim has the input as its vertices.
  formats::Mesh<P> claim;
  Verdict verdict;
};

/// A claim of no points is an answer like any other.
formats::ReadOptions claim_reading() { return {.may_be_empty = true, .warn = warn}; }

/// Turns numbers of the file into places in `input`. That of a skipped point goes out of range.
template <class P>
formats::IndexList without_gaps(formats::IndexList list, const PointList<P>& input) {
  if (input.gaps.empty()) return list;
  for (std::size_t& index : list.indices) {
    index = input.place_of(index).value_or(std::max(index, input.points.size()));
  }
  return list;
}

template <class P>
void judge_indices(Space2, Hearing<P>& hearing, const formats::IndexList& list,
                   const VerifyOptions& options) {
  const std::vector<P>& input = hearing.input.points;
  hearing.claim = {.vertices = {.lines = list.lines}};
  hearing.verdict = verify_indices(input, list.indices, options);
  if (!hearing.verdict && hearing.verdict.faults[0].kind == FaultKind::bad_index) return;
  for (const std::size_t index : list.indices)
    hearing.claim.vertices.points.push_back(input[index]);
}

template <class P>
void hear_points(Space2, Hearing<P>& hearing, formats::Source claim, const VerifyOptions& options) {
  hearing.claim.vertices = formats::read_points<P>(std::move(claim), claim_reading());
  hearing.verdict = verify(hearing.input.points, hearing.claim.vertices.points, options);
}

template <class P>
pictures::Picture picture_of(Space2, const Hearing<P>& hearing, Order order) {
  const auto& [input, claim, verdict] = hearing;
  return auditor::fault_picture(input.points, claim.vertices.points, verdict, {order});
}

template <class P>
void judge_indices(Space3, Hearing<P>& hearing, const formats::IndexList& list,
                   const VerifyOptions& options) {
  hearing.claim = {hearing.input, list.rows(), list.row_lines()};
  hearing.verdict = verify_3(hearing.input.points, hearing.claim.faces, options);
}

template <class P>
void hear_points(Space3, Hearing<P>& hearing, formats::Source claim, const VerifyOptions& options) {
  const std::string name = claim.name;
  hearing.claim = formats::read_mesh_file<P>(std::move(claim), claim_reading());
  const std::vector<P>& vertices = hearing.claim.vertices.points;
  if (hearing.claim.faces.empty() && vertices.size() > 2 && options.order == Order::ring) {
    throw formats::InputError(name, 0,
                              "this claim has no faces; give a mesh file, faces with --indices, "
                              "or --unordered to judge the corners alone");
  }
  hearing.verdict = verify_3(hearing.input.points, vertices, hearing.claim.faces, options);
}

template <class P>
pictures::Picture picture_of(Space3, const Hearing<P>& hearing, Order order) {
  const auto& [input, claim, verdict] = hearing;
  return auditor::fault_picture_3(input.points, claim.vertices.points, claim.faces, verdict,
                                  {order});
}

/// A count cannot be a face, so before faces it is read. Before vertices it could be one of them.
template <class P>
void hear_indices(Hearing<P>& hearing, formats::Source claim, const VerifyOptions& options) {
  const std::string name = claim.name;
  formats::IndexList list = formats::read_indices(std::move(claim));
  judge_indices(SpaceOf<P>{}, hearing, without_gaps(list, hearing.input), options);
  if (hearing.verdict || !list.may_be_counted()) return;
  const std::size_t line = list.lines.front();
  list.drop_first();
  Hearing<P> below{hearing.input};
  judge_indices(SpaceOf<P>{}, below, without_gaps(list, hearing.input), options);
  if (!below.claim.faces.empty() && below.claim.faces.size() < list.indices.size()) {
    hearing = std::move(below);
  } else if (below.verdict) {
    throw formats::InputError(name, line,
                              "the claim is right if this line is a count, as qconvex prints one, "
                              "and wrong if it is an index; 'tail -n +2' removes a count");
  }
}

template <class P>
Hearing<P> hear(const Arguments& arguments, formats::PointInput& points,
                const VerifyOptions& options) {
  formats::Source claim = formats::file_source(*arguments.text("CLAIM"));
  Hearing<P> hearing{points.read<P>()};
  if (arguments.has("--indices")) {
    hear_indices(hearing, std::move(claim), options);
  } else {
    hear_points(SpaceOf<P>{}, hearing, std::move(claim), options);
  }
  return hearing;
}

template <class P>
std::string fault_json(const Fault& fault, const Hearing<P>& hearing) {
  formats::JsonMembers members{{"kind", json_string(name_of(fault.kind))},
                               {"message", json_string(fault.message)}};
  const PointList<P>& vertices = hearing.claim.vertices;
  const auto add_witness = [&](const std::string& key, const PointList<P>& list, std::size_t i) {
    if (i < list.points.size()) members.emplace_back(key, json_point(list.points[i]));
    members.emplace_back(key + "_index", std::to_string(list.index_of(i)));
    if (i < list.lines.size()) members.emplace_back(key + "_line", std::to_string(list.lines[i]));
  };
  if (fault.point) add_witness("point", hearing.input, *fault.point);
  if (fault.vertex) add_witness("vertex", vertices, *fault.vertex);
  if (!fault.segments.empty()) {
    std::vector<std::string> ends;
    std::vector<std::string> indices;
    for (const auto& [tail, tip] : fault.segments) {
      ends.push_back(
          json_array({json_point(vertices.points[tail]), json_point(vertices.points[tip])}));
      indices.push_back(json_array(
          {std::to_string(vertices.index_of(tail)), std::to_string(vertices.index_of(tip))}));
    }
    members.emplace_back("segments", json_array(ends));
    members.emplace_back("segment_indices", json_array(indices));
  }
  if (!fault.faces.empty())
    members.emplace_back("face_indices", formats::json_indices(fault.faces));
  if (fault.squared_distance) {
    members.emplace_back("distance", formats::json_number(fault.distance));
    members.emplace_back("squared_distance", json_string(fault.squared_distance->to_string()));
  }
  return formats::json_object(members);
}

template <class P>
std::string verdict_json(const Hearing<P>& hearing) {
  const auto list = [&](const std::vector<Fault>& faults) {
    return formats::json_list(faults,
                              [&](const Fault& fault) { return fault_json(fault, hearing); });
  };
  return formats::json_object({{"verdict", json_string(hearing.verdict ? "correct" : "wrong")},
                               {"faults", list(hearing.verdict.faults)},
                               {"tolerated", list(hearing.verdict.tolerated)}},
                              formats::JsonLayout::member_a_line);
}

/// Empty in binary data, which has no lines.
template <class P>
std::string place_of(const Fault& fault, const Hearing<P>& hearing) {
  const auto place = [](const std::string& file, const std::vector<std::size_t>& lines,
                        std::size_t i) {
    return i < lines.size() && lines[i] != 0
               ? " (" + file + ", line " + std::to_string(lines[i]) + ")"
               : "";
  };
  if (!fault.faces.empty()) return place("claim", hearing.claim.face_lines, fault.faces.front());
  if (fault.vertex && !(kernel::axes_of<P> == 3 && fault.point)) {
    return place("claim", hearing.claim.vertices.lines, *fault.vertex);
  }
  return fault.point ? place("points", hearing.input.lines, *fault.point) : "";
}

template <class P>
std::string verdict_text(const Hearing<P>& hearing) {
  Verdict verdict = hearing.verdict;
  for (std::vector<Fault>* faults : {&verdict.faults, &verdict.tolerated}) {
    for (Fault& fault : *faults) fault.message += place_of(fault, hearing);
  }
  std::ostringstream text;
  text << verdict;
  return text.str();
}

template <class P>
Outcome verify_as(const Arguments& arguments, formats::PointInput& points) {
  const VerifyOptions options = verify_options<decltype(P::x)>(arguments, kernel::axes_of<P>);
  const Hearing<P> hearing = hear<P>(arguments, points, options);
  const std::optional<std::string> svg = arguments.text("--svg");
  if (svg) formats::write_file(*svg, picture_of(SpaceOf<P>{}, hearing, options.order).svg());
  if (svg != "-") {
    formats::print((arguments.has("--json") ? verdict_json(hearing) : verdict_text(hearing)) +
                   '\n');
  }
  return hearing.verdict ? Outcome::done : Outcome::faults_found;
}

Outcome run_verify(const Arguments& arguments) {
  if (arguments.text("POINTS") == "-" && arguments.text("CLAIM") == "-") {
    throw Error("POINTS and CLAIM cannot both be standard input");
  }
  if (arguments.text("--svg") == "-" && arguments.has("--json")) {
    throw Error("--svg - and --json cannot both go to standard output");
  }
  formats::PointInput points(formats::file_source(*arguments.text("POINTS")),
                             read_options(arguments));
  return points.with_point_type(numbers_of(arguments),
                                [&]<class P>(const P&) { return verify_as<P>(arguments, points); });
}

}  // namespace

Subcommand verify_subcommand() {
  return {.name = "verify",
          .help = "Decide exactly whether a claim is the convex hull of some points.",
          .example =
              "./my_hull < points.xy | exacthull verify points.xy - --svg fault.svg\n"
              "exacthull verify part.stl hull.obj",
          .parameters = with_input_flags(with_claim_flags(
              {reads(positional("POINTS", Presence::required, "The points; - is standard input")),
               reads(positional("CLAIM", Presence::required,
                                "The claimed hull, whose format is recognised from its content; in "
                                "space a mesh, or with --indices a face a line")),
               toggle("--json", "Print the verdict and its witnesses as JSON"),
               writes(value_flag("--svg", "FILE", "Draw the claim and its largest fault"))})),
          .run = run_verify};
}

}  // namespace exacthull::command
