#include <sstream>

#include <exacthull/oracle.hpp>

#include "interfaces/python/binding/arrays.hpp"
#include "kernel/numbers/float_guard.hpp"
#include "oracle/audit/function.hpp"

namespace exacthull::python {
namespace {

using corpus::Body;

template <class Printable>
std::string text_of(const Printable& value) {
  std::ostringstream text;
  text << value;
  return text.str();
}

/// A negative index becomes one past every point.
std::vector<std::size_t> indices_in(py::handle array) {
  const auto integers = array.cast<Integers>();
  return {integers.data(), integers.data() + integers.size()};
}

/// From the package's _Claim.
FaceList faces_in(py::handle claim) {
  const std::vector<std::size_t> rings = indices_in(claim.attr("indices"));
  FaceList faces;
  std::size_t start = 0;
  for (const std::size_t end : indices_in(claim.attr("ends"))) {
    if (end < start || end > rings.size()) throw Error("a face ends out of range");
    faces.push_back(std::span(rings).subspan(start, end - start));
    start = end;
  }
  return faces;
}

/// From the package's _Terms.
VerifyOptions verify_options(py::handle terms) {
  const auto has = [&](const char* name) { return terms.attr(name).cast<bool>(); };
  return {.order = has("unordered") ? Order::unordered : Order::ring,
          .form = has("strict") ? Form::canonical : Form::any,
          .collinear = has("keep_collinear") ? Collinear::keep : Collinear::drop,
          .winding = has("clockwise") ? Winding::clockwise : Winding::counterclockwise,
          .tolerance = to_rational(terms.attr("tolerance")),
          .relative_tolerance = to_rational(terms.attr("relative_tolerance")),
          .facing = has("outward")      ? Facing::outward
                    : has("unoriented") ? Facing::any
                                        : Facing::alike};
}

std::optional<auditor::ClaimedMeasures> measures_in(py::handle claim) {
  const py::object measures = claim.attr("measures");
  if (measures.is_none()) return std::nullopt;
  const auto numbers = [&](const char* name) {
    const auto array = measures.attr(name).cast<py::array_t<double, py::array::c_style>>();
    return std::vector(array.data(), array.data() + array.size());
  };
  return {{numbers("equations"), numbers("corners"),
           measures.attr("volume").cast<std::optional<double>>(),
           measures.attr("area").cast<std::optional<double>>()}};
}

py::list to_faults(const std::vector<Fault>& faults) {
  py::list list;
  for (const Fault& fault : faults) {
    list.append(py::make_tuple(name_of(fault.kind), fault.message, fault.distance, fault.gross,
                               fault.point, fault.vertex));
  }
  return list;
}

py::tuple verify_claim(const py::array& array, const py::object& claim, const py::object& terms) {
  VerifyOptions options = verify_options(terms);
  if (claim.attr("unoriented").cast<bool>()) options = auditor::allowing_unoriented(options);
  const py::object given = claim.attr("vertices");
  const bool by_index = given.is_none();
  const auto measures = measures_in(claim);
  const Verdict verdict = with_axes(array, [&](auto axes) {
    const auto points = points_of<axes>(array);
    const auto vertices = by_index ? points : points_of<axes>(given);
    const std::vector<std::size_t> ring = indices_in(claim.attr("indices"));
    const FaceList faces = faces_in(claim);
    return unlocked([&] {
      Verdict found;
      if constexpr (axes == 2) {
        found =
            by_index ? verify_indices(points, ring, options) : verify(points, vertices, options);
      } else {
        found = by_index ? verify_3(points, faces, options)
                         : verify_3(points, vertices, faces, options);
      }
      if (measures)
        kernel::guarded([&] { auditor::judge_measures(points, *measures, options, found); });
      return found;
    });
  });
  return py::make_tuple(to_faults(verdict.faults), to_faults(verdict.tolerated), text_of(verdict));
}

template <class P>
py::object to_python(std::vector<P> points) {
  return to_array<double>(std::move(points));
}

/// As the fields of the package's Body.
py::object to_python(const std::vector<Body>& pair) {
  py::list bodies;
  for (const Body& body : pair) {
    const auto flat = [](const auto& numbers) {
      return to_array<double>(std::vector(numbers.begin(), numbers.end()));
    };
    bodies.append(py::make_tuple(to_array<double>(body.points), flat(body.quaternion_wxyz),
                                 flat(kernel::coordinates_of(body.translation)),
                                 body.matrix ? py::object(flat(*body.matrix)) : py::none()));
  }
  return bodies;
}

/// From a Claim; a bool or a float; or a text, which says why the answer is none of these.
template <class P>
auditor::Reply reply_in(const py::object& claim) {
  if (py::isinstance<py::str>(claim)) {
    return {.symptom = Symptom::garbage, .message = claim.cast<std::string>()};
  }
  auditor::Reply reply;
  if constexpr (std::same_as<P, Body>) {
    reply.claim.separation = claim.cast<double>();
    if (py::isinstance<py::bool_>(claim)) reply.claim.separation = claim.cast<bool>();
  } else {
    const py::object vertices = claim.attr("vertices");
    if constexpr (std::same_as<P, Point3>) {
      reply.claim.faces = faces_in(claim);
      if (!vertices.is_none()) reply.mesh = auditor::claimed_vertices(points_of<3>(vertices));
    } else if (vertices.is_none()) {
      reply.claim.indices = indices_in(claim.attr("indices"));
    } else {
      reply.claim.vertices = auditor::claimed_vertices(points_of<2>(vertices));
    }
    reply.unoriented = claim.attr("unoriented").cast<bool>();
    reply.measures = measures_in(claim);
  }
  return reply;
}

/// What has ended this thread's audit: KeyboardInterrupt, or anything else that is no Exception.
thread_local std::exception_ptr audit_stop;

[[noreturn]] void stop_audit() {
  audit_stop = std::current_exception();
  throw detail::StopAudit();
}

template <class P>
auditor::Reply call_back(py::handle function, std::vector<P>& input) {
  const py::gil_scoped_acquire lock;
  try {
    return reply_in<P>(function(to_python(std::move(input))));
  } catch (const py::error_already_set& error) {
    if (!error.matches(PyExc_Exception)) stop_audit();
    const std::string text = error.what();
    return {.symptom = Symptom::error,
            .cause = "PythonException",
            .message = "it threw PythonException: " + text.substr(0, text.find('\n'))};
  }
}

/// The findings, the count of runs, the summary, and what has ended it early.
template <class P>
py::tuple audit_of(py::handle function, const AuditOptions& options) {
  BasicAuditReport<P> report;
  try {
    const kernel::Watch watch([] {
      try {
        handle_signals();
      } catch (const py::error_already_set&) {
        stop_audit();
      }
    });
    const py::gil_scoped_release released;
    report = auditor::audit_in_process<P>(
        [&](std::vector<P>& input) { return call_back(function, input); }, options);
  } catch (const detail::StopAudit&) {
    std::rethrow_exception(std::exchange(audit_stop, nullptr));
  }
  py::object stop = py::none();
  try {
    if (audit_stop) std::rethrow_exception(std::exchange(audit_stop, nullptr));
  } catch (const py::error_already_set& error) {
    stop = error.value();
  }
  py::list findings;
  for (const BasicFinding<P>& finding : report.findings) {
    const BasicFailure<P>& failure = finding.failure;
    py::list earlier;
    for (const std::vector<P>& input : failure.earlier) earlier.append(to_python(input));
    findings.append(py::make_tuple(failure.kind, failure.message, failure.gross,
                                   to_python(failure.input), earlier, finding.cases,
                                   failure.answer));
  }
  return py::make_tuple(findings, report.runs, text_of(report), stop);
}

corpus::Numbers numbers_named(const std::string& name) {
  for (const auto each :
       {corpus::Numbers::float64, corpus::Numbers::float32, corpus::Numbers::int32}) {
    if (corpus::name_of(each) == name) return each;
  }
  throw Error("numbers must be 'double', 'float' or 'int32', not '" + name + "'");
}

py::tuple audit_callable(const py::object& function, const std::string& subject,
                         const py::object& terms, const std::string& numbers, bool may_refuse_flat,
                         std::uint64_t seed, unsigned rounds, std::optional<std::size_t> max_points,
                         std::vector<std::string> skip) {
  const AuditOptions options{.numbers = numbers_named(numbers),
                             .flat = may_refuse_flat ? FlatInput::may_refuse : FlatInput::answer,
                             .verify = verify_options(terms),
                             .seed = seed,
                             .rounds = rounds,
                             .max_points = max_points,
                             .skip = std::move(skip)};
  if (subject == "pairs") return audit_of<Body>(function, options);
  return subject == "plane" ? audit_of<Point>(function, options)
                            : audit_of<Point3>(function, options);
}

template <class Case>
py::list to_cases(const std::vector<Case>& cases) {
  py::list list;
  for (const Case& item : cases) {
    py::object faces = py::none();
    if constexpr (requires { item.faces; }) faces = to_rings(item.faces);
    list.append(py::make_tuple(item.name, item.kind, item.degeneracy, item.catches, item.source,
                               to_array<double>(item.points), to_indices(item.hull), faces));
  }
  return list;
}

}  // namespace

void bind_oracle(py::module_& module) {
  module.def("verify", verify_claim);
  module.def("audit", audit_callable);
  module.def("cases", [](std::size_t axes) {
    return axes == 2 ? to_cases(corpus::cases()) : to_cases(corpus::cases_3());
  });
  module.def("pair_cases", [] {
    py::list list;
    for (const corpus::PairCase& item : corpus::pair_cases()) {
      const auto motion =
          item.motion ? std::optional(kernel::coordinates_of(*item.motion)) : std::nullopt;
      list.append(py::make_tuple(item.name, item.kind, item.degeneracy, item.catches, item.source,
                                 to_python(std::vector{item.first, item.second}),
                                 item.signed_distance, motion, item.first_contact));
    }
    return list;
  });
}

}  // namespace exacthull::python
