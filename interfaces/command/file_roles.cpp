#include "interfaces/command/file_roles.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstdlib>
#include <filesystem>

#include "formats/text/input_error.hpp"
#include "formats/text/output.hpp"

namespace exacthull::command {
namespace roles {
namespace {

namespace fs = std::filesystem;
using Role = Parameter::Role;

/// Equal for two names of one file, whether or not it exists yet. Empty for a device or a pipe.
using Identity = std::string;

struct Use {
  std::string user;  ///< "--svg", "the program".
  std::string path;
  Identity file;
  Role role = Role::none;
};

Identity identity_of(const struct stat& status) {
  if (!S_ISREG(status.st_mode) && !S_ISDIR(status.st_mode)) return {};
  return std::to_string(status.st_dev) + ':' + std::to_string(status.st_ino);
}

Identity open_file(int descriptor) {
  struct stat status{};
  return fstat(descriptor, &status) == 0 ? identity_of(status) : Identity();
}

Identity existing_file(const std::string& path) {
  struct stat status{};
  return stat(path.c_str(), &status) == 0 ? identity_of(status) : Identity();
}

fs::path resolved(const std::string& path) {
  std::error_code error;
  const fs::path whole =
      fs::weakly_canonical(fs::absolute(formats::behind_links(path), error), error);
  return whole.has_filename() ? whole : whole.parent_path();
}

Identity future_file(const std::string& path) {
  std::error_code error;
  if (fs::exists(path, error)) return existing_file(path);
  // "new/../old" leads to a file once another output has made the folder.
  const std::string whole = resolved(path);
  return fs::exists(whole, error) ? existing_file(whole) : whole;
}

std::vector<std::string> pieces_of(std::string_view text, std::string_view separators) {
  std::vector<std::string> pieces;
  for (std::size_t from = 0; from <= text.size();) {
    const std::size_t stop = std::min(text.find_first_of(separators, from), text.size());
    pieces.emplace_back(text.substr(from, stop - from));
    from = stop + 1;
  }
  return pieces;
}

/// Which word is the script cannot be known, as in `env python3 hull.py` or `sh -c './hull -q'`.
/// So every word and every part of one counts, as a path and as a program on PATH.
void add_program(const std::vector<std::string>& words, std::vector<Use>& inputs) {
  const char* const search_path = std::getenv("PATH");
  const auto folders = pieces_of(search_path != nullptr ? search_path : "/bin:/usr/bin", ":");
  for (const std::string& word : words) {
    std::vector<std::string> names = pieces_of(word, " \t\n=;&|<>()'\"");
    names.push_back(word);
    for (const std::string& name : names) {
      std::vector<std::string> paths{name};
      for (const std::string& folder : folders) paths.push_back(fs::path(folder) / name);
      for (const std::string& path : paths) {
        std::error_code error;
        if (!fs::is_regular_file(path, error)) continue;
        inputs.push_back({"a file of the program", path, existing_file(path)});
      }
    }
  }
}

std::vector<Use> inputs_of(const std::vector<Parameter>& parameters, const Arguments& arguments) {
  std::vector<Use> inputs;
  for (const Parameter& parameter : parameters) {
    const std::string key = parameter.key();
    if (parameter.role == Role::program) add_program(arguments.words(key), inputs);
    if (parameter.role != Role::input) continue;
    std::vector<std::string> paths = arguments.words(key);
    if (paths.empty() && parameter.kind >= Parameter::Kind::positional) paths.emplace_back("-");
    for (const std::string& path : paths) {
      inputs.push_back(path == "-" ? Use{"standard input", path, open_file(STDIN_FILENO)}
                                   : Use{"the input", path, existing_file(path)});
    }
  }
  return inputs;
}

std::vector<Use> outputs_of(const std::vector<Parameter>& parameters, const Arguments& arguments) {
  std::vector<Use> outputs;
  for (const Parameter& parameter : parameters) {
    const bool file = parameter.role == Role::output || parameter.role == Role::result;
    const std::string path = arguments.text(parameter.key()).value_or("");
    if (path.empty() || (!file && parameter.role != Role::folder)) continue;
    const bool printed = file && path == "-";
    outputs.push_back(
        {parameter.key(), path, printed ? "standard output" : future_file(path), parameter.role});
    if (parameter.role == Role::output && !outputs.back().file.empty() &&
        outputs.back().file == open_file(STDOUT_FILENO)) {
      throw Error(parameter.key() + " and standard output both go to " + formats::excerpt(path));
    }
  }
  return outputs;
}

void refuse_to_overwrite(const Use& output, const std::vector<Use>& inputs) {
  for (const Use& input : inputs) {
    if (input.file.empty() || input.file != output.file) continue;
    throw Error(output.user + " would overwrite " + input.user + ", " +
                formats::excerpt(output.path));
  }
}

/// The names of a folder's files are known only after the work, so all with such an extension
/// count.
void check_folder(const Parameter& parameter, const std::string& folder,
                  const std::vector<Use>& inputs, const std::vector<Use>& outputs) {
  const auto may_be_written = [all = pieces_of(parameter.extensions, " ")](const fs::path& path) {
    return std::ranges::find(all, path.extension().string()) != all.end();
  };
  std::error_code error;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, error)) {
    if (!may_be_written(entry.path())) continue;
    refuse_to_overwrite({parameter.key(), entry.path(), existing_file(entry.path())}, inputs);
  }
  for (const Use& output : outputs) {
    const fs::path path = resolved(output.path);
    if (may_be_written(path) && path.parent_path() == resolved(folder)) {
      throw Error(output.user + " names " + formats::excerpt(output.path) + ", which " +
                  parameter.key() + " may also write");
    }
  }
}

}  // namespace
}  // namespace roles

void refuse_clashing_files(const std::vector<Parameter>& parameters, const Arguments& arguments) {
  const std::vector<roles::Use> outputs = roles::outputs_of(parameters, arguments);
  if (outputs.empty()) return;
  const std::vector<roles::Use> inputs = roles::inputs_of(parameters, arguments);
  for (std::size_t i = 0; i < outputs.size(); ++i) {
    if (outputs[i].role != roles::Role::result) roles::refuse_to_overwrite(outputs[i], inputs);
    for (std::size_t j = 0; j < i; ++j) {
      if (outputs[i].file.empty() || outputs[i].file != outputs[j].file) continue;
      throw Error(outputs[j].user + " and " + outputs[i].user + " cannot both go to " +
                  (outputs[i].path == "-" ? "standard output" : formats::excerpt(outputs[i].path)));
    }
  }
  for (const Parameter& parameter : parameters) {
    if (parameter.role != Parameter::Role::folder || !arguments.has(parameter.key())) continue;
    roles::check_folder(parameter, arguments.words(parameter.key()).back(), inputs, outputs);
  }
}

}  // namespace exacthull::command
