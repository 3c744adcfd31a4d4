#include "formats/tables/table_layout.hpp"

#include "formats/grouping.hpp"
#include "formats/tables/line_up.hpp"
#include "formats/tables/number_style.hpp"
#include "formats/tables/unnamed_columns.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/scanner.hpp"

namespace exacthull::formats {
namespace {

/// "<dbl>" and "<num>", which R prints below the names.
bool is_row_of_types(const SampleRow& row) {
  return std::ranges::all_of(
      row.fields, [](auto field) { return field.starts_with('<') && field.ends_with('>'); });
}

class LayoutFinder {
 public:
  LayoutFinder(Text& text, const ReadOptions& options, Collector& points)
      : options_(options),
        numbers_(points.numbers()),
        grouping_(points.grouping()),
        remarks_(points.remarks()),
        axes_(points.axes()),
        sample_(sample_table(text, options)) {
    sample_.name = text.name();
  }

  TableLayout find() {
    layout_.delimiter = sample_.delimiter;
    layout_.width = layout_.filled_width = axes_;
    layout_.columns = Columns::leading(axes_);
    if (options_.columns) {
      const std::vector<Columns> given = columns_called(column_words(*options_.columns), {});
      layout_.by_number = !given.empty();
      if (layout_.by_number) layout_.columns = given.front();
    }
    if (sample_.header) {
      follow_header(*sample_.header);
    } else {
      std::erase_if(sample_.rows, [](const SampleRow& row) { return row.commented; });
      if (!sample_.rows.empty()) do_without_header();
    }
    if (layout_.geometry != Columns::none) return std::move(layout_);

    std::vector<Cell> cells;
    for (const SampleRow& row : sample_.rows) {
      if (row.commented || row.end <= layout_.heading_size) continue;
      for (std::size_t axis = 0; axis < axes_; ++axis) {
        cells.push_back({row.field(layout_.columns[axis]), row.line});
      }
    }
    layout_.style = find_style(cells, layout_.delimiter, options_, numbers_);
    return std::move(layout_);
  }

 private:
  [[noreturn]] void fail(const SampleRow& row, const std::string& cause) const {
    numbers_.fail(row.line, cause);
  }

  void take_width_from(const SampleRow& row) {
    layout_.width = row.fields.size();
    layout_.filled_width = row.filled_width();
    layout_.width_line = row.line;
  }

  void end_heading_with(const SampleRow& row) {
    layout_.header.assign(row.fields.begin(), row.fields.end());
    layout_.heading_size = row.end;
  }

  void take_names(const SampleRow& header, std::size_t shift) {
    layout_.has_row_labels = shift > 0;
    layout_.names.resize(shift);
    for (const std::string_view name : header.fields) layout_.names.push_back(Row::unquoted(name));
  }

  void find_group_column(const SampleRow& shown) {
    if (grouping_ == nullptr || !grouping_->column()) return;
    const std::string word = *grouping_->column();
    const std::vector<std::string_view> names(layout_.names.begin(), layout_.names.end());
    const std::vector<std::size_t> places = places_of(word, names);
    if (places.size() != 1 || places[0] >= std::max(layout_.width, sample_.width)) {
      fail(shown, std::string(places.size() > 1 ? "more than one" : "no") + " column is " +
                      excerpt(word) + "; this row has " + shown.listed() +
                      ", and --group-by takes a name, or a number from 1");
    }
    layout_.group = places[0];
    const bool named = layout_.group < names.size() && !names[layout_.group].empty();
    grouping_->rename_column(named ? layout_.names[layout_.group] : "group");
  }

  void find_signs(const Body& body) {
    layout_.hemispheres = find_hemispheres(body, layout_.columns, layout_.names);
    if (layout_.hemispheres.unclaimed) {
      fail(body[0], "it is ambiguous which numbers the hemispheres belong to in " +
                        body[0].listed() + "; name the columns lat and lon, or write signs");
    }
  }

  // With a header that names the coordinates.

  void follow_header(std::size_t at) {
    const SampleRow& header = sample_.rows[at];
    const Body body = sample_.body_from(at + 1);
    end_heading_with(header);
    if (at + 1 < sample_.rows.size() && is_row_of_types(sample_.rows[at + 1])) {
      layout_.heading_size = sample_.rows[at + 1].end;
    }
    take_width_from(header);
    const Columns named = layout_.by_number ? sample_.pairs[0].columns : columns_named_in(header);
    const std::optional<std::size_t> shift = body.empty() ? 0 : line_up(sample_, body, named);
    if (!shift && !layout_.by_number) refuse_to_line_up(header, body[0]);
    if (shift) take_names(header, *shift);
    if (shift != 0U) take_width_from(body[0]);
    if (!layout_.by_number) layout_.columns = named.shifted(shift.value_or(0));
    find_group_column(header);
    if (!options_.columns) check_choice(header, body);
    find_signs(body);
    if (!options_.columns && options_.axes == Axes::automatic) note_heights(header);
  }

