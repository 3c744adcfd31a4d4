#include "formats/text/input_error.hpp"
#include "interfaces/python/binding/arrays.hpp"
#include "kernel/numbers/rational.hpp"

namespace exacthull::python {

void handle_signals() {
  const py::gil_scoped_acquire lock;
  if (PyErr_CheckSignals() != 0) throw py::error_already_set();
}

// Integers travel in base 16, whose conversion Python neither limits nor takes long over.

Rational to_rational(py::handle fraction) {
  const auto part = [&](const char* name) {
    return mpz_class(py::str("{:x}").format(fraction.attr(name)).cast<std::string>(), 16);
  };
  mpq_class value(part("numerator"), part("denominator"));
  if (value.get_den() == 0) throw Error("a fraction has the denominator 0");
  value.canonicalize();
  return kernel::to_rational(std::move(value));
}

py::object to_fraction(const Rational& number) {
  const py::object integer = py::module_::import("builtins").attr("int");
  const mpq_class& value = kernel::to_mpq(number);
  return py::module_::import("fractions")
      .attr("Fraction")(integer(value.get_num().get_str(16), 16),
                        integer(value.get_den().get_str(16), 16));
}

namespace {

/// Raises that class of the package's, with an attribute if one is named.
void raise_as(const char* type, const Error& error, const char* name = nullptr,
              const py::object& value = {}) {
  const py::object kind = py::module_::import("exacthull._errors").attr(type);
  const std::string_view text = error.what();
  const py::object raised = kind(py::bytes(text).attr("decode")("utf-8", "backslashreplace"));
  if (name != nullptr) raised.attr(name) = value;
  PyErr_SetObject(kind.ptr(), raised.ptr());
}

// NOLINTNEXTLINE(performance-unnecessary-value-param): pybind11 fixes the signature.
void translate(std::exception_ptr thrown) {
  try {
    if (thrown) std::rethrow_exception(thrown);
  } catch (const NonFiniteError& error) {
    raise_as("NonFiniteError", error, "index", py::int_(error.index()));
  } catch (const NotSimpleError& error) {
    const auto& [a, b] = error.contact();
    raise_as("NotSimpleError", error, "edges",
             py::make_tuple(py::make_tuple(a.from, a.to), py::make_tuple(b.from, b.to)));
  } catch (const formats::InputError& error) {
    raise_as("InputError", error, "line", py::int_(error.line()));
  } catch (const FacetLimitError& error) {
    raise_as("FacetLimitError", error);
  } catch (const Error& error) {
    raise_as("Error", error);
  }
}

}  // namespace
}  // namespace exacthull::python

PYBIND11_MODULE(_core, module) {
  namespace python = exacthull::python;
  pybind11::register_local_exception_translator(python::translate);
  module.attr("version") = EXACTHULL_VERSION;
  python::bind_hulls(module);
  python::bind_shapes(module);
  python::bind_poses(module);
  python::bind_any_dimension(module);
  python::bind_kernel(module);
  python::bind_files(module);
  python::bind_oracle(module);
}
