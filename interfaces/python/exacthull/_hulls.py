"""The hull in the plane and in space."""

from __future__ import annotations

import operator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from . import _core
from ._arrays import Coordinates, Floats, Indices, PointsLike, as_points, nearest_floats, split
from ._convex import Ball, Convex, Dimension
from ._errors import Error


class Box(NamedTuple):
    """An oriented box that holds every point, as the floats that it is given in."""

    center: Floats
    axes: Floats
    """Three rows, right-handed, the longest side first."""
    half_extents: Floats
    corners: Floats
    volume: float


class Mesh(NamedTuple):
    """Triangles that face outward, as `trimesh.Trimesh(*mesh)` takes them."""

    vertices: Floats
    triangles: Indices
    """Rows of three numbers among these `vertices`."""


class Hull(Convex[_core.Polygon]):
    """A hull in the plane. Its corners run round from the one of least x, then least y."""

    def _new_shape(self) -> _core.Polygon:
        return _core.Polygon(self.vertices)

    def _around(self, points: Coordinates) -> Any:
        return Hull(*_core.hull(points, "auto", False, False, 1))

    @property
    def perimeter(self) -> float:
        """The length of the way round: for a segment, twice its length."""
        return self._shape.perimeter()

    @property
    def width(self) -> float:
        """That of the narrowest strip that holds the hull."""
        return self._shape.width()

    @property
    def min_enclosing_circle(self) -> Ball:
        """The least circle, widened by what rounding its centre takes."""
        return Ball(*self._shape.ball())

    @property
    def min_area_rectangle(self) -> Floats:
        """The four corners of the least rectangle, counter-clockwise and rounded outward."""
        return self._shape.rectangle()

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        """The hull as GeoJSON, in the nearest floats, for `shapely.geometry.shape`."""
        ring = [tuple(point) for point in nearest_floats(self.vertices).tolist()]
        if self.dimension == Dimension.point:
            return {"type": "Point", "coordinates": ring[0]}
        if self.dimension == Dimension.segment:
            return {"type": "LineString", "coordinates": ring}
        return {"type": "Polygon", "coordinates": [ring + ring[:1]] if ring else []}


class Hull3(Convex[_core.Polyhedron]):
    """A hull in space. Its corners are sorted by x, then y, then z."""

    triangles: Indices
    """Each face in turn, as a fan from its first corner: indices into the input, shape (m, 3).

    They do not number `vertices`: `mesh` has triangles that do.
    """

    def __init__(
        self,
        dimension: int,
        indices: Indices,
        vertices: Coordinates,
        rings: tuple[Indices, Indices],
        triangles: Indices,
    ) -> None:
        super().__init__(dimension, indices, vertices)
        self._rings = rings
        self.triangles = triangles

    def _new_shape(self) -> _core.Polyhedron:
        return _core.Polyhedron(self.vertices)

    def _around(self, points: Coordinates) -> Any:
        return Hull3(*_core.hull_3(points, 1))

    def _summary(self) -> str:
        count = len(self._rings[1]) - 1
        return f"{super()._summary()} and {count} face{'s' * (count != 1)}"

    @property
    def mesh(self) -> Mesh:
        """The corners as floats, and triangles that number them. Both are fresh copies.

        Fractions are rounded: those of an enclosing hull outward, and others to nearest.
        """
        hull = self._stored(b".obj")[0] if self.vertices.dtype == object else self
        places = np.empty(hull.indices.max(initial=-1) + 1, np.intp)  # Mostly never touched.
        places[hull.indices] = np.arange(len(hull))
        return Mesh(nearest_floats(hull.vertices).copy(), places[hull.triangles])

    @cached_property
    def faces(self) -> list[Indices]:
        """Each whole flat side, as indices into the input, counter-clockwise from outside."""
        return split(*self._rings)

    @cached_property
    def _adjacency(self) -> tuple[Indices, tuple[Indices, Indices]]:
        return _core.edges_and_neighbors(self.vertices)

    @property
    def edges(self) -> Indices:
        """Each edge once, as indices into the input, shape (m, 2)."""
        return self.indices[self._adjacency[0]]

    @cached_property
    def neighbors(self) -> list[Indices]:
        """neighbors[f][k] is the face beyond the edge from faces[f][k] to the next corner."""
        return split(*self._adjacency[1])

    @property
    def volume(self) -> float:
        """Zero for a flat hull."""
        return self._shape.volume()

    @property
    def inertia(self) -> Floats:
        """The inertia tensor about the centroid, at density 1."""
        return self._shape.inertia()

    @property
    def min_enclosing_sphere(self) -> Ball:
        """The least sphere, widened by what rounding its centre takes."""
        return Ball(*self._shape.ball())

    @property
    def box(self) -> Box:
        """A tight oriented box, though not always the least."""
        return Box(*self._shape.box())


def check_options(
    array: Coordinates, algorithm: str, keep_collinear: bool, clockwise: bool, threads: int
) -> None:
    if not 0 <= operator.index(threads) <= 65535:
        raise Error(f"threads must be from 0 to 65535, not {threads}")
    if array.shape[1] == 3 and (algorithm != "auto" or keep_collinear or clockwise):
        raise Error("algorithm, keep_collinear and clockwise are for points in the plane")


def convex_hull(
    points: PointsLike,
    *,
    algorithm: str = "auto",
    keep_collinear: bool = False,
    clockwise: bool = False,
    threads: int = 1,
) -> Hull | Hull3:
    """The exact convex hull of points of shape (n, 2) or (n, 3). Flat input is no error.

    An array of floats or integers is read in place, and must not change during the call. Integers
    of any size, Fractions and Decimals are exact. `threads=0` is one a core. A wrong shape or type,
    a NaN or an infinity raises ValueError or TypeError.
    """
    array = as_points(points)
    check_options(array, algorithm, keep_collinear, clockwise, threads)
    if array.shape[1] == 3:
        return Hull3(*_core.hull_3(array, threads))
    return Hull(*_core.hull(array, algorithm, keep_collinear, clockwise, threads))