  /// An altitude beside a map's coordinates is seldom meant as z, but a z beside x and y is.
  void note_heights(const SampleRow& header) {
    const NamedPair& pair = sample_.pairs[0];
    for (const std::size_t column : pair.heights) {
      remarks_.has_heights = true;
      const std::optional<CoordinateName> name = coordinate_name(header.field(column));
      if (!name || name->system != System::cartesian) continue;
      return numbers_.warn(header.line, "the column " + excerpt(header.field(column)) +
                                            " is left out; pass --3d to read it, or --2d");
    }
  }

  [[nodiscard]] Columns columns_named_in(const SampleRow& header) const {
    std::vector<Columns> offers;
    for (const NamedPair& pair : sample_.pairs) {
      if (pair.columns.axes() == axes_) {
        offers.push_back(pair.columns);
      } else {
        for (const std::size_t z : pair.heights)
          offers.push_back({pair.columns.x, pair.columns.y, z});
      }
    }
    if (offers.empty()) {
      fail(header, "no column is named z among " + header.listed() + "; " + columns_advice(axes_));
    }
    if (offers.size() == 1) return offers[0];
    // Numbers would mislead where the names do not stand over their fields.
    const bool numbered = header.fields.size() == sample_.width || sample_.width == 0;
    std::string choices;
    for (const Columns& offer : offers) {
      choices += choices.empty() ? "" : " or ";
      choices += (numbered ? "--columns " + offer.numbers() : "--columns for") + " (";
      for (std::size_t axis = 0; axis < axes_; ++axis) {
        choices += excerpt(header.field(offer[axis])) + (axis + 1 < axes_ ? ", " : ")");
      }
    }
    fail(header, std::string("more than one ") + (axes_ == 2 ? "pair" : "triple") +
                     " of columns could be " + axis_names(axes_) + "; pass " + choices);
  }

  [[noreturn]] void refuse_to_line_up(const SampleRow& header, const SampleRow& row) const {
    fail(row, "it is ambiguous which name stands over which field: this row has " +
                  counted(row.fields.size(), "field") + " between " +
                  plural_name_of(sample_.delimiter) + ", " + row.listed() + ", and line " +
                  std::to_string(header.line) + " has " + header.listed() +
                  "; give each field one name, or pass --columns with the numbers of the fields");
  }

  /// The first of two numeric columns side by side that nothing accounts for.
  [[nodiscard]] std::optional<std::size_t> rival_columns(const Body& body) const {
    const auto is_open = [&](std::size_t i) {
      const std::string& name = layout_.names[i];
      const std::optional<CoordinateName> meaning = coordinate_name(name);
      return !layout_.columns.axis_at(i) && i != layout_.group && body.is_mostly_numeric(i) &&
             !names_a_label(name) && !names_a_time(name) && !name.empty() &&
             !(meaning && (meaning->axis == Axis::z || meaning->trust == Trust::derived));
    };
    for (std::size_t i = 0; i + 1 < layout_.names.size(); ++i) {
      if (is_open(i) && is_open(i + 1)) return i;
    }
    return std::nullopt;
  }

  /// Names that merely have x and y in them count only where nothing else could be the position.
  void check_choice(const SampleRow& header, const Body& body) const {
    const NamedPair& pair = sample_.pairs[0];
    const std::string chosen =
        excerpt(header.field(pair.columns.x)) + " and " + excerpt(header.field(pair.columns.y));
    if (pair.system == System::geographic)
      refuse_other_than_signed_degrees(header, axes_, numbers_);
    if (pair.trust == Trust::plain) return;
    const std::string doubt = "it is ambiguous whether " + chosen + " are the position, among " +
                              header.listed() + "; " + columns_advice(axes_);
    const auto has_shape = [&](const SampleRow& row) {
      return std::ranges::any_of(row.fields, [&](std::string_view field) {
        return is_geometry(field) && (pair.trust == Trust::derived || is_among(',', field));
      });
    };
    if (body.any(has_shape)) fail(header, doubt + ", or remove them to read the column of WKT");
    const bool geographic = pair.system == System::geographic;
    if (pair.trust == Trust::position || (pair.trust == Trust::unknown && geographic)) return;
    // Positions come before what is derived from them.
    const std::optional<std::size_t> rival = rival_columns(body);
    if (rival && (pair.trust == Trust::derived || *rival < layout_.columns.x)) fail(header, doubt);
    if (rival || (pair.trust == Trust::derived && header.filled_width() > axes_)) {
      numbers_.warn(header.line, chosen + " are taken for x and y, among " + header.listed() +
                                     "; --columns settles this");
    }
  }

