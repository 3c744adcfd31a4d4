"""The oracle: judges other programs' hulls and collision queries."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any, Literal, NamedTuple, SupportsFloat

from . import _core
from ._arrays import Floats, PointsLike, as_fraction, as_points
from ._claims import as_claim, as_separation
from ._corpus import Body
from ._corpus import Case as Case  # Pickles of 0.2.0 look for it here.
from ._errors import Error

_MOST_SHOWN = 24


class _Terms(NamedTuple):
    tolerance: Fraction
    relative_tolerance: Fraction
    unordered: bool = False
    strict: bool = False
    keep_collinear: bool = False
    clockwise: bool = False
    outward: bool = False
    unoriented: bool = False


def _terms(tolerance: object, relative_tolerance: object, *flags: bool) -> _Terms:
    absolute = as_fraction(tolerance, "tolerance")
    terms = _Terms(absolute, as_fraction(relative_tolerance, "relative_tolerance"), *flags)
    if terms.outward and terms.unoriented:
        raise Error("faces cannot be both outward and unoriented")
    return terms


class Fault(NamedTuple):
    """One thing wrong with a claim."""

    kind: str
    message: str
    distance: float
    """The least tolerance that excuses it; infinite if none does."""
    gross: bool
    """False when rounding can explain it."""
    point: int | None
    """An index into the points."""
    vertex: int | None
    """A position in the claim."""


@dataclass(frozen=True, repr=False)
class Verdict:
    """True when the claim holds, so `assert verify(points, claim)` shows the faults."""

    faults: list[Fault]
    tolerated: list[Fault]
    _text: str

    def __bool__(self) -> bool:
        return not self.faults

    def __repr__(self) -> str:
        return self._text.rstrip()


def verify(
    points: PointsLike,
    claim: Any,
    *,
    tolerance: SupportsFloat = 0,
    relative_tolerance: SupportsFloat = 0,
    unordered: bool = False,
    strict: bool = False,
    keep_collinear: bool = False,
    clockwise: bool = False,
    outward: bool = False,
    unoriented: bool = False,
) -> Verdict:
    """Whether `claim` is the hull of the points, exactly. The options are those of the command.

    A claim is a hull of ours or of SciPy's, whose equations, volume and area are judged too. In
    the plane it may also be a ring of indices or of points, or anything with `__geo_interface__`.
    In space it may be faces of indices; or a mesh, as a pair or with the attributes `vertices` and
    `faces`; or, with `unordered`, the indices of the corners.
    """
    array = as_points(points)
    flags = unordered, strict, keep_collinear, clockwise, outward, unoriented
    terms = _terms(tolerance, relative_tolerance, *flags)
    faults, tolerated, text = _core.verify(array, as_claim(claim, array), terms)
    return Verdict([Fault(*each) for each in faults], [Fault(*each) for each in tolerated], text)


class _Finding(NamedTuple):
    kind: str
    message: str
    gross: bool
    points: Floats
    earlier: list[Floats]
    """The inputs that must come first, if `points` alone does not fail."""
    cases: int
    """How many cases failed in this way."""


class Finding(_Finding):
    """One kind of failure, on the smallest input found."""

    answer: str = ""
    """A wrong answer, with commas between its vertices or faces. It is no item of the tuple."""


class PairFinding(NamedTuple):
    """As Finding, of audit_pairs."""

    kind: str
    message: str
    gross: bool
    pair: tuple[Body, Body]
    earlier: list[tuple[Body, Body]]
    cases: int
    answer: str


class AuditError(AssertionError):
    """An audited function has failed."""

    findings: Sequence[Any] = ()
    """Each a Finding or a PairFinding, worst first."""


def audit(
    function: Callable[[Floats], Any],
    axes: Literal[2, 3] = 2,
    *,
    numbers: Literal["double", "float", "int32"] = "double",
    may_refuse_flat: bool = False,
    max_points: int | None = None,
    skip: Sequence[str] = (),
    seed: int = 0,
    rounds: int = 1,
    tolerance: SupportsFloat = 0,
    relative_tolerance: SupportsFloat = 0,
    unordered: bool = False,
    strict: bool = False,
    keep_collinear: bool = False,
    clockwise: bool = False,
    outward: bool = False,
    unoriented: bool = False,
) -> int:
    """Runs `function` on hard inputs, in this process, and returns how often it did.

    The function gets floats of shape (n, axes), and returns any claim that `verify` takes. If it
    raises or is wrong, AuditError shows each kind of failure on a shrunk input. At Ctrl-C, the
    KeyboardInterrupt has the report so far, and its `findings`. The options are the command's.
    """
    __tracebackhide__ = True
    if axes not in (2, 3):
        raise Error(f"axes must be 2 or 3, not {axes!r}")
    flags = unordered, strict, keep_collinear, clockwise, outward, unoriented
    terms = _terms(tolerance, relative_tolerance, *flags)
    options = _Options(terms, numbers, may_refuse_flat, seed, rounds, max_points, _names(skip))
    return _run(function, "plane" if axes == 2 else "space", options)


def audit_pairs(
    function: Callable[[Body, Body], Any],
    relative_tolerance: SupportsFloat = 0,
    *,
    tolerance: SupportsFloat = 0,
    numbers: Literal["double", "float"] = "double",
    may_refuse_flat: bool = False,
    max_points: int | None = None,
    skip: Sequence[str] = (),
    seed: int = 0,
    rounds: int = 1,
) -> int:
    """The same as `audit`, for collision code.

    `function(first, second)` returns a bool for whether the bodies meet, if only at their
    boundaries, or a float for their signed distance.
    """
    __tracebackhide__ = True
    terms = _terms(tolerance, relative_tolerance)
    options = _Options(terms, numbers, may_refuse_flat, seed, rounds, max_points, _names(skip))
    return _run(function, "pairs", options)


class _Options(NamedTuple):
    terms: _Terms
    numbers: str
    may_refuse_flat: bool
    seed: int
    rounds: int
    max_points: int | None
    skip: list[str]


def _names(skip: Sequence[str]) -> list[str]:
    return [skip] if isinstance(skip, str) else list(skip)


def _run(function: Callable[..., Any], subject: str, options: _Options) -> int:
    __tracebackhide__ = True
    if not callable(function):
        raise TypeError(f"an audit needs a function, not a {type(function).__name__}")
    pairs = subject == "pairs"
    first_raised: Exception | None = None

    def answer(given: Any) -> object:
        nonlocal first_raised
        try:
            result = function(*_pair(given)) if pairs else function(given.copy())
        except Exception as raised:
            first_raised = first_raised or raised
            raise
        try:
            return as_separation(result) if pairs else as_claim(result, given)
        except (TypeError, ValueError, LookupError, AttributeError, OverflowError) as why:
            return f"its answer cannot be read: {why}"

    found, runs, text, stop = _core.audit(answer, subject, *options)
    if not found and stop is None:
        return runs
    findings = [_pair_finding(*each) if pairs else _finding(*each) for each in found]
    text = "\n".join([text.rstrip(), "", *map(_replay, findings)]).rstrip()
    if stop is None:
        error = AuditError(text)
        error.findings = findings
        raise error from (
            first_raised if {"error", "refusal"} & {each[0] for each in found} else None
        )
    if isinstance(stop, KeyboardInterrupt):
        stop.args = (text,)
        vars(stop)["findings"] = findings
    raise stop


def _pair(fields: Any) -> tuple[Body, Body]:
    return Body(*fields[0]), Body(*fields[1])


def _finding(*fields: Any) -> Finding:
    finding = Finding(*fields[:-1])
    finding.answer = fields[-1]
    return finding


def _pair_finding(*fields: Any) -> PairFinding:
    raw = PairFinding(*fields)
    return raw._replace(pair=_pair(raw.pair), earlier=[_pair(each) for each in raw.earlier])


def _replay(finding: Finding | PairFinding) -> str:
    if isinstance(finding, Finding):
        count, text = len(finding.points), f"points = {finding.points.tolist()}"
    else:
        count = sum(len(body.points) for body in finding.pair)
        text = f"pair = {[[part.tolist() for part in body[:3]] for body in finding.pair]}"
    if count > _MOST_SHOWN:
        text = f"{count} points, in this error's findings"
    return f"{finding.kind}: {text}"
