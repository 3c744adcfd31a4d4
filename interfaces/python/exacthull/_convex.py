"""What hulls in the plane and in space have in common."""

from __future__ import annotations

import enum
import math
import operator
import os
import sys
import warnings
from functools import cached_property
from typing import TYPE_CHECKING, Any, Generic, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arrays import (
    Coordinates,
    Floats,
    Indices,
    PointLike,
    PointsLike,
    as_fraction,
    as_queries,
    nearest_floats,
)
from ._errors import Error

if TYPE_CHECKING:
    from typing_extensions import Self

Shape = TypeVar("Shape", _core.Polygon, _core.Polyhedron)


class Dimension(str, enum.Enum):
    """What a hull is. Each member equals its name, so `hull.dimension == "polygon"` works."""

    empty = "empty"
    point = "point"
    segment = "segment"
    polygon = "polygon"
    polyhedron = "polyhedron"

    def __str__(self) -> str:
        return self.name


DIMENSIONS = tuple(Dimension)


class Location(enum.IntEnum):
    """Where a point lies. The values are the signs of its signed distance."""

    inside = -1
    boundary = 0
    outside = 1


class Ball(NamedTuple):
    """A circle or a sphere that holds every point, as the floats that it is given in."""

    center: Floats
    radius: float


class HalfSpaces(NamedTuple):
    """A x <= b, which every point satisfies in exact arithmetic. The rows of A have length 1."""

    A: Floats
    b: Floats


