"""Pickles that a release made open with the values that they had there.

To store those of a release, run this file with that release installed.
"""

import enum
import json
import pickle
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

import exacthull
import exacthull.scipy

STORED = Path(__file__).with_name("released")
RELEASES = ["0.2.0"]
PROTOCOLS = [2, 5]


def raised(function):
    with pytest.raises(Exception) as caught:
        function()
    return caught.value


def examples():
    """At least one of each public class."""
    plane = [(0, 0), (2.5, 0.1), (1, 1), (3, 2), (-0.5, 1.75)]
    space = [(x, y, z) for x in (0, 1.5) for y in (0, 0.1) for z in (0, 2)] + [(0.5, 0.05, 3)]
    hull, solid = exacthull.convex_hull(plane), exacthull.convex_hull(space)
    grown = exacthull.scipy.ConvexHull(space[:6], incremental=True)
    grown.add_points(space[6:])
    verdict = exacthull.verify(plane, [0, 1, 3, 2])
    error = raised(lambda: exacthull.audit(lambda p: list(range(len(p)))[:1], max_points=5))
    return {
        "hull": hull,
        "empty hull": exacthull.convex_hull(np.empty((0, 2))),
        "clockwise hull": exacthull.convex_hull(plane, clockwise=True),
        "hull of float32": exacthull.convex_hull(np.array(plane, np.float32)),
        "hull of int64": exacthull.convex_hull(np.array([(0, 0), (2**62 + 1, 1), (3, 7)])),
        "hull of fractions": exacthull.convex_hull([(0, 0), (Fraction(1, 3), 0), (0, 10**30 + 1)]),
        "solid": solid,
        "flat solid": exacthull.convex_hull(space[:4]),
        "hulls by label": exacthull.convex_hulls(plane, ["b", "a", "b", "b", "a"]),
        "solids by offsets": exacthull.convex_hulls(space, offsets=[0, 5, 5, 9]),
        "ball": solid.min_enclosing_sphere,
        "box": solid.box,
        "half-spaces": hull.half_spaces,
        "construction": exacthull.intersect_lines(*plane[:4]),
        "no construction": exacthull.intersect_lines((0, 0), (1, 0), (0, 1), (1, 1)),
        "dimensions": list(exacthull.Dimension),
        "incidences": list(exacthull.Incidence),
        "locations": list(exacthull.Location),
        "signs": list(exacthull.Sign),
        "solutions": list(exacthull.Solutions),
        "verdict": verdict,
        "fault": verdict.faults[0],
        "audit error": error,
        "finding": error.findings[0],
        "case": exacthull.cases()[0],
        "case in space": exacthull.cases(3)[0],
        "scipy hull": exacthull.scipy.ConvexHull(plane),
        "grown scipy hull": grown,
        "qhull error": exacthull.scipy.QhullError("flat"),
        "unsupported error": raised(lambda: exacthull.scipy.ConvexHull(plane, qhull_options="QJ")),
    }


def attributes_of(value):
    # A box is the result of a search, which a later release may improve.
    for name in sorted(set(dir(value)) - {"box"}):
        if name.startswith("_"):
            continue
        try:
            attribute = getattr(value, name)
        except ValueError:
            attribute = ValueError.__name__
        if not callable(attribute):
            yield name, attribute
    yield "bool()", bool(value)
    if isinstance(value, exacthull.Hulls):
        yield "list()", [hull.indices for hull in value]
    if isinstance(value, exacthull.Hull | exacthull.Hull3) and len(value):
        yield "support()", value.support(value.vertices)
    if isinstance(value, exacthull.Verdict):
        yield "repr()", repr(value)


def described(value):
    """All that the public interface shows of a value, as JSON that loses no digit."""
    if isinstance(value, enum.Enum):
        return f"{type(value).__name__}.{value.name} = {value.value}"
    if isinstance(value, np.ndarray):
        return f"{value.dtype} {value.shape} {value.tolist()}"
    if type(value).__module__.startswith("exacthull"):
        attributes = {name: described(each) for name, each in attributes_of(value)}
        return {"class": type(value).__name__, **attributes}
    if isinstance(value, list | tuple):
        return [described(each) for each in value]
    return repr(value)


def assert_keeps(now, then, where):
    """A later release may add attributes."""
    if isinstance(then, dict):
        for name, each in then.items():
            assert_keeps(now[name], each, f"{where}: {name}")
    elif isinstance(then, list):
        assert isinstance(now, list) and len(now) == len(then), where
        for index, pair in enumerate(zip(now, then)):
            assert_keeps(*pair, f"{where}: {index}")
    else:
        assert now == then, where


@pytest.mark.parametrize("state", ["fresh", "used"])
@pytest.mark.parametrize("protocol", PROTOCOLS)
@pytest.mark.parametrize("release", RELEASES)
def test_pickles_open_with_the_same_values(release, protocol, state):
    opened = pickle.loads((STORED / release / f"protocol-{protocol}.pickle").read_bytes())[state]
    values = json.loads((STORED / release / "values.json").read_text())
    assert opened.keys() == values.keys()
    for name, value in opened.items():
        assert_keeps(described(value), values[name], name)


def store():
    # An object that has been used also pickles what it has cached.
    fresh, used = examples(), examples()
    values = {name: described(value) for name, value in used.items()}

    public = [getattr(m, name) for m in (exacthull, exacthull.scipy) for name in m.__all__]
    covered = {type(each[0] if isinstance(each, list) else each) for each in fresh.values()}
    assert {each for each in public if isinstance(each, type)} <= covered

    folder = STORED / exacthull.__version__
    folder.mkdir(parents=True)
    (folder / "values.json").write_text(json.dumps(values, indent=1) + "\n")
    for protocol in PROTOCOLS:
        text = pickle.dumps({"fresh": fresh, "used": used}, protocol)
        (folder / f"protocol-{protocol}.pickle").write_bytes(text)


if __name__ == "__main__":
    store()
