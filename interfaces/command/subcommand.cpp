#include "interfaces/command/subcommand.hpp"

#include <iostream>
#include <stdexcept>

#include <exacthull/error.hpp>

#include "formats/text/input_error.hpp"
#include "kernel/numbers/digits.hpp"

namespace exacthull::command {

Parameter toggle(std::string name, std::string help) {
  return {Parameter::Kind::toggle, std::move(name), std::move(help)};
}

Parameter value_flag(std::string name, std::string value_name, std::string help) {
  return {Parameter::Kind::value, std::move(name), std::move(help), std::move(value_name)};
}

Parameter choice_flag(std::string name, std::vector<std::string> choices, std::string help) {
  return {Parameter::Kind::value, std::move(name), std::move(help), "NAME", std::move(choices)};
}

Parameter positional(std::string name, Presence presence, std::string help) {
  return {Parameter::Kind::positional, std::move(name), std::move(help), {}, {}, presence};
}

Parameter remainder(std::string name, std::string help) {
  return {.kind = Parameter::Kind::remainder,
          .name = std::move(name),
          .help = std::move(help),
          .presence = Presence::required,
          .role = Parameter::Role::program};
}

Parameter reads(Parameter parameter) {
  parameter.role = Parameter::Role::input;
  return parameter;
}

Parameter writes(Parameter parameter) {
  parameter.role = Parameter::Role::output;
  return parameter;
}

Parameter writes_result(Parameter parameter) {
  parameter.role = Parameter::Role::result;
  return parameter;
}

Parameter writes_into(Parameter parameter, std::string extensions) {
  parameter.role = Parameter::Role::folder;
  parameter.extensions = std::move(extensions);
  return parameter;
}

const std::vector<std::string>& Arguments::words(std::string_view name) const {
  const auto found = words_.find(name);
  if (found == words_.end()) throw std::logic_error("undeclared parameter " + std::string(name));
  return found->second;
}

std::optional<std::string> Arguments::text(std::string_view name) const {
  if (!has(name)) return std::nullopt;
  return words(name).back();
}

std::optional<std::uint64_t> Arguments::whole_number(std::string_view name,
                                                     std::uint64_t most) const {
  if (!has(name)) return std::nullopt;
  const std::string& word = words(name).back();
  const auto number = kernel::number_in<std::uint64_t>(word);
  if (!number || *number > most) {
    throw Error(std::string(name) + " must be a whole number from 0 to " + std::to_string(most) +
                ", not " + formats::excerpt(word));
  }
  return number;
}

std::vector<std::string> Arguments::list(std::string_view name) const {
  std::vector<std::string> items(has(name) ? 1 : 0);
  for (const char byte : text(name).value_or("")) {
    if (byte == ',') {
      items.emplace_back();
    } else {
      items.back() += byte;
    }
  }
  return items;
}

void warn(const std::string& message) {
  std::cerr << "exacthull: warning: " + formats::harmless(message) + "\n";
}

}  // namespace exacthull::command
