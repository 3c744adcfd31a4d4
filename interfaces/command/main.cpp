// Turns the subcommands' descriptions into a parser, and their exceptions into exit codes.

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <csignal>
#include <cstdlib>
#include <iostream>
#include <new>
#include <sstream>

#include <gmp.h>

#include "formats/text/input_error.hpp"
#include "formats/text/output.hpp"
#include "interfaces/command/file_roles.hpp"
#include "interfaces/command/subcommands.hpp"
#include "kernel/numbers/digits.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/noise.hpp"

namespace exacthull::command {
namespace {

constexpr int exit_refused = 2;
constexpr std::size_t help_width = 100;
constexpr std::size_t help_column = 26;

// CLI11 takes "[a,b]" for a list, "{}" and "%%" for marks of its own, "++" for the end of a
// subcommand, and the word after "--flag=" for the flag's value. So it sees none of them: such a
// byte goes in as `shield` and a letter, and the letter after the last stands for no byte.
constexpr char shield = '\1';
constexpr std::string_view shielded_bytes = "\1[{%+";

std::string shielded(std::string_view word) {
  std::string text;
  const auto add_code = [&](std::size_t code) { text += {shield, static_cast<char>('a' + code)}; };
  for (const char byte : word) {
    if (const std::size_t code = shielded_bytes.find(byte); code != std::string_view::npos) {
      add_code(code);
    } else {
      text += byte;
    }
  }
  if (word.empty() || word.ends_with('=')) add_code(shielded_bytes.size());
  return text;
}

std::string unshielded(std::string_view text) {
  std::string word;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] != shield) {
      word += text[i];
    } else if (++i < text.size()) {
      const auto code = static_cast<std::size_t>(text[i] - 'a');
      if (code < shielded_bytes.size()) word += shielded_bytes[code];
    }
  }
  return word;
}

std::string joined(const std::vector<std::string>& words) {
  std::string text;
  for (const std::string& word : words) text += (text.empty() ? "" : ", ") + word;
  return text;
}

std::string wrapped(const std::string& text, std::size_t width) {
  std::istringstream words(text);
  std::string lines;
  std::size_t column = 0;
  for (std::string word; words >> word; column += word.size() + 1) {
    if (column != 0 && column + word.size() > width) column = 0;
    if (!lines.empty()) lines += column == 0 ? '\n' : ' ';
    lines += word;
  }
  return lines;
}

std::string example_section(const std::string& example) {
  std::istringstream lines(example);
  std::string section = "Example:";
  for (std::string line; std::getline(lines, line);) section += "\n  " + line;
  return section;
}

CLI::Option* declare(CLI::App& app, const Parameter& parameter) {
  const std::string choices = joined(parameter.choices);
  const std::string help =
      wrapped(choices.empty() ? parameter.help : parameter.help + " [" + choices + "]",
              help_width - help_column);
  if (parameter.kind == Parameter::Kind::toggle) {
    return app.add_flag(parameter.name, help)->disable_flag_override();
  }
  CLI::Option* option = app.add_option(parameter.name, CLI::callback_t(), help);
  option->type_name(parameter.value_name)->required(parameter.presence == Presence::required);
  if (parameter.kind >= Parameter::Kind::positionals) {
    option->expected(1, -1)->allow_extra_args();
  }
  if (!choices.empty()) {
    option->check([choices, allowed = parameter.choices](const std::string& word) {
      const bool known = std::ranges::find(allowed, word) != allowed.end();
      return known ? std::string()
                   : formats::excerpt(unshielded(word)) + " is not one of " + choices;
    });
  }
  return option;
}

/// Later versions of CLI11 wrap the help again, which would break its examples.
template <class Formatter>
void lay_out_help(Formatter& formatter) {
  formatter.column_width(help_column);
  if constexpr (requires { formatter.enable_footer_formatting(false); }) {
    formatter.enable_footer_formatting(false);
    formatter.right_column_width(help_width);
  }
}

