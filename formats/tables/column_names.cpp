#include "formats/tables/column_names.hpp"

#include <map>

#include "formats/text/characters.hpp"

namespace exacthull::formats {
namespace {

constexpr std::size_t longest_name = 200;

/// Whether `word` is one of `words`, which have a space on each side.
bool is_listed(const std::string& word, std::string_view words) {
  return words.find(' ' + word + ' ') != words.npos;
}

struct AxisWords {
  Axis axis;
  System system;
  std::string_view words;
};

constexpr std::array<AxisWords, 8> axis_words{{
    {Axis::x, System::cartesian, " x xcoord xpos px "},
    {Axis::y, System::cartesian, " y ycoord ypos py "},
    {Axis::z, System::cartesian, " z zcoord zpos pz "},
    {Axis::x, System::geographic,
     " lon long lng longitude longitud longitudine länge laenge längengrad laengengrad lengtegraad"
     " lengdegrad längd długość dlugosc boylam bujur долгота Долгота 经度 経度 經度 경도 "},
    {Axis::y, System::geographic,
     " lat latitude latitud latitudine breite breitengrad breedtegraad breddegrad bredd szerokość"
     " szerokosc enlem lintang широта Широта 纬度 緯度 위도 "},
    {Axis::x, System::grid,
     " e east easting eastings rechtswert rechts ostwert ost este est leste oost "},
    {Axis::y, System::grid, " n north northing northings hochwert hoch nordwert nord norte noord "},
    {Axis::z, System::height,
     " h height alt altitude altitud ele elev elevation höhe hoehe hoogte cota quota "},
}};

constexpr std::string_view filler_words = " coord coordinate decimal dd deg degrees m mm ";
constexpr std::string_view position_words =
    " point pt pos position positions location loc coords coordinates coordenada centroid center"
    " centre vertex node translation utm gps wgs map world global local pixel px ft km cm um nm ";
constexpr std::string_view derived_words =
    " u sd std stdev stddev dev sig sigma s err error errors rms var variance cov unc uncertainty"
    " accuracy precision res residual d delta diff v vel velocity speed a acc accel acceleration"
    " q quat quaternion rot rotation orientation angle angular gyro mag f force torque moment"
    " momentum normal dir direction grad gradient scale size ";
constexpr std::string_view label_words =
    " id fid no nr num number index idx name label code desc description class type frame track"
    " step ";

/// In lower case, split at punctuation, digits and camel humps.
std::vector<std::string> words_of(std::string_view name) {
  const auto in_word = [](char c) { return is_letter(c) || is_digit(c) || (c & 0x80) != 0; };
  std::vector<std::string> words;
  char previous = ' ';
  for (name = name.substr(0, longest_name); !name.empty(); name.remove_prefix(1)) {
    const bool degree_sign = name.starts_with("°") || name.starts_with("º");
    if (degree_sign) name.remove_prefix(1);
    const char c = degree_sign ? ' ' : name.front();
    const bool breaks = !in_word(previous) || (is_lower(previous) && is_upper(c)) ||
                        is_digit(previous) != is_digit(c);
    if (in_word(c) && breaks) words.emplace_back();
    if (in_word(c)) words.back() += c;
    previous = c;
  }
  for (std::string& word : words) word = lowercase(word);
  return words;
}

bool has_word(std::string_view name, std::string_view words) {
  return std::ranges::any_of(words_of(name), [&](auto& word) { return is_listed(word, words); });
}

std::optional<CoordinateName> coordinate_word(const std::string& word) {
  for (const AxisWords& entry : axis_words) {
    if (is_listed(word, entry.words)) return {{entry.axis, entry.system}};
  }
  // The translation of a pose.
  if (!is_among(word, {"tx", "ty", "tz"})) return std::nullopt;
  return {{static_cast<Axis>(word[1] - 'x'), System::cartesian, Trust::position, "t "}};
}

/// One word for a derived quantity outweighs all others, and one for a position the unknown ones.
Trust trust_after(Trust so_far, const std::string& word) {
  if (so_far == Trust::derived || is_listed(word, derived_words)) return Trust::derived;
  return so_far == Trust::position || is_listed(word, position_words) ? Trust::position
                                                                      : Trust::unknown;
}

/// x, y, z and w in a row are a quaternion, if there is anything else to take.
bool has_fourth_part(std::span<const std::string_view> header, const NamedPair& pair) {
  const std::size_t x = pair.columns.x;
  const auto is_w = [&](std::size_t i) { return i < header.size() && has_word(header[i], " w "); };
  return pair.heights == std::vector{x + 2} && (is_w(x + 3) || is_w(x - 1));
}

std::vector<NamedPair> all_pairs(std::span<const std::string_view> header) {
  using Key = std::tuple<std::string, Trust, System>;
  std::map<Key, std::array<std::vector<std::size_t>, 3>> places;
  for (std::size_t i = 0; i < header.size(); ++i) {
    if (const std::optional<CoordinateName> name = coordinate_name(header[i])) {
      places[{name->qualifier, name->trust, name->system}][static_cast<std::size_t>(name->axis)]
          .push_back(i);
    }
  }
  const auto heights_of = [&](const std::string& qualifier, Trust trust) {
    for (const Key& key :
         {Key{qualifier, trust, System::cartesian}, Key{qualifier, trust, System::height},
          Key{"", Trust::plain, System::cartesian}, Key{"", Trust::plain, System::height}}) {
      const auto found = places.find(key);
      if (found != places.end() && !found->second[2].empty()) return found->second[2];
    }
    return std::vector<std::size_t>();
  };
  std::vector<NamedPair> pairs;
  for (const auto& [key, at] : places) {
    const auto& [qualifier, trust, system] = key;
    for (const Columns& columns : combinations({at[0], at[1], {Columns::none}})) {
      std::vector<std::size_t> heights = heights_of(qualifier, trust);
      if (heights.size() > 2) heights = {heights[0], heights[1]};
      pairs.push_back({columns, trust, system, std::move(heights)});
    }
  }
  return pairs;
}

}  // namespace

std::optional<CoordinateName> coordinate_name(std::string_view name) {
  if (name.size() > longest_name) return std::nullopt;
  const std::size_t bracket = std::min(name.find_first_of("(["), name.size());
  const std::string_view unit = name.substr(bracket);
  std::vector<std::string> words = words_of(name.substr(0, bracket));
  // The x of "height_x" counts before the height.
  const auto rank = [](const std::string& word) {
    const std::optional<CoordinateName> meaning = coordinate_word(word);
    if (!meaning) return 2;
    return meaning->system == System::height ? 1 : 0;
  };
  const auto best = std::ranges::min_element(words, {}, rank);
  std::optional<CoordinateName> found = best == words.end() ? std::nullopt : coordinate_word(*best);
  if (!found) return std::nullopt;
  words.erase(best);
  for (const std::string& word : words) {
    if (is_listed(word, filler_words)) continue;
    found->qualifier += word + ' ';
    found->trust = trust_after(found->trust, word);
  }
  const bool rate = unit.find("/s") != unit.npos;
  const bool reversed = found->system == System::geographic && names_a_reversed_axis(name);
  if (rate || (!reversed && has_word(unit, " sd std sigma err error rms vel velocity "))) {
    found->trust = Trust::derived;
  }
  return found;
}

std::vector<NamedPair> named_pairs(std::span<const std::string_view> header) {
  std::vector<NamedPair> pairs = all_pairs(header);
  if (pairs.empty()) return pairs;
  const auto is_rival = [](const NamedPair& pair) { return pair.trust == Trust::position; };
  const bool rivalled = std::ranges::any_of(pairs, is_rival);
  for (NamedPair& pair : pairs) {
    if (!has_fourth_part(header, pair)) continue;
    if (pair.trust == Trust::unknown) pair.trust = Trust::derived;
    if (pair.trust == Trust::plain && rivalled) pair.trust = Trust::position;
  }
  Trust best = std::ranges::min_element(pairs, {}, &NamedPair::trust)->trust;
  // A word that is not known may mean a position as well as one that is.
  if (best == Trust::position) best = Trust::unknown;
  std::erase_if(pairs, [&](const NamedPair& pair) { return pair.trust > best; });
  constexpr std::size_t enough = 4;
  if (pairs.size() > enough) pairs.erase(pairs.begin() + enough, pairs.end());
  return pairs;
}

std::optional<Axis> axis_named(std::string_view name) {
  const std::optional<CoordinateName> found = coordinate_name(name);
  if (!found || found->trust != Trust::plain) return std::nullopt;
  return found->axis;
}

bool names_a_label(std::string_view name) { return has_word(name, label_words); }

bool names_the_table(std::string_view word) {
  return word.ends_with(':') || has_word(word, position_words) ||
         has_word(word, " column columns field fields format data units ");
}

bool names_a_time(std::string_view name) {
  return has_word(name, " t time timestamp stamp sec secs nsec nsecs date year month day hour ");
}

bool names_a_hemisphere(std::string_view name) {
  const std::string lower = lowercase(name);
  const std::optional<CoordinateName> coordinate = coordinate_name(name);
  return lower.find("hem") != lower.npos || has_word(name, " ns ew ") ||
         is_among(lower, {"n/s", "e/w", "n_s", "e_w"}) ||
         (coordinate && coordinate->system == System::geographic);
}

bool names_a_reversed_axis(std::string_view name) {
  if (has_word(name, " e east n north ")) return false;
  return (has_word(name, axis_words[3].words) && has_word(name, " w west ")) ||
         (has_word(name, axis_words[4].words) && has_word(name, " s south "));
}

bool names_minutes_of_arc(std::span<const std::string_view> header) {
  const auto some_angle_has = [&](std::string_view words) {
    return std::ranges::any_of(header, [&](std::string_view name) {
      return has_word(name, axis_words[3].words) && has_word(name, words);
    });
  };
  return (some_angle_has(" min mins minute minutes ") && !some_angle_has(" max ")) ||
         (some_angle_has(" d deg ") && some_angle_has(" m ") && some_angle_has(" s sec "));
}

bool name_polar_coordinates(std::string_view first, std::string_view second) {
  constexpr std::string_view angles = " angle theta phi azimuth bearing ";
  constexpr std::string_view lengths = " r rho radius range distance dist ";
  return (has_word(first, angles) && has_word(second, lengths)) ||
         (has_word(first, lengths) && has_word(second, angles));
}

YFirst mentions_y_first(std::string_view text) {
  YFirst found = YFirst::no;
  std::optional<CoordinateName> previous;
  for (const std::string& word : words_of(text)) {
    if (is_listed(word, filler_words)) continue;
    std::optional<CoordinateName> name = coordinate_word(word);
    if (name && name->axis == Axis::x && previous && previous->axis == Axis::y &&
        name->system == previous->system) {
      found = YFirst::at_the_end;
    } else if (found == YFirst::at_the_end && !name && !is_listed(word, label_words)) {
      found = YFirst::in_passing;
    }
    previous = std::move(name);
  }
  return found;
}

}  // namespace exacthull::formats
