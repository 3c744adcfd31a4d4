#include <algorithm>
#include <array>
#include <charconv>

#include <exacthull/corpus.hpp>

#include "degenerate_cases/case_text.hpp"
#include "degenerate_cases/stock.hpp"
#include "kernel/numbers/digits.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/rational.hpp"
#include "kernel/views/coordinates.hpp"

namespace exacthull::corpus {
namespace {

std::string indices_text(const std::vector<std::size_t>& indices, std::size_t count) {
  std::string text;
  for (const std::size_t index : indices) {
    if (index >= count) {
      throw Error("the case expects point " + std::to_string(index) + ", but has only " +
                  std::to_string(count));
    }
    text += (text.empty() ? "" : " ") + std::to_string(index);
  }
  return text;
}

std::string indices_text(const std::vector<std::vector<std::size_t>>& faces, std::size_t count) {
  std::string text;
  for (const std::vector<std::size_t>& face : faces) {
    if (face.size() < 3) throw Error("a face of a case has fewer than three corners");
    text += (text.empty() ? "" : ", ") + indices_text(face, count);
  }
  return text;
}

template <class P>
void check_points(const CaseOf<P>& item) {
  kernel::require_finite<kernel::PointsIn<kernel::axes_of<P>>>(item.points);
  if (!item.exact) return;
  const auto rounds_to = [](const Rational& number, double nearest) {
    return kernel::to_mpq(number).get_den() == 1 && number.to_double() == nearest;
  };
  const auto agree = [&](const auto& exact, const auto& p) {
    return std::ranges::equal(kernel::coordinates_of(exact), kernel::coordinates_of(p), rounds_to);
  };
  if (!std::ranges::equal(item.exact->points, item.points, agree)) {
    throw Error("the exact reading of a case must be integers that round to its points");
  }
}

template <class P>
std::string file_text(const CaseOf<P>& item) {
  return kernel::guarded([&] {
    check_points<P>(item);
    std::string text = header_text(header_of(item));
    for (std::size_t i = 0; i < item.points.size(); ++i) {
      text += (item.exact ? point_text(item.exact->points[i]) : point_text(item.points[i])) + '\n';
    }
    return text;
  });
}

}  // namespace

bool is_key(std::string_view word) {
  return !word.empty() &&
         word.find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-_") == std::string_view::npos;
}

bool is_known_key(std::string_view key, std::span<const std::string_view> own_keys) {
  static constexpr std::array<std::string_view, 9> shared{
      "format", "name", "kind", "degeneracy", "catches", "numbers", "source", "hull", "exact-hull"};
  return std::ranges::count(shared, key) + std::ranges::count(own_keys, key) != 0;
}

std::string header_text(Header header) {
  std::string text;
  for (auto& [key, value] : header) {
    std::ranges::replace_if(value, [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
    text.append("# ").append(key).append(value.empty() ? ":" : ": ").append(value) += '\n';
  }
  return text;
}

template <class C>
Header description_of(const C& item, const Header& more) {
  Header header{{"format", std::to_string(format_version)},
                {"name", item.name},
                {"kind", item.kind},
                {"degeneracy", item.degeneracy},
                {"catches", item.catches}};
  header.insert(header.end(), more.begin(), more.end());
  header.emplace_back("source", item.source);
  std::erase_if(header, [](const auto& entry) { return entry.second.empty(); });
  for (const auto& entry : item.other_keys) {
    if (!is_key(entry.first) || is_known_key(entry.first, StockOf<C>::keys)) {
      throw Error("'" + entry.first + "' cannot be a further key of a case");
    }
    header.push_back(entry);
  }
  return header;
}

template Header description_of(const PairCase&, const Header&);

std::string number_text(double value) {
  const bool whole = __builtin_fabs(value) <= 0x1p64 && __builtin_trunc(value) == value;
  return whole ? kernel::digits_of(value, std::chars_format::fixed, 0) : kernel::digits_of(value);
}

template <class P>
std::string point_text(const P& p) {
  std::string text;
  for (const auto& value : kernel::coordinates_of(p)) {
    if (!text.empty()) text += ' ';
    if constexpr (std::is_same_v<decltype(P::x), double>) {
      text += number_text(value);
    } else {
      text += value.to_string();
    }
  }
  return text;
}

template <class C>
std::vector<std::string_view> number_types(const C& item) {
  constexpr auto holds = StockOf<C>::fits;
  std::vector<std::string_view> names;
  for (const Numbers type : {Numbers::float64, Numbers::float32, Numbers::int32, Numbers::int64}) {
    if (item.exact ? holds(item.exact->points, type) : holds(item.points, type)) {
      names.push_back(name_of(type));
    }
  }
  if (names.empty()) names.emplace_back("bigint");
  return names;
}

template <class C>
Header header_of(const C& item) {
  std::string numbers;
  for (const std::string_view name : number_types(item)) {
    numbers.append(numbers.empty() ? "" : " ").append(name);
  }
  Header more{{"numbers", numbers}};
  if (is_known_key("input", StockOf<C>::keys)) {
    more.emplace(more.begin(), "input", name_of(StockOf<C>::shape_of(item)));
  }
  Header header = description_of(item, more);
  const auto add_answer = [&](const std::string& prefix, const auto& reading) {
    const std::size_t count = item.points.size();
    header.emplace_back(prefix + "hull", indices_text(reading.hull, count));
    header.emplace_back(prefix + StockOf<C>::boundary_key,
                        indices_text(StockOf<C>::boundary_of(reading), count));
  };
  add_answer("", item);
  if (item.exact) add_answer("exact-", *item.exact);
  return header;
}

template std::string point_text(const Point&);
template std::string point_text(const Point3&);
template std::vector<std::string_view> number_types(const Case&);
template std::vector<std::string_view> number_types(const Case3&);
template Header header_of(const Case&);
template Header header_of(const Case3&);

std::string format_case(const Case& item) { return file_text<Point>(item); }
std::string format_case_3(const Case3& item) { return file_text<Point3>(item); }

}  // namespace exacthull::corpus
