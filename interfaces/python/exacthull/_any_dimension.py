"""From points to half-spaces and back, in 1 to 12 dimensions."""

from __future__ import annotations

import operator
import sys
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arrays import Coordinates, Floats, Indices, PointLike, PointsLike, as_column, as_rows, split
from ._convex import HalfSpaces
from ._errors import Error
from ._hulls import Hull, Hull3, convex_hull

FACET_LIMIT = 1_000_000


class _Compiled:
    """It has a compiled `_shape`, which a pickle leaves out and is then made anew."""

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_shape"}


class HullD(_Compiled):
    """A hull in any dimension. It keeps a copy of its corners, and nothing else of the input."""

    dimension: int
    """That of the set itself, and -1 if it is empty."""
    indices: Indices
    """The extreme points, least first. Of equal points, the first stands for all."""

    def __init__(self, points: Coordinates, limit: int) -> None:
        self._shape = _core.HullD(points, limit)
        self._limit = limit
        self.dimension = self._shape.dimension()
        self.indices = self._shape.indices()
        self._corners = points[self.indices]

    @cached_property
    def _shape(self) -> _core.HullD:
        return _core.HullD(self._corners, self._limit)

    def __len__(self) -> int:
        return len(self.indices)

    def __repr__(self) -> str:
        return f"<HullD: {self._summary()}>"

    def _summary(self) -> str:
        return f"dimension {self.dimension} of {self._corners.shape[1]}, {len(self)} corners"

    @property
    def vertices(self) -> Coordinates:
        """The corners themselves, unrounded: floats, integers or Fractions."""
        view = self._corners.view()
        view.flags.writeable = False
        return view

    @cached_property
    def facets(self) -> list[Indices]:
        """The whole facets within the set's own flat, sorted, as indices into the input."""
        corners, offsets = self._shape.facets()
        return split(self.indices[corners], offsets)

    @cached_property
    def _triangulation(self) -> tuple[Indices, Indices]:
        corners, counts = self._shape.simplices()
        return corners.reshape(counts.sum(), max(self.dimension, 0)), counts

    @cached_property
    def simplices(self) -> Indices:
        """Each facet in turn, cut into simplices that meet face to face: shape (m, dimension)."""
        return self.indices[self._triangulation[0]]

    @cached_property
    def half_spaces(self) -> HalfSpaces:
        """A row for each facet, and then two for each dimension that the set lacks."""
        rows = self._shape.half_spaces().reshape(-1, self._corners.shape[1] + 1)
        return HalfSpaces(rows[:, :-1], rows[:, -1])

    @cached_property
    def _volumes(self) -> tuple[float, Fraction]:
        return self._shape.volume()

    @property
    def volume(self) -> float:
        """The float nearest to the exact volume, which is zero if the set is flat."""
        return self._volumes[0]

    @property
    def exact_volume(self) -> Fraction:
        """In the space of the points."""
        return self._volumes[1]


class RegionD(_Compiled):
    """The hull of `vertices`, plus multiples of `rays` that are not negative, plus any of `lines`.

    With lines, the vertices and rays are those of the section through 0 at right angles to them.
    """

    dimension: int
    """That of the set itself, and -1 if it is empty."""
    vertices: Floats
    """The nearest floats, in the order of the exact values."""
    rays: Floats
    """Sorted. The largest magnitude in each is 1."""
    lines: Floats
    """A basis, scaled as the rays are."""
    needed: Indices
    """Rows that give the same set, of which none can be dropped."""

    def __init__(self, a: Coordinates, b: Coordinates, limit: int) -> None:
        self._shape = _core.RegionD(a, b, limit)
        self.dimension, vertices, rays, lines, self.needed = self._shape.parts()
        self.vertices, self.rays, self.lines = (
            numbers.reshape(-1, a.shape[1]) for numbers in (vertices, rays, lines)
        )
        self._system = a[self.needed], b[self.needed]

    @cached_property
    def _shape(self) -> _core.RegionD:
        return _core.RegionD(*self._system, sys.maxsize)

    def __repr__(self) -> str:
        counts = f"{len(self.vertices)} vertices, {len(self.rays)} rays, {len(self.lines)} lines"
        return f"<RegionD: dimension {self.dimension} of {self.vertices.shape[1]}, {counts}>"

    @property
    def bounded(self) -> bool:
        """Whether it has no rays and no lines."""
        return not len(self.rays) and not len(self.lines)

    @cached_property
    def exact_vertices(self) -> NDArray[np.object_]:
        """The vertices as Fractions."""
        return np.array(self._shape.exact_vertices(), object).reshape(self.vertices.shape)

    def to_hull(self) -> Hull | Hull3:
        """The same set exactly, if it is bounded and in the plane or in space."""
        if not self.bounded:
            raise Error("an unbounded region is no hull")
        return convex_hull(self.exact_vertices)


def convex_hull_d(points: PointsLike, *, facet_limit: int = FACET_LIMIT) -> HullD:
    """The exact convex hull of points of shape (n, d), for d from 1 to 12. Flat input is no error.

    Numbers are read as by `convex_hull`. With more facets than `facet_limit`, at the end or on the
    way, it raises FacetLimitError.
    """
    return HullD(as_rows(points, "points"), _checked(facet_limit))


def half_space_intersection(
    A: PointsLike,  # noqa: N803
    b: PointLike,
    *,
    facet_limit: int = FACET_LIMIT,
) -> RegionD:
    """The points x with A x <= b, exactly. They may be none, or a flat or an unbounded set.

    A has the shape (n, d), for d from 1 to 12, and b has n numbers. With more vertices and rays
    than `facet_limit`, at the end or on the way, it raises FacetLimitError.
    """
    return RegionD(as_rows(A, "A"), as_column(b, "b"), _checked(facet_limit))


def _checked(limit: int) -> int:
    if not 0 <= operator.index(limit) <= sys.maxsize:
        raise Error(f"facet_limit must be from 0 to {sys.maxsize}, not {limit}")
    return limit