class Convex(Generic[Shape]):
    """A hull. It keeps a copy of its corners, and nothing else of the input.

    Measures are the floats nearest to the exact values. Those that an empty hull lacks raise
    ValueError. Queries take one point, or an array of them and give an array of answers.
    """

    dimension: Dimension
    indices: Indices
    """The corners, as indices into the input. Of equal points, the first stands for all."""
    vertices: Coordinates
    """The corners themselves, unrounded: floats, integers or Fractions."""
    # Of an enclosing hull: the corners of what it holds, and the terms.
    _origin: tuple[Coordinates, _core._Terms] | None = None

    def __init__(self, dimension: int, indices: Indices, vertices: Coordinates) -> None:
        self.dimension = DIMENSIONS[dimension]
        self.indices = indices
        self.vertices = vertices
        # Measures are made from them later.
        vertices.flags.writeable = False

    def _new_shape(self) -> Shape:
        raise NotImplementedError

    def _around(self, points: Coordinates) -> Self:
        raise NotImplementedError

    @cached_property
    def _shape(self) -> Shape:
        return self._new_shape()

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_shape"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self.vertices.flags.writeable = False

    def __len__(self) -> int:
        return len(self.indices)

    def __eq__(self, other: object) -> bool:
        """Whether they have the same corners, with the same indices, in the same order."""
        if not isinstance(other, Convex):
            return NotImplemented
        same = np.array_equal(self.indices, other.indices)
        return same and self.vertices.tolist() == other.vertices.tolist()

    def __repr__(self) -> str:
        indices = np.array2string(self.indices, 200, separator=", ", threshold=12, edgeitems=4)
        return f"<{type(self).__name__}: {self._summary()}, indices {indices}>"

    def _summary(self) -> str:
        return f"{self.dimension} of {len(self)} corner{'s' * (len(self) != 1)}"

    def _repr_svg_(self) -> str | None:
        vertices = nearest_floats(self.vertices)
        return _core.picture(vertices, self._summary()) if np.isfinite(vertices).all() else None

    @property
    def area(self) -> float:
        """In space, that of the faces; a flat hull has one."""
        return self._shape.area()

    @property
    def centroid(self) -> Floats:
        """The centre of the volume, or of the area or the segment if that is all there is."""
        return self._shape.centroid()

    @property
    def diameter(self) -> float:
        """The greatest distance between two points."""
        return self._shape.diameter()

    @property
    def half_spaces(self) -> HalfSpaces:
        """A row for each edge in the plane, or each face in space; a flat or thin hull has more."""
        rows = self._shape.half_spaces()
        return HalfSpaces(rows[:, :-1], rows[:, -1])

    def locate(self, points: PointLike | PointsLike) -> Location | NDArray[np.int8]:
        """The exact Location of each point. A flat hull is all boundary."""
        rows, one = as_queries(points, self.vertices.shape[1])
        places = self._shape.locate(rows)
        return Location(places[0]) if one else places

    def contains(self, points: PointLike | PointsLike) -> bool | NDArray[np.bool_]:
        """Whether each point is inside or on the boundary, exactly."""
        return self.locate(points) <= Location.boundary

    def signed_distance(self, points: PointLike | PointsLike) -> float | Floats:
        """Each point's distance to the boundary, negative inside. The sign is exact."""
        rows, one = as_queries(points, self.vertices.shape[1])
        distances = self._shape.signed_distance(rows)
        return float(distances[0]) if one else distances

    def support(self, directions: PointLike | PointsLike) -> int | Indices:
        """The corner farthest in each direction, as an index into the input."""
        rows, one = as_queries(directions, self.vertices.shape[1])
        found = self._support_indices[self._shape.support(rows)]
        return int(found[0]) if one else found

    @cached_property
    def _support_indices(self) -> Indices:
        return self.indices[self._shape.indices()]

    def intersects(self, other: Self) -> bool:
        """Whether the two have a point in common, if only on their boundaries."""
        return self._shape.intersects(self._alike(other))

    def minkowski_sum(self, other: Self) -> Self:
        """The exact sum, whose `vertices` are Fractions unless all are floats."""
        return self._around(self._shape.minkowski_sum(self._alike(other)))

    def intersection(self, other: Self) -> Self:
        """The points that they have in common, exactly, with `vertices` as for a sum."""
        return self._around(self._shape.intersection(self._alike(other)))

    def clipped(self, normal: PointLike, offset: float) -> Self:
        """The part with normal . x <= offset, exactly. Those numbers must be floats' values."""
        floats = _half_space(normal, offset, self.vertices.shape[1])
        return self._around(self._shape.clipped(floats[:-1], floats[-1]))

    def hausdorff_distance(self, other: Self) -> float:
        """The greatest distance from a point of either hull to the other."""
        return self._shape.hausdorff_distance(self._alike(other))

    def enclosing(
        self,
        max_vertices: int | None = None,
        margin: float = 0.0,
        *,
        floats: bool = False,
        max_faces: int | None = None,
        max_gap: float | None = None,
    ) -> Self:
        """A small hull that holds this one, and every point within `margin` of it.

        That is checked exactly. With `floats` every coordinate is a float32. With `max_faces` the
        `vertices` may be Fractions. With `max_gap` it has few vertices, and no point farther than
        that from this hull. Raises ValueError when the search cannot meet the terms.
        """
        terms = (
            _limit(max_vertices, "max_vertices"),
            _length(margin, "margin", math.inf),
            bool(floats),
            _limit(max_faces, "max_faces"),
            None if max_gap is None else _length(max_gap, "max_gap", -math.inf),
        )
        hull = self._around(self._shape.enclosing(terms))
        hull._origin = self.vertices, terms
        return hull

    def write(self, path: str | os.PathLike[str]) -> None:
        """Writes what `exacthull hull -o path` writes: the extension chooses the format.

        An enclosing hull is made anew on its terms, in numbers that the format can hold: for STL,
        in float32.
        """
        name = os.fsencode(path)
        hull, rows = self._stored(name)
        try:
            doubts = _core.write(
                b"./-" if name == b"-" else name,
                hull.vertices,
                [] if self._origin else self.indices.tolist(),
                DIMENSIONS.index(hull.dimension),
                rows,
                hull._summary(),
            )
        except ValueError as error:
            advice = "write enclosing(floats=True) instead; .xy, .csv and .json"
            raise Error(str(error).replace("--to xy, csv and json", advice)) from None
        for doubt in doubts:
            warnings.warn(doubt.replace("--floats", "enclosing(floats=True)"), stacklevel=2)

    def _stored(self, name: bytes) -> tuple[Self, list[list[float]]]:
        if self._origin is None:
            return self, []
        inner, terms = self._origin
        corners, rows = self._around(inner)._shape.enclosed_for(terms, name)
        return self._around(corners), rows

    def _alike(self, other: Self) -> Shape:
        if not isinstance(other, type(self)):
            raise TypeError(f"expected a {type(self).__name__}, not a {type(other).__name__}")
        return other._shape


def hausdorff_distance(first: Convex[Shape], second: Convex[Shape]) -> float:
    """The greatest distance from a point of either hull to the other."""
    if not isinstance(first, Convex):
        raise TypeError(f"expected a hull, not a {type(first).__name__}")
    return first.hausdorff_distance(second)


def _half_space(normal: PointLike, offset: float, axes: int) -> list[float]:
    rows, one = as_queries(normal, axes)
    row = [as_fraction(number, "a number of the half-space") for number in (*rows.flat, offset)]
    floats: list[float] = nearest_floats(np.array(row, object)).tolist()
    if not one or floats != row:
        raise Error("clipped takes one normal and one offset, whose numbers are floats")
    return floats


def _limit(count: int | None, name: str) -> int | None:
    if count is not None and not 0 <= operator.index(count) <= sys.maxsize:
        raise Error(f"{name} must be from 0 to {sys.maxsize}, not {count}")
    return count


def _length(number: float, name: str, towards: float) -> float:
    """The number itself, or the next float on the safe side."""
    exact = as_fraction(number, name)
    if abs(exact) > sys.float_info.max:
        raise Error(f"{name} is beyond the range of floats")
    nearest = float(exact)
    safe = nearest >= exact if towards > 0 else nearest <= exact
    return nearest if safe else math.nextafter(nearest, towards)
