#include "formats/read.hpp"

#include <cmath>

#include "formats/geometry_text/list_preface.hpp"
#include "formats/grouping.hpp"
#include "formats/readers.hpp"
#include "formats/sifter.hpp"
#include "formats/tables/columns.hpp"
#include "formats/tables/table_sample.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/scanner.hpp"
#include "kernel/numbers/axes.hpp"
#include "kernel/numbers/float_guard.hpp"

namespace exacthull::formats {
namespace {

template <class P>
class CollectorOf final : public Collector {
  using Number = decltype(P::x);
  static constexpr std::size_t size = kernel::axes_of<P>;
  static constexpr bool rounds = std::is_same_v<Number, double>;

 public:
  CollectorOf(NumberReader numbers, const ChunkConsumer<P>& consume, Remarks& remarks,
              Grouping* grouping)
      : Collector(std::move(numbers), size, rounds ? Numbers::nearest : Numbers::exact, remarks,
                  grouping),
        consume_(consume) {}

  [[nodiscard]] std::size_t count() const override {
    return chunk_.first + chunk_.points.size() + chunk_.gaps.size();
  }

  void set(Axis axis, std::string_view text, std::size_t line) override {
    const auto at = static_cast<std::size_t>(axis);
    if (at >= size) return;
    if constexpr (rounds) {
      point_[at] = numbers().nearest(text, line);
    } else {
      point_[at] = numbers().exact(text, line);
    }
  }

  void set(Axis axis, double value, std::size_t line) override {
    const auto at = static_cast<std::size_t>(axis);
    if (at >= size) return;
    if (!std::isfinite(value)) numbers().fail_on_point(line, count());
    point_[at] = Number(value);
  }

  void add(std::size_t line) override { push(kernel::point_at<P>(point_), line); }

  void add_all(std::span<const double> coordinates, std::size_t first_line) override {
    std::size_t line = first_line;
    for (std::size_t i = 0; i < coordinates.size(); i += size) {
      std::array<double, size> point{};
      for (std::size_t axis = 0; axis < size; ++axis) {
        point[axis] = coordinates[i + axis];
        if (!std::isfinite(point[axis])) numbers().fail_on_point(line, count());
      }
      push(kernel::point_at<P>(point), line);
      line += first_line == 0 ? 0 : 1;
    }
  }

  void skip() override {
    if (chunk_.points.empty()) {
      ++chunk_.first;
    } else {
      chunk_.gaps.push_back(chunk_.points.size());
      if (chunk_.gaps.size() == chunk_size) flush();
    }
  }

  void flush() {
    if (!chunk_.points.empty()) consume_(chunk_);
    chunk_.first = count();
    chunk_.points.clear();
    chunk_.lines.clear();
    chunk_.gaps.clear();
  }

 private:
  [[gnu::always_inline]] void push(const P& point, std::size_t line) {
    chunk_.points.push_back(point);
    chunk_.lines.push_back(line);
    if (chunk_.points.size() == chunk_size) flush();
  }

