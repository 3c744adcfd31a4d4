#include "interfaces/command/claim_flags.hpp"

#include "formats/read.hpp"

namespace exacthull::command {
namespace {

template <class Number>
Rational tolerance_in(const Arguments& arguments, const std::string& flag) {
  const std::string text = arguments.text(flag).value_or("0");
  Rational tolerance(formats::read_number<Number>(flag, text));
  if (tolerance < Rational())
    throw Error(flag + " must be 0 or more, not " + formats::excerpt(text));
  return tolerance;
}

}  // namespace

std::vector<Parameter> with_claim_flags(std::vector<Parameter> own) {
  own.insert(
      own.end(),
      {toggle("--indices", "The hull is given as indices into the points, from 0"),
       toggle("--strict", "Accept only the canonical form, which `exacthull hull` prints"),
       toggle("--keep-collinear", "With --strict: the form with the points inside edges"),
       toggle("--clockwise", "With --strict: the clockwise form"),
       toggle("--unordered", "The vertices may come in any order"),
       toggle("--outward", "In space: each face must run counter-clockwise as seen from outside"),
       toggle("--unoriented", "In space: each face may run either way, as SciPy's simplices do"),
       value_flag("--tolerance", "T", "Pass a hull whose faults are all within distance T"),
       value_flag("--relative-tolerance", "R",
                  "The same within R times the size of the input, the longest side of its box")});
  return own;
}

template <class Number>
VerifyOptions verify_options(const Arguments& arguments, std::size_t axes) {
  for (const std::string flag : {"--keep-collinear", "--clockwise"}) {
    if (arguments.has(flag) && !arguments.has("--strict")) {
      throw Error(flag + " chooses the form that --strict demands; without it, every form passes");
    }
  }
  if (arguments.has("--clockwise") && arguments.has("--unordered")) {
    throw Error("--clockwise demands an order, and --unordered waives it");
  }
  if (arguments.has("--strict") && axes == 3) {
    throw Error("--strict is for the plane; in space every right surface passes");
  }
  Facing facing = Facing::alike;
  for (const std::string flag : {"--outward", "--unoriented"}) {
    if (!arguments.has(flag)) continue;
    if (facing != Facing::alike)
      throw Error("--outward demands a direction, and --unoriented waives it");
    if (axes == 2) throw Error(flag + " is for faces in space; see --3d");
    if (arguments.has("--unordered"))
      throw Error(flag + " is about faces, and --unordered ignores them");
    facing = flag == "--outward" ? Facing::outward : Facing::any;
  }
  return {.order = arguments.has("--unordered") ? Order::unordered : Order::ring,
          .form = arguments.has("--strict") ? Form::canonical : Form::any,
          .collinear = arguments.has("--keep-collinear") ? Collinear::keep : Collinear::drop,
          .winding = arguments.has("--clockwise") ? Winding::clockwise : Winding::counterclockwise,
          .tolerance = tolerance_in<Number>(arguments, "--tolerance"),
          .relative_tolerance = tolerance_in<Number>(arguments, "--relative-tolerance"),
          .facing = facing};
}

template VerifyOptions verify_options<double>(const Arguments&, std::size_t);
template VerifyOptions verify_options<Rational>(const Arguments&, std::size_t);

}  // namespace exacthull::command