  // Without one.

  void do_without_header() {
    const std::optional<Preamble> preamble =
        options_.header == Header::automatic ? find_preamble(sample_) : std::nullopt;
    if (preamble) follow(*preamble);
    if (sample_.rows.empty()) return;
    if (options_.header != Header::absent) take_numbering_for_header();
    // A first row that is declared a header says nothing about the columns.
    const bool promised = options_.header == Header::present && sample_.rows.size() > 1;
    const Body body = sample_.body_from(promised ? 1 : 0);
    const SampleRow* const first = sample_.rows.data();
    const SampleRow* const above = body.empty() || &body[0] == first ? nullptr : &body[0] - 1;
    const SampleRow& shown = above != nullptr && above->fields.size() > 1 ? *above
                             : body.empty()                               ? *first
                                                                          : body[0];
    if (options_.columns && !layout_.by_number) {
      fail(shown, "no header has the columns " + excerpt(*options_.columns) + "; this row has " +
                      shown.listed() + ", and --columns also takes numbers from 1");
    }
    if (!body.empty()) take_width_from(body[0]);
    if (above != nullptr && (promised || !above->holds_data())) name_fields_by(*above, body);
    find_group_column(shown);

    const bool open = !layout_.by_number && preamble.value_or(Preamble{}).axes_after_number == 0;
    if (open && !body.empty())
      choose_unnamed_columns(sample_, body, shown, options_, numbers_, layout_);
    if (options_.header != Header::absent) skip_heading();
    if (layout_.geometry != Columns::none || body.empty()) return;
    if (open) check_order_of_axes(body[0]);
    find_signs(body);
    if (!preamble && options_.header == Header::automatic) note_possible_counts(body);
  }

  void follow(const Preamble& preamble) {
    const SampleRow& last = sample_.rows[preamble.rows - 1];
    layout_.heading_size = last.end;
    layout_.announced = preamble.announced;
    layout_.ends_at_keyword = preamble.ends_at_keyword;
    if (!preamble.warning.empty()) numbers_.warn(sample_.rows[0].line, preamble.warning);
    if (preamble.axes_after_number != 0 && !layout_.by_number) {
      if (preamble.axes_after_number < axes_) fail(last, "these points have no z");
      if (preamble.axes_after_number > axes_ && options_.axes != Axes::two) {
        fail(last, "these points are in space; pass --3d, or --2d for their shadow on x and y");
      }
      layout_.columns = layout_.columns.shifted(1);
    }
    sample_.rows.erase(sample_.rows.begin(),
                       sample_.rows.begin() + static_cast<std::ptrdiff_t>(preamble.rows));
    if (preamble.axes_after_number == 0 || sample_.rows.empty()) return;
    sample_.width = sample_.rows[0].fields.size();
    const auto is_keyword = [](const SampleRow& row) { return row.numbers == 0; };
    sample_.rows.erase(std::ranges::find_if(sample_.rows, is_keyword), sample_.rows.end());
  }

  /// pandas calls columns 0, 1, ... above rows that it labels.
  void take_numbering_for_header() {
    SampleRow& first = sample_.rows[0];
    const std::size_t width = sample_.rows.back().fields.size();
    const Body body(std::span(sample_.rows).subspan(1), width);
    if ((first.field(0).empty() && first.fields.size() == width && is_numbering(first, 1)) ||
        (is_numbering(first, 0) && has_row_labels(first, body, sample_.delimiter))) {
      first.numbers = 0;
      sample_.width = width;
      numbered_header_ = true;
    }
  }

  void name_fields_by(const SampleRow& header, const Body& body) {
    if (has_row_labels(header, body, sample_.delimiter)) return take_names(header, 1);
    if (header.fields.size() != sample_.width) return;
    take_names(header, 0);
    layout_.has_row_labels = header.field(0).empty() && body.counts_up(0);
  }

