#include "interfaces/command/input_files.hpp"

#include <chrono>

#include "formats/grouping.hpp"
#include "interfaces/command/input_flags.hpp"
#include "interfaces/command/progress_line.hpp"

namespace exacthull::command {

Parameter files_parameter(std::string help) {
  return reads({Parameter::Kind::positionals, "FILE", std::move(help)});
}

void require_one_system(const formats::Remarks& earlier, const formats::Remarks& later,
                        const std::string& later_name) {
  const auto system_of = [](const formats::Remarks& remarks) -> std::string {
    std::string crs = remarks.crs;
    std::erase(crs, ' ');
    const auto names = [&](std::string_view end) { return crs.find(end) != crs.npos; };
    return remarks.is_wgs84 || names(":4326\"") || names("CRS84\"") ? "WGS 84" : crs;
  };
  const std::string first = system_of(earlier);
  const std::string second = system_of(later);
  if (first.empty() || second.empty() || first == second) return;
  throw formats::InputError(
      later_name, 0,
      "its coordinate system differs from that of an earlier file; transform them to one");
}

struct InputFiles::Progress {
  using Clock = std::chrono::steady_clock;
  static constexpr std::chrono::milliseconds between_updates{250};

  void show(std::size_t points) {
    if (Clock::now() < due) return;
    due = Clock::now() + between_updates;
    const std::string share = bytes <= size && size > 0 ? std::to_string(100 * bytes / size) + "%"
                                                        : std::to_string(bytes / 1'000'000) + " MB";
    line.show(formats::counted(points, "point") + " read (" + share + ")");
  }

  ProgressLine line;
  // Of the file at hand.
  std::uint64_t bytes = 0;
  std::uint64_t size = 0;
  Clock::time_point due = Clock::now() + between_updates;
};

InputFiles::InputFiles(const Arguments& arguments, std::string_view parameter)
    : paths_(arguments.words(parameter)),
      options_(read_options(arguments)),
      progress_(std::make_shared<Progress>()),
      first_(open(paths_.empty() ? "-" : paths_[0])) {}

formats::PointInput InputFiles::open(const std::string& path) {
  if (std::ranges::count(paths_, "-") > 1) throw Error("standard input can be read only once");
  formats::Source file = formats::file_source(path);
  progress_->bytes = 0;
  progress_->size = file.size.value_or(0);
  file.read = [progress = progress_, read = file.read](std::span<char> into) {
    const std::size_t count = read(into);
    progress->bytes += count;
    return count;
  };
  formats::ReadOptions options = options_;
  options.warn = [progress = progress_](const std::string& message) {
    progress->line.wipe();
    warn(message);
  };
  return formats::PointInput(std::move(file), std::move(options));
}

template <class P>
void InputFiles::stream(const formats::ChunkConsumer<P>& consume, formats::Wanted wanted,
                        formats::Grouping* grouping) {
  const formats::ChunkConsumer<P> numbered_on = [&](const formats::PointList<P>& chunk) {
    const std::size_t first = remarks_.count + chunk.first;
    if (first == chunk.first) {
      consume(chunk);
    } else {
      consume({chunk.points, chunk.lines, first, chunk.gaps});
    }
    progress_->show(first + chunk.points.size());
  };
  const auto read = [&](formats::PointInput& file) {
    if (grouping != nullptr) {
      grouping->begin_file(several() ? file.name() : "", remarks_.count);
      file.group_into(*grouping);
    }
    file.stream<P>(numbered_on, wanted);
    progress_->line.wipe();
    take_remarks(file);
  };
  read(first_);
  for (std::size_t i = 1; i < paths_.size(); ++i) {
    formats::PointInput file = open(paths_[i]);
    read(file);
  }
}

void InputFiles::take_remarks(const formats::PointInput& file) {
  const auto& [count, crs, is_wgs84, has_heights, unused] = file.remarks();
  require_one_system(remarks_, file.remarks(), file.name());
  remarks_.is_wgs84 = remarks_.is_wgs84 || is_wgs84;
  if (!crs.empty()) remarks_.crs = crs;
  if (!options_.skip_unused && !unused.empty()) {
    remarks_.unused.resize(remarks_.count);
    remarks_.unused.insert(remarks_.unused.end(), unused.begin(), unused.end());
  }
  remarks_.has_heights = remarks_.has_heights || has_heights;
  remarks_.count += count;
  ends_.emplace_back(file.name(), remarks_.count);
}

std::optional<std::string> InputFiles::file_of_unused(std::size_t index) const {
  if (index >= remarks_.unused.size() || !remarks_.unused[index]) return std::nullopt;
  return std::ranges::find_if(ends_, [&](const auto& end) { return index < end.second; })->first;
}

template void InputFiles::stream(const formats::ChunkConsumer<Point>&, formats::Wanted,
                                 formats::Grouping*);
template void InputFiles::stream(const formats::ChunkConsumer<Point3>&, formats::Wanted,
                                 formats::Grouping*);
template void InputFiles::stream(const formats::ChunkConsumer<ExactPoint>&, formats::Wanted,
                                 formats::Grouping*);
template void InputFiles::stream(const formats::ChunkConsumer<ExactPoint3>&, formats::Wanted,
                                 formats::Grouping*);

}  // namespace exacthull::command
