#include "oracle/audit/function.hpp"

#include <cxxabi.h>

#include <cfenv>
#include <cstdlib>
#include <memory>
#include <typeinfo>
#include <utility>

#include "kernel/numbers/float_guard.hpp"
#include "kernel/numbers/vector.hpp"
#include "kernel/views/coordinates.hpp"
#include "oracle/audit/engine.hpp"

namespace exacthull {
namespace auditor {
namespace {

template <class P>
using Function = std::function<Reply(Input<P>&)>;

/// The fault is in the answer, and no exception of the function's.
struct UnreadableClaim : Error {
  using Error::Error;
};

/// Puts the thread in a floating-point environment for its lifetime.
class Environment {
 public:
  explicit Environment(const std::fenv_t& wanted) {
    std::fegetenv(&previous_);
    std::fesetenv(&wanted);
  }
  ~Environment() { std::fesetenv(&previous_); }
  Environment(const Environment&) = delete;
  Environment& operator=(const Environment&) = delete;

 private:
  std::fenv_t previous_{};
};

std::string name_of(const std::type_info& type) {
  int status = 0;
  const std::unique_ptr<char, void (*)(void*)> name(
      abi::__cxa_demangle(type.name(), nullptr, nullptr, &status), std::free);
  return name ? name.get() : type.name();
}

template <class P>
Reply call(const Function<P>& hull, std::vector<P> input, const std::fenv_t& environment) {
  try {
    const Environment callers(environment);
    return hull(input);
  } catch (const detail::StopAudit&) {
    throw;
  } catch (const UnreadableClaim& error) {
    return {.symptom = Symptom::garbage, .message = error.what()};
  } catch (const std::exception& error) {
    const std::string type = name_of(typeid(error));
    return {.symptom = Symptom::error,
            .cause = type,
            .message = "it threw " + type + ": " + error.what()};
  } catch (...) {
    return {.symptom = Symptom::error, .message = "it threw something that is no std::exception"};
  }
}

template <class P, class Set>
std::vector<P> doubles_in(const Set& vertices) {
  std::vector<P> points(vertices.size());
  if (kernel::domain_of(vertices) == kernel::Domain::doubles) {
    kernel::read_doubles(vertices, 0, points.size(), points.data());
    return points;
  }
  for (std::size_t i = 0; i < points.size(); ++i) {
    const auto exact = kernel::read_exact(vertices, i);
    points[i] = kernel::point_at<P>(
        map(kernel::vector_of(exact), [](const Rational& x) { return x.to_double(); }));
    if (kernel::is_finite(points[i]) && kernel::to_exact(points[i]) == exact) continue;
    throw UnreadableClaim("vertex " + std::to_string(i) +
                          " of the answer is not of doubles, so it cannot be an input point");
  }
  return points;
}

}  // namespace

std::vector<Point> claimed_vertices(const Points& vertices) {
  return kernel::guarded([&] { return doubles_in<Point>(vertices); });
}

std::vector<Point3> claimed_vertices(const Points3& vertices) {
  return kernel::guarded([&] { return doubles_in<Point3>(vertices); });
}

template <class P>
BasicAuditReport<P> audit_in_process(const Function<P>& hull, const AuditOptions& options) {
  // Flushing to zero, or another rounding mode, is a part of what is audited.
  std::fenv_t environment{};
  std::fegetenv(&environment);
  bool first = true;
  Subject<P> subject{.life = Life::in_process};
  subject.answer = [&](const std::vector<P>& input, Wait) {
    const auto start = std::chrono::steady_clock::now();
    Reply reply = call(hull, input, environment);
    reply.time = std::chrono::steady_clock::now() - start;
    reply.first = std::exchange(first, false);
    return reply;
  };
  if (options.reset) {
    subject.restart = [&] {
      const Environment callers(environment);
      options.reset();
      first = true;
    };
    subject.restart();
  }
  return kernel::guarded([&] { return run_audit(subject, plan<P>(options), options); });
}

template AuditReport audit_in_process(const Function<Point>&, const AuditOptions&);
template AuditReport3 audit_in_process(const Function<Point3>&, const AuditOptions&);
template PairAuditReport audit_in_process(const Function<Body>&, const AuditOptions&);

}  // namespace auditor

namespace detail {
namespace {

template <class P>
BasicAuditReport<P> audit_claims(const std::function<Claim(std::vector<P>&)>& function,
                                 const AuditOptions& options) {
  BasicAuditReport<P> report = auditor::audit_in_process<P>(
      [&](std::vector<P>& input) { return auditor::Reply{.claim = function(input)}; }, options);
  if (report.interrupted) throw StopAudit();
  return report;
}

}  // namespace

Claim claim_of_vertices(const Points& vertices) {
  return {.vertices = auditor::claimed_vertices(vertices)};
}

AuditReport audit_function(const std::function<Claim(std::vector<Point>&)>& hull,
                           const AuditOptions& options) {
  return audit_claims(hull, options);
}

AuditReport3 audit_function_3(const std::function<Claim(std::vector<Point3>&)>& hull,
                              const AuditOptions& options) {
  return audit_claims(hull, options);
}

PairAuditReport audit_pair_function(const std::function<Claim(std::vector<corpus::Body>&)>& query,
                                    const AuditOptions& options) {
  return audit_claims(query, options);
}

}  // namespace detail
}  // namespace exacthull