  /// Rows at the top are a heading only if no coordinate so much as begins like a number: "1 abc"
  /// is a faulty point. A whole number alone is the count of the points.
  void skip_heading() {
    const bool wkt = layout_.geometry != Columns::none;
    const auto is_count = [&](const SampleRow& row) {
      return !wkt && row.fields.size() == 1 && sample_.width > 1 && whole_number(row.fields[0]);
    };
    const auto could_be_point = [&](const SampleRow& row) {
      return row.holds_data() || (!wkt && (starts_like_numeral(row.field(layout_.columns.x)) ||
                                           starts_like_numeral(row.field(layout_.columns.y))));
    };
    const bool promised = options_.header == Header::present || numbered_header_;
    const auto first = sample_.rows.begin();
    auto body = first + (promised ? 1 : 0);
    std::vector<const SampleRow*> titles;
    for (; body != sample_.rows.end(); ++body) {
      if (is_count(*body) && !layout_.announced) {
        layout_.announced = {whole_number(body->fields[0]).value_or(0), body->line};
      } else if (could_be_point(*body)) {
        break;
      } else if (!body->fields.empty() && body->fields.back() != "=") {
        titles.push_back(&*body);
      }
    }
    // Words alone are not an empty table.
    if (body == sample_.rows.end()) body = first + (promised ? 1 : 0);
    if (body == first) return;
    end_heading_with(*(body - 1));
    if (is_count(*(body - 1))) layout_.header.clear();
    if (body == sample_.rows.end()) return;

    const auto as_wide = std::ranges::count_if(
        first, body, [&](const SampleRow& row) { return row.fields.size() == layout_.width; });
    if (wkt) {
      // One row of names accounts for itself. Any more may be rows whose geometry is damaged.
      const SampleRow& last = *(body - 1);
      if (as_wide <= 1 && (promised || last.numbers == 0)) return;
      fail(last,
           excerpt(last.field(layout_.geometry)) + " is no WKT, as that of the rows below is");
    }
    if (!layout_.by_number) check_names_of_axes(*(body - 1));
    // A count that proves right leaves no doubt of where the points begin.
    if (titles.empty() || ((promised || layout_.by_number) && as_wide <= 1) ||
        (layout_.announced && as_wide == 0)) {
      return;
    }
    numbers_.warn(titles.back()->line, "the row " + titles.back()->listed() +
                                           (body - first > 1 ? " and those above are" : " is") +
                                           " taken for a heading, and columns " +
                                           layout_.columns.numbers() + " for " + axis_names(axes_) +
                                           "; --header and --columns settle this");
  }

  [[nodiscard]] std::string either_order() const {
    const Columns& columns = layout_.columns;
    return "pass --columns " + columns.numbers() + " or --columns " +
           Columns{columns.y, columns.x, columns.z}.numbers();
  }

  void check_names_of_axes(const SampleRow& heading) const {
    if (layout_.names.empty()) return;
    const std::string& x = layout_.names[layout_.columns.x];
    const std::string& y = layout_.names[layout_.columns.y];
    const auto is_of = [](const std::string& name, Axis axis) {
      const std::optional<CoordinateName> meaning = coordinate_name(name);
      return meaning && meaning->axis == axis &&
             (meaning->trust == Trust::plain || meaning->system == System::geographic);
    };
    refuse_other_than_signed_degrees(heading, axes_, numbers_);
    if (name_polar_coordinates(x, y)) {
      fail(heading, excerpt(x) + " and " + excerpt(y) +
                        " look like polar coordinates; convert them to x and y");
    }
    if (is_of(x, Axis::y) || is_of(y, Axis::x)) {
      fail(heading,
           "it is ambiguous which are x and y among " + heading.listed() + "; " + either_order());
    }
  }

  /// A title or a comment may say "lat, lon" without being a header.
  void check_order_of_axes(const SampleRow& first_point) const {
    std::string_view above(sample_.text.data(), first_point.text.data());
    std::optional<std::pair<std::size_t, std::string>> passing;
    for (std::size_t line = 1; !above.empty(); ++line) {
      const std::string_view text = above.substr(0, above.find('\n'));
      above.remove_prefix(text.size() + 1);
      const YFirst mention = mentions_y_first(text);
      if (mention == YFirst::no) continue;
      const std::string doubt = "it is ambiguous whether x comes first, below " +
                                excerpt(trim(text)) + "; " + either_order();
      if (mention == YFirst::at_the_end || row_comment_size(text, options_) == 0) {
        numbers_.fail(line, doubt);
      }
      passing = {line, doubt};
    }
    if (passing) numbers_.warn(passing->first, passing->second);
  }

  void note_possible_counts(const Body& body) {
    if (options_.format != InputFormat::automatic || layout_.announced) return;
    const SampleRow& first = body[0];
    const std::vector<std::size_t> counts = possible_counts(body, layout_.columns);
    for (const std::size_t count : counts) layout_.possible_counts.push_back({count, first.line});
    if (const char* const role = doubt_about_first_row(body)) {
      layout_.possible_counts.clear();
      numbers_.warn(first.line, "this row is read as a point, but could be " + std::string(role));
    }
  }

  const ReadOptions& options_;
  const NumberReader& numbers_;
  Grouping* grouping_;
  Remarks& remarks_;
  std::size_t axes_;
  TableSample sample_;
  TableLayout layout_;
  bool numbered_header_ = false;
};

}  // namespace

TableLayout find_layout(Text& text, const ReadOptions& options, Collector& points) {
  return LayoutFinder(text, options, points).find();
}

}  // namespace exacthull::formats