void declare(CLI::App& app, const Subcommand& subcommand) {
  app.footer(example_section(subcommand.example));
  for (const Parameter& parameter : subcommand.parameters) declare(app, parameter);
  app.require_subcommand(0, 1);
  for (const Subcommand& child : subcommand.children) {
    declare(*app.add_subcommand(child.name, wrapped(child.help, help_width - help_column)), child);
  }
}

Outcome run(const CLI::App& app, const Subcommand& subcommand) {
  std::vector<std::string> names;
  for (const Subcommand& child : subcommand.children) {
    if (app.got_subcommand(child.name)) return run(*app.get_subcommand(child.name), child);
    names.push_back(child.name);
  }
  if (!subcommand.run) throw CLI::ValidationError("name one of these: " + joined(names));

  Arguments::Words words;
  for (const Parameter& parameter : subcommand.parameters) {
    std::vector<std::string>& given = words[parameter.key()];
    for (const std::string& word : app.get_option(parameter.key())->results()) {
      given.push_back(unshielded(word));
    }
  }
  const Arguments arguments(std::move(words));
  refuse_clashing_files(subcommand.parameters, arguments);
  return kernel::guarded([&] { return subcommand.run(arguments); });
}

/// "exacthull cases show", as far as the arguments got.
std::string path_of(const CLI::App& app) {
  const std::vector<CLI::App*> chosen = app.get_subcommands();
  return app.get_name() + (chosen.empty() ? "" : " " + path_of(*chosen.front()));
}

/// It allocates nothing.
int out_of_memory() {
  std::cerr << "exacthull: out of memory\n";
  return exit_refused;
}

int refuse(std::string_view message) {
  std::cerr << "exacthull: " << formats::harmless(message) << '\n';
  return exit_refused;
}

int parse_and_run(int argc, char** argv) {
  const Subcommand root{
      .name = "exacthull",
      .help = "Exact convex hulls in the plane and in space, and checks of other programs' hulls.",
      .example = "printf '0 0\\n2 0\\n1 0\\n1 1\\n' | exacthull hull\nexacthull hull --help",
      .children = subcommands()};
  CLI::App app(root.help, root.name);
  lay_out_help(*app.get_formatter());
  app.set_version_flag("--version", "exacthull " EXACTHULL_VERSION, "Print the version and exit");
  declare(app, root);
  std::vector<std::string> last_to_first;
  for (int i = argc - 1; i > 0; --i) last_to_first.push_back(shielded(argv[i]));
  try {
    app.parse(last_to_first);
    return static_cast<int>(run(app, root));
  } catch (const CLI::Success& request) {
    std::ostringstream text;
    app.exit(request, text);
    formats::print(text.str());
    return EXIT_SUCCESS;
  } catch (const CLI::ParseError& error) {
    return refuse(unshielded(error.what()) + "\nSee '" + path_of(app) + " --help'.");
  }
}

/// GMP aborts when it runs out of memory, and cannot be left by an exception.
void* or_exit(void* memory) {
  if (memory == nullptr) std::_Exit(out_of_memory());
  return memory;
}

void prepare_process() {
  mp_set_memory_functions(
      [](std::size_t size) { return or_exit(std::malloc(size)); },
      [](void* old, std::size_t, std::size_t size) { return or_exit(std::realloc(old, size)); },
      nullptr);
  // Makes a write past `ulimit -f` fail like one to a full disk. Unlike SIG_IGN, a handler is not
  // passed on to the programs that we start.
  std::signal(SIGXFSZ, [](int) {});
  // No result depends on it, but a test that fails must be able to take the same way again.
  if (const char* text = std::getenv("EXACTHULL_SEED")) {
    if (const auto seed = kernel::number_in<std::uint64_t>(text)) kernel::seed_noise(*seed);
  }
}

}  // namespace
}  // namespace exacthull::command

int main(int argc, char** argv) {
  using namespace exacthull;
  command::prepare_process();
  try {
    return command::parse_and_run(argc, argv);
  } catch (const formats::ClosedPipe&) {
    return 128 + SIGPIPE;
  } catch (const std::bad_alloc&) {
    return command::out_of_memory();
  } catch (const std::exception& error) {
    return command::refuse(error.what());
  }
}
