"""Exact decisions and constructions. A point is two or three real numbers of any kind."""

from __future__ import annotations

import enum
from typing import Any, Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arrays import (
    Coordinates,
    Floats,
    PointLike,
    PointsLike,
    as_points,
    as_queries,
    nearest_floats,
)
from ._convex import Location
from ._errors import Error


class Sign(enum.IntEnum):
    """The answer of a predicate."""

    negative = -1
    zero = 0
    positive = 1


class Incidence(enum.Enum):
    """What two closed sets have in common."""

    disjoint = 0
    crossing = 1
    """One point, inside both."""
    touching = 2
    """One point, on the boundary of at least one."""
    overlapping = 3
    """More than one point."""


class Solutions(enum.Enum):
    """How many points answer a construction."""

    one = 0
    none = 1
    many = 2
    degenerate = 3
    """The points that should span a line, a plane or a simplex do not."""


class Construction(NamedTuple):
    """A constructed point. It is true, and has coordinates, when there is exactly one."""

    solutions: Solutions
    exact: Coordinates | None
    """As Fractions."""
    rounded: Floats | None
    """As the nearest floats."""

    def __bool__(self) -> bool:
        return self.solutions is Solutions.one


def _rows(*points: Any) -> Coordinates:
    return as_points(points)


def _made(answer: int | Coordinates) -> Construction:
    if isinstance(answer, int):
        return Construction(Solutions(answer), None, None)
    return Construction(Solutions.one, answer, nearest_floats(answer))


def orientation(a: PointLike, b: PointLike, c: PointLike, d: PointLike | None = None) -> Sign:
    """Positive when a, b, c turn left; in space, when they run counter-clockwise seen from d."""
    return Sign(_core.orientation(_rows(a, b, c) if d is None else _rows(a, b, c, d)))


def orientations(spanning: PointsLike, points: PointsLike) -> NDArray[np.int8]:
    """The orientation of each point with two that span a line, or three that span a plane."""
    fixed = as_points(spanning)
    return _core.orientations(fixed, as_points(points, fixed.shape[1]))


def in_circle(a: PointLike, b: PointLike, c: PointLike, d: PointLike) -> Sign:
    """For a, b, c that turn left, positive when d is inside their circle."""
    return Sign(_core.in_circle(_rows(a, b, c, d)))


def in_sphere(a: PointLike, b: PointLike, c: PointLike, d: PointLike, e: PointLike) -> Sign:
    """For a, b, c, d of positive orientation, positive when e is inside their sphere."""
    return Sign(_core.in_sphere(_rows(a, b, c, d, e)))


def compare_distance(p: PointLike, a: PointLike, b: PointLike) -> Sign:
    """Positive when a is farther from p than b is."""
    return Sign(_core.compare_distance(_rows(p, a, b)))


def locate_on_segment(a: PointLike, b: PointLike, p: PointLike) -> Location:
    """Inside when p is on the segment ab between its ends; boundary when it is an end."""
    return Location(_core.locate_on_segment(_rows(a, b, p)) - 1)


def locate_in_triangle(a: PointLike, b: PointLike, c: PointLike, p: PointLike) -> Location:
    """Where p lies in the triangle abc, which may run either way. A flat one is all boundary."""
    return Location(_core.locate_in_triangle(_rows(a, b, c, p)) - 1)


def locate_in_ring(
    ring: PointsLike,
    points: PointLike | PointsLike,
    rule: Literal["nonzero", "even_odd"] = "nonzero",
) -> Location | NDArray[np.int8]:
    """Where one point, or each of many, lies in a ring that need not be convex or simple."""
    if rule not in ("nonzero", "even_odd"):
        raise Error(f"rule must be 'nonzero' or 'even_odd', not {rule!r}")
    rows, one = as_queries(points, 2)
    places = (_core.locate_in_ring(as_points(ring, 2), rows, rule == "even_odd") - 1).astype(
        np.int8
    )
    return Location(places[0]) if one else places


def ring_orientation(ring: PointsLike) -> Sign:
    """The sign of a ring's area: positive for a simple ring that runs counter-clockwise."""
    return Sign(_core.ring_orientation(as_points(ring, 2)))


def relate_segments(a: PointLike, b: PointLike, c: PointLike, d: PointLike) -> Incidence:
    """What the segments ab and cd have in common."""
    return Incidence(_core.relate_segments(_rows(a, b, c, d)))


def relate_segment_triangle(
    p: PointLike, q: PointLike, a: PointLike, b: PointLike, c: PointLike
) -> Incidence:
    """What the segment pq and the triangle abc have in common, in space."""
    return Incidence(_core.relate_segment_triangle(_rows(p, q, a, b, c)))


def intersect_lines(a: PointLike, b: PointLike, c: PointLike, d: PointLike) -> Construction:
    """Where the line ab meets the line cd."""
    return _made(_core.intersect_lines(_rows(a, b, c, d)))


def intersect_line_plane(
    p: PointLike, q: PointLike, a: PointLike, b: PointLike, c: PointLike
) -> Construction:
    """Where the line pq meets the plane abc."""
    return _made(_core.intersect_line_plane(_rows(p, q, a, b, c)))


def intersect_planes(*points: PointLike) -> Construction:
    """Where three planes meet, each given by three of the nine points."""
    return _made(_core.intersect_planes(_rows(*points)))


def circumcenter(*points: PointLike) -> Construction:
    """The centre of the circle through three points, or of the sphere through four."""
    return _made(_core.circumcenter(_rows(*points)))


def project_on_line(a: PointLike, b: PointLike, p: PointLike) -> Construction:
    """The point of the line ab that is nearest to p."""
    return _made(_core.project_on_line(_rows(a, b, p)))


def project_on_plane(a: PointLike, b: PointLike, c: PointLike, p: PointLike) -> Construction:
    """The point of the plane abc that is nearest to p."""
    return _made(_core.project_on_plane(_rows(a, b, c, p)))
