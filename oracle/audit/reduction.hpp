#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "oracle/audit/findings.hpp"
#include "oracle/audit/shrink.hpp"

namespace exacthull::auditor {

template <class P>
struct Reduced {
  BasicFailure<P> failure;
  /// The same inputs did not always fail again.
  bool unsteady = false;
  bool shrunk = true;
};

/// The search for a simpler failure of the same kind as one origin. A gross one stays gross, and
/// about as plain to see. Each object serves one call.
template <class P>
class Reduction {
 public:
  Reduction(const Origin<P>& origin, Session<P>& session);

  /// Its input is shrunk in the subject as that is, with whatever it remembers.
  Reduced<P> shrunk(std::size_t steps);

  /// Whether a result of shrunk() owes nothing to earlier inputs.
  bool fails_alone(const BasicFailure<P>& failure);

  /// Each try starts the subject anew. It keeps as few inputs of `history` as it can, perhaps none.
  Reduced<P> traced(std::span<const Trial<P>> history, std::size_t steps);

 private:
  using Inputs = std::vector<Input<P>>;

  [[nodiscard]] Wait wait_for(const Input<P>& input, Patience patience) const;
  [[nodiscard]] Patience search_patience() const;
  bool accept(std::optional<BasicFailure<P>> failure);
  bool fails_after(const Inputs& earlier, const Input<P>& input);
  void shrink_input(Input<P> start, std::size_t steps, std::function<bool(const Input<P>&)> fails);
  bool find_history(std::span<const Trial<P>> history);
  void shorten_history(std::size_t steps);
  void shrink_members(std::size_t steps);

  const Origin<P>* origin_;
  Session<P>* session_;
  BasicFailure<P> best_;
  double least_visibility_;
};

extern template class Reduction<Point>;
extern template class Reduction<Point3>;
extern template class Reduction<Body>;

}  // namespace exacthull::auditor
