// generate NAME reads the script NAME.g from standard input, and fills in each {{expression}} by
// running the library's own templates on symbols. A result `r` gives {{r}}, {{r.exact}},
// {{r.relative}},
// {{r.absolute}} and {{r.error}}; {{roundings}} are the hypotheses that they need.

#include <cstdio>

#include "kernel/numbers/interval.hpp"
#include "kernel/numbers/rounded.hpp"
#include "kernel/predicates/cube_bounds.hpp"
#include "kernel/proofs/symbol.hpp"

namespace exacthull::proofs {
namespace {

using kernel::Vector;
using Triple = Vector<Symbol, 3>;

#include "kernel/culling/heights-inl.hpp"
#include "kernel/predicates/determinant_2-inl.hpp"

struct Coordinates {
  Symbol x;
  Symbol y;
  Symbol z{};
};

std::map<Text, Text> expressions;

void name(const Text& result, const Symbol& symbol) {
  const auto or_zero = [](const Text& text) { return text.empty() ? "0" : text; };
  expressions[result] = symbol.value();
  expressions[result + ".exact"] = symbol.exact;
  expressions[result + ".relative"] = or_zero(symbol.relative);
  expressions[result + ".absolute"] = or_zero(symbol.absolute);
  expressions[result + ".error"] = or_zero(symbol.error());
}

// The kinds of input: a double, a rounded difference, a rounded number, and an exact difference.
Symbol as_is(const Text& input) { return {input}; }
Symbol difference(const Text& input) { return {input, rounding()}; }
Symbol rounded(const Text& input) { return {input, rounding(), underflow()}; }
Pair with_tail(const Text& input) { return {{input}, {input + "_tail"}}; }

Triple triple(const Text& input, Symbol (*kind)(const Text&)) {
  return {kind(input + "x"), kind(input + "y"), kind(input + "z")};
}

void determinant_2() {
  Symbol bound;
  name("value", rounded_determinant(difference("ux"), difference("uy"), difference("vx"),
                                    difference("vy"), bound));
  name("bound", bound);
}

void determinant_2_refined() {
  Symbol bound;
  name("value", refined_determinant(with_tail("ux"), with_tail("uy"), with_tail("vx"),
                                    with_tail("vy"), bound));
  name("bound", bound);
  for (const auto& [side, product] :
       {std::pair{"left", two_product({"ux"}, {"vy"})}, {"right", two_product({"uy"}, {"vx"})}}) {
    name(side + Text(".head"), product.head);
    name(side + Text(".tail"), product.tail);
  }
}

void static_filter() {
  using kernel::Rounded;
  using kernel::roundings_of_product;
  using kernel::roundings_of_sum;
  const auto name_both = [](const Text& result, const auto& number) {
    name(result + ".value", number.value);
    name(result + ".magnitude", number.magnitude);
  };
  // The declared types tie the operators to the counts.
  const Rounded<5, Symbol> a{{"a"}, {"ma"}};
  const Rounded<3, Symbol> b{{"b"}, {"mb"}};
  const Rounded<roundings_of_sum(5), Symbol> sum = a + b;
  const Rounded<roundings_of_sum(5), Symbol> less = b - a;
  const Rounded<roundings_of_sum(0), Symbol> first =
      Rounded<0, Symbol>{{"p"}, {"mp"}} - Rounded<0, Symbol>{{"q"}, {"mq"}};
  const Rounded<roundings_of_product(5, 3), Symbol> product =
      Rounded<5, Symbol>{{"c"}, {"mc"}} * Rounded<3, Symbol>{{"d"}, {"md"}};
  name_both("sum", sum);
  name_both("difference", less);
  name_both("first", first);
  name_both("product", product);
  expressions["sum.count"] = roundings_of_sum(Count{"J"}).text;
  expressions["first.count"] = roundings_of_sum(Count{"0"}).text;
  expressions["product.count"] = roundings_of_product(Count{"J"}, Count{"K"}).text;
  name("bound", kernel::error_bound(Count{"J"}, Symbol{"whole"}));
}

void interval() {
  using Interval = kernel::IntervalOf<Symbol>;
  const auto input = [](const Text& value) { return Interval{{value}, {"r" + value}}; };
  const Interval a = input("a");
  const auto name_both = [](const Text& result, const Interval& number) {
    name(result + ".value", number.value);
    name(result + ".radius", number.error);
  };
  name_both("around", Interval::around(a.value, a.error));
  name_both("sum", input("c") + input("d"));
  name_both("difference", input("f") - input("g"));
  name_both("product", input("p") * input("q"));
  name("lower", a.lower());
  name("upper", a.upper());
}

void cube() {
  using Plane = kernel::PlaneOf<Symbol>;
  const Triple n = triple("n", as_is);
  const Triple p = triple("p", rounded);
  const Triple q = triple("q", rounded);
  name("height", Plane::through(q, n).height(p));
  name("square", squared_length(q - p));

  const Plane plane{n, {"offset"}};
  const Triple anchor = triple("q", as_is);
  const Triple place = triple("p", as_is);
  const Triple other = triple("other", as_is);
  name("stored", plane.height(place));
  for (const Text end : {"low", "high"}) {
    follow = end == "low" ? Follow::first : Follow::second;
    const auto box = [&](const Triple& at) {
      return end == "low" ? kernel::BoundsOf<Symbol>{at, other}
                          : kernel::BoundsOf<Symbol>{other, at};
    };
    name(end + ".bound", height_bound(box(n), anchor, plane.height(anchor), place));
    const auto [by_corner, by_radius] = distance_bounds(box(q), squared_length(q), p);
    name(end + ".corner", by_corner);
    name(end + ".radius", by_radius);
  }
  follow = Follow::zero;
  name("across.radius", distance_bounds<Symbol>({other, other}, squared_length(q), p)[1]);
}

void direction() {
  const Triple value = triple("v", as_is);
  const Triple radius = triple("r", as_is);
  const auto intervals = kernel::by_axis<3>(
      [&](std::size_t k) { return kernel::IntervalOf<Symbol>{value[k], radius[k]}; });
  Triple normal;
  Symbol error;
  normalise(intervals, Symbol{"size"}, normal, error);
  name("low", dot(normal, triple("p", rounded)));
  name("threshold", kernel::certainly_lower(dot(normal, triple("q", rounded)), error));
}

/// Names the rounded height of w above the plane of u and v, and its bound; and the hypotheses
/// under which one of its six terms is 1, and the others are 0.
Symbol name_fan(Symbol (*kind)(const Text&)) {
  const FanPlane<Symbol> plane = plane_of(triple("u", kind), triple("v", kind));
  const auto [x, y, z] = triple("w", kind);
  name("height", fan_product(plane.normal, Coordinates{x, y, z}));
  for (const Text term : {"xyz", "xzy", "yxz", "yzx", "zxy", "zyx"}) {
    Text& alone = expressions[term] = "1 >= 0";
    for (std::size_t i = 0; i < 9; ++i) {
      const char axis = "xyz"[i % 3];
      alone +=
          Text(" /\\ ") + "uvw"[i / 3] + axis + (term[i / 3] == axis ? " in [1, 1]" : " in [0, 0]");
    }
  }
  return fan_product(plane.slack, Coordinates{abs(x), abs(y), abs(z)});
}

void fan() { name("bound", name_fan(difference)); }

void fan_refined() {
  name("bound", fan_refined_factor / fan_factor * name_fan(as_is));
  const Pair u[] = {with_tail("ux"), with_tail("uy"), with_tail("uz")};
  const Pair v[] = {with_tail("vx"), with_tail("vy"), with_tail("vz")};
  const Pair w[] = {with_tail("wx"), with_tail("wy"), with_tail("wz")};
  Symbol lost;
  const Pair normal[] = {fine_normal(u, v, 0, lost), fine_normal(u, v, 1, lost),
                         fine_normal(u, v, 2, lost)};
  for (std::size_t k = 0; k < 3; ++k) name(Text("tail_") + "xyz"[k], normal[k].tail);
  name("fine", fine_height(normal, w, lost));
}

void trim() {
  const auto point = [](const Text& input) { return Coordinates{{input + "x"}, {input + "y"}}; };
  name("height",
       height_in(left_of(point("f"), point("t"), point("r")), Symbol{"px"}, Symbol{"py"}));
}

}  // namespace
}  // namespace exacthull::proofs

int main(int argc, char** argv) {
  using namespace exacthull::proofs;
  const std::map<Text, void (*)()> generators{{"determinant_2", determinant_2},
                                              {"determinant_2_refined", determinant_2_refined},
                                              {"rounded", static_filter},
                                              {"interval", interval},
                                              {"cube", cube},
                                              {"direction", direction},
                                              {"fan", fan},
                                              {"fan_refined", fan_refined},
                                              {"trim", trim}};
  if (argc == 2 && generators.contains(argv[1])) generators.at(argv[1])();
  expressions["roundings"] = hypotheses;

  Text script;
  for (int c = std::getchar(); c != EOF; c = std::getchar()) script += static_cast<char>(c);
  for (std::size_t at = script.find("{{"); at != Text::npos; at = script.find("{{", at)) {
    const std::size_t end = script.find("}}", at);
    script.replace(at, end + 2 - at, expressions.at(script.substr(at + 2, end - at - 2)));
  }
  return std::fputs(script.c_str(), stdout) < 0 ? 1 : 0;
}