  const ChunkConsumer<P>& consume_;
  std::array<Number, size> point_{};
  PointList<P> chunk_;
};

/// Reads the head of `source`, which will give those bytes again.
std::string peek_at(Source& source) {
  constexpr std::size_t evidence = std::size_t{64} << 10U;
  std::string head;
  bool ended = false;  // A terminal would wait for more if it were asked again.
  for (std::array<char, 4096> block{}; head.size() < evidence && !ended;) {
    const std::size_t count =
        source.read(std::span(block).first(std::min(block.size(), evidence - head.size())));
    head.append(block.data(), count);
    ended = count == 0;
  }
  if (ended) source.size = head.size();
  source.read = [head, ended, given = std::size_t{0},
                 rest = std::move(source.read)](std::span<char> into) mutable {
    if (given == head.size()) return ended ? 0 : rest(into);
    const std::size_t count = head.copy(into.data(), into.size(), given);
    given += count;
    return count;
  };
  return head;
}

/// Well-known binary as databases print it: the byte order, then a small type code.
bool starts_hex_wkb(std::string_view head) {
  constexpr std::size_t shortest_point = 42;
  const std::size_t digits = head.find_first_not_of("0123456789abcdefABCDEF");
  return (head.starts_with("010") || head.starts_with("0000")) && digits >= shortest_point &&
         (digits == head.npos || head[digits] == '\n');
}

/// Pairs of a group code and a value, one a line: a comment, or the start of a section.
bool starts_dxf(std::string_view head) {
  const std::string_view code = trim(head.substr(0, head.find('\n')));
  return (code == "0" || code == "999") && head.find("\nSECTION\n") != head.npos;
}

/// After the line "begin" come two counts and the type of the numbers.
bool starts_cdd(std::string_view head) {
  const std::size_t begin = head.find("\nbegin\n");
  if (begin == head.npos) return false;
  head.remove_prefix(begin + 7);
  const std::string_view counts = trim(head.substr(0, head.find('\n')));
  return is_among(counts.substr(counts.find_last_of(" \t") + 1), {"integer", "rational", "real"});
}

/// WKT with other fields beside it is a table.
bool starts_row_with_wkt(std::string_view head) {
  Row row;
  return std::ranges::any_of(std::string_view(",;\t|"), [&](char delimiter) {
    const auto is_other = [](std::string_view field) {
      return !field.empty() && !starts_wkt(field);
    };
    return split_row(head, delimiter, row) == Split::done && is_geometry(row.field(0)) &&
           std::ranges::any_of(row.fields, is_other);
  });
}

InputFormat recognise(Text& text) {
  constexpr std::size_t evidence = std::size_t{32} << 10U;
  const std::size_t start = text.content_offset();
  const std::string_view head = text.ahead(start + evidence).substr(start, evidence);
  if (starts_wkt(head)) return starts_row_with_wkt(head) ? InputFormat::table : InputFormat::wkt;
  if (has_tagged_values(head)) {
    text.fail(0,
              "every line has the same first numbers in its brackets, as tags of values do; "
              "pass --from list if each pair is a point");
  }
  if (starts_dxf(head))
    text.fail(0, "this is a DXF drawing, which exacthull does not read; export its points as CSV");
  if (starts_cdd(head)) {
    text.fail(0,
              "this is cdd's format; `hull --dimensions` reads its points, and `vertices` its "
              "half-spaces");
  }
  if (starts_list(head) && !head.starts_with("{}")) return InputFormat::list;
  if (starts_json(head)) return InputFormat::json;
  if (starts_qhull(head)) return InputFormat::qhull;
  if (head.starts_with("<?xml") || head.starts_with("<svg") || head.starts_with("<kml")) {
    text.fail(0, "this is XML, which exacthull does not read; convert it to GeoJSON or CSV");
  }
  if (starts_hex_wkb(head)) text.fail(0, "this is WKB in hexadecimal; convert it to WKT");
  return InputFormat::table;
}

/// What the options alone say: 2, 3, or 0 for nothing.
std::size_t axes_asked(const ReadOptions& options) {
  const std::size_t named = options.columns ? column_words(*options.columns).size() : 0;
  if (options.axes == Axes::automatic) return named;
  const std::size_t asked = options.axes == Axes::two ? 2 : 3;
  if (named != 0 && named != asked) {
    throw Error("--" + std::to_string(asked) + "d takes " + counted(asked, "column") +
                ", but --columns names " + std::to_string(named));
  }
  return asked;
}

template <class P>
PointList<P> without_unused(const PointList<P>& list, const std::vector<bool>& unused) {
  if (unused.empty()) return list;
  PointList<P> kept;
  for (std::size_t i = 0; i < list.points.size(); ++i) {
    const std::size_t index = list.index_of(i);
    if (unused[index]) continue;
    kept.gaps.resize(index - kept.points.size(), kept.points.size());
    kept.points.push_back(list.points[i]);
    kept.lines.push_back(list.lines[i]);
  }
  return kept;
}

bool has_columns(InputFormat format) {
  using enum InputFormat;
  return format == table || format == list || format == qhull || format == npy;
}

}  // namespace

PointInput::PointInput(Source source, ReadOptions options)
    : source_(std::move(source)), options_(std::move(options)), format_(options_.format) {
  const std::size_t asked = axes_asked(options_);
  std::optional<MeshKind> mesh;
  if (format_ == InputFormat::automatic || format_ >= InputFormat::stl) {
    const std::string head = peek_at(source_);
    mesh = kernel::guarded([&] { return recognise_mesh({name(), head, source_.size}, format_); });
  }
  if (mesh) {
    format_ = mesh->format;
    spatial_ = mesh->spatial;
  } else {
    text_ = std::make_unique<Text>(Source{name(), std::move(source_.read)});
    if (format_ == InputFormat::automatic) format_ = recognise(*text_);
    spatial_ = format_ == InputFormat::qhull && qhull_dimension(*text_) == 3;
  }
  if (asked != 0) spatial_ = asked == 3;
  if (options_.columns && !has_columns(format_)) {
    const char* const kind = format_ == InputFormat::wkt ? "WKT" : "JSON";
    throw InputError(name(), 0,
                     std::string("--columns does not apply to ") + (mesh ? "a mesh" : kind));
  }
}

PointInput::PointInput(PointInput&&) noexcept = default;
PointInput::~PointInput() = default;

void PointInput::read_into(Collector& points) {
  if (spatial_ && points.axes() == 2) {
    throw InputError(name(), 0,
                     axes_asked(options_) == 3
                         ? "only points in the plane are taken here, with two coordinates"
                         : "these points are in space; --2d takes their shadow on x and y");
  }
  if (points.axes() == 3) options_.axes = Axes::three;
  axes_asked(options_);
  if (grouping_ != nullptr && format_ != InputFormat::table && format_ != InputFormat::json &&
      (grouping_->column() || (text_ && format_ != InputFormat::wkt))) {
    throw InputError(name(), 0,
                     grouping_->column()
                         ? "--group-by takes a table or JSON; this input has no names to group by"
                         : "--each takes GeoJSON, WKT, a table with a column of WKT, or a mesh");
  }
  if (!text_) return read_mesh(format_, source_, options_, points);
  if (format_ == InputFormat::table) read_table(*text_, options_, points);
  if (format_ == InputFormat::list) read_list(*text_, options_, points);
  if (format_ == InputFormat::wkt) read_wkt(*text_, points);
  if (format_ == InputFormat::json) read_json(*text_, options_, points);
  if (format_ == InputFormat::qhull) read_qhull(*text_, options_, points);
}

template <class P>
void PointInput::stream(const ChunkConsumer<P>& consume, Wanted wanted) {
  kernel::guarded([&] {
    // The faces of these come last, so their vertices have to wait.
    using enum InputFormat;
    const bool waits = options_.skip_unused && (format_ == obj || format_ == ply || format_ == off);
    PointList<P> waiting;
    const ChunkConsumer<P> wait = [&](const PointList<P>& chunk) { waiting.append(chunk); };
    CollectorOf<P> points({name(), options_.warn}, waits ? wait : consume, remarks_, grouping_);
    if (wanted == Wanted::hull && points.exact() && grouping_ == nullptr && !waits) {
      Sifter sifter(points);
      read_into(sifter);
      sifter.drain();
    } else {
      read_into(points);
    }
    points.flush();
    if (grouping_ != nullptr) grouping_->settle();
    remarks_.count = points.count();
    if (!waiting.points.empty()) consume(without_unused(waiting, remarks_.unused));
    if (points.count() == 0 && !options_.may_be_empty)
      points.numbers().warn(0, "this input has no points");
  });
}

template <class P>
PointList<P> PointInput::read() {
  PointList<P> all;
  stream<P>([&all](const PointList<P>& chunk) { all.append(chunk); });
  return all;
}

template <class Number>
Number read_number(const std::string& name, std::string_view text) {
  NumberReader numbers(name, nullptr);
  if constexpr (std::is_same_v<Number, double>) {
    return kernel::guarded([&] { return numbers.nearest(trim(text), 0); });
  } else {
    return numbers.exact(trim(text), 0);
  }
}

bool IndexList::may_be_counted() const {
  return !lines.empty() && (lines.size() == 1 || lines[0] != lines[1]) &&
         indices.front() == row_lines().size() - 1;
}

void IndexList::drop_first() {
  indices.erase(indices.begin());
  lines.erase(lines.begin());
}

std::vector<std::vector<std::size_t>> IndexList::rows() const {
  std::vector<std::vector<std::size_t>> all;
  for (std::size_t i = 0; i < indices.size(); ++i) {
    if (i == 0 || lines[i] != lines[i - 1]) all.emplace_back();
    all.back().push_back(indices[i]);
  }
  return all;
}

std::vector<std::size_t> IndexList::row_lines() const {
  std::vector<std::size_t> all;
  std::ranges::unique_copy(lines, std::back_inserter(all));
  return all;
}

IndexList read_indices(Source source) {
  Text text(std::move(source));
  Scanner in(text, "()[]{},;");
  IndexList list;
  std::string unclosed;
  for (; !in.peek().empty(); in.drop()) {
    const char first = in.peek().front();
    if (is_among(first, opening_brackets)) {
      unclosed += closing_brackets[opening_brackets.find(first)];
      in.check_depth(unclosed.size());
    } else if (unclosed.ends_with(first)) {
      unclosed.pop_back();
    } else if (!is_among(first, ",;")) {
      const std::optional<std::size_t> index = whole_number(in.peek());
      if (!index) in.expected("an index, which is a whole number from 0");
      list.indices.push_back(*index);
      list.lines.push_back(in.line());
    }
  }
  if (!unclosed.empty()) in.expected({'\'', unclosed.back(), '\''});
  return list;
}

template void PointInput::stream(const ChunkConsumer<Point>&, Wanted);
template void PointInput::stream(const ChunkConsumer<Point3>&, Wanted);
template void PointInput::stream(const ChunkConsumer<ExactPoint>&, Wanted);
template void PointInput::stream(const ChunkConsumer<ExactPoint3>&, Wanted);
template PointList<Point> PointInput::read();
template PointList<Point3> PointInput::read();
template PointList<ExactPoint> PointInput::read();
template PointList<ExactPoint3> PointInput::read();
template double read_number(const std::string&, std::string_view);
template Rational read_number(const std::string&, std::string_view);

}  // namespace exacthull::formats
