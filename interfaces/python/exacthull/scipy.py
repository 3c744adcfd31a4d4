"""Exact stand-ins for `ConvexHull` and `HalfspaceIntersection` of `scipy.spatial`."""

from __future__ import annotations

import math
import re
import warnings
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._any_dimension import HullD, convex_hull_d, half_space_intersection
from ._arrays import (
    Coordinates,
    Floats,
    Indices,
    PointLike,
    PointsLike,
    as_points,
    as_queries,
    as_rows,
    nearest_floats,
    split,
)
from ._convex import Dimension
from ._hulls import Hull, Hull3, convex_hull
from ._kernel import Sign, orientation

__all__ = ["ConvexHull", "HalfspaceIntersection", "QhullError"]


# Options that an exact hull makes moot: those of precision, merging and joggling; scalings and
# turns, under which it is the same; the order of the work; and what Qhull would print or check.
_MOOT = re.compile(
    r"Q[tcxisvfmraw]|Q\d+|Qb[bB]|Q[JR]-?[\d.]*(e-?\d+)?|C-?0(\.0*)?|E[\d.]+(e-?\d+)?"
    r"|Pp|T[cv]|F[ASaNnvx]|[inops]"
)


class QhullError(RuntimeError):
    """As in SciPy, but only for a QG beyond the points, and an interior point that is outside."""


class UnsupportedError(NotImplementedError, ValueError):
    """SciPy offers this, and exacthull does not."""


class ConvexHull:
    """The hull of points of shape (npoints, ndim), in up to 12 dimensions, with SciPy's attributes.

    Flat input gets an answer. A segment in the plane and a polygon in space have both their sides
    as simplices, so `area` counts them twice. Any other flat hull has no simplices.

    The hull is that of the exact input, although `points` holds the nearest floats.
    """

    _viewer: tuple[Coordinates, bool] | None = None  # QG's point, and whether good ones face it.
    # Since add_points: corners of batches that wait, with their numbers; and `points`, with room.
    _waiting: list[tuple[Coordinates, Indices]] | None = None
    _room: Floats | None = None

    def __init__(
        self, points: PointsLike, incremental: bool = False, qhull_options: str | None = None
    ) -> None:
        viewer = _viewer_in(qhull_options or "")
        array = _checked(points)
        if not len(array):
            raise ValueError("No points given")
        self._open = incremental
        self._numbers: Indices | None = None  # Of the points that self._hull is of, if not all.
        self._hull = _hull_of(array)
        if viewer is not None:
            index = abs(int(viewer))
            if index >= len(array) or len(array) == 1:
                raise QhullError(f"QG{viewer} needs that point and others; there are {len(array)}")
            self._viewer = array[index : index + 1].copy(), not viewer.startswith("-")
            self._numbers = np.delete(np.arange(len(array)), index)
            self._hull = _hull_of(array[self._numbers])
        self.points: Floats = np.array(nearest_floats(array), order="C", copy=True)

    def add_points(self, points: PointsLike, restart: bool = False) -> None:
        """Adds points to a hull made with `incremental=True`. `restart` changes nothing."""
        if not self._open:
            raise RuntimeError("incremental mode not enabled or already closed")
        new = as_points(points, self.ndim)
        batch = _hull_of(new)  # An error names the index among the new points.
        first, end = self.npoints, self.npoints + len(new)
        room: Floats = self.points if self._room is None else self._room
        if self.points.base is not room or end > len(room):
            room = np.empty((2 * end, self.ndim))
            room[:first] = self.points
        room[first:end] = nearest_floats(new)
        waiting = self._waiting or [
            (self._hull.vertices, self._in_input(self._hull.indices).astype(np.intp))
        ]
        waiting.append((batch.vertices, first + batch.indices))
        for name in "_hull vertices simplices neighbors equations good area volume".split():
            vars(self).pop(name, None)
        self.points, self._room, self._waiting = room[:end], room, waiting

    @cached_property
    def _hull(self) -> Hull | Hull3 | HullD:
        corners, numbers = zip(*self._waiting or ())
        same = len({array.dtype for array in corners}) == 1
        hull = _hull_of(
            np.concatenate(corners) if same else [row for rows in corners for row in rows.tolist()]
        )
        self._numbers, self._waiting = np.concatenate(numbers), None
        return hull

    def __getstate__(self) -> dict[str, Any]:
        return {"_hull": self._hull, **vars(self), "_room": None}

    def close(self) -> None:
        """Ends incremental processing."""
        self._open = False

    def _in_input(self, indices: Indices) -> NDArray[np.intc]:
        return (indices if self._numbers is None else self._numbers[indices]).astype(np.intc)

    def __repr__(self) -> str:
        return f"<ConvexHull of {self.npoints} points: {self._hull._summary()}>"

    @property
    def ndim(self) -> int:
        """The number of coordinates."""
        return int(self.points.shape[1])

    @property
    def npoints(self) -> int:
        """The number of input points."""
        return len(self.points)

    @property
    def nsimplex(self) -> int:
        """The number of simplices."""
        return len(self.simplices)

    @property
    def min_bound(self) -> Floats:
        """The least coordinate on each axis."""
        return np.asarray(self.points.min(axis=0))

    @property
    def max_bound(self) -> Floats:
        """The greatest coordinate on each axis."""
        return np.asarray(self.points.max(axis=0))

    @property
    def coplanar(self) -> NDArray[np.intc]:
        """Empty: no point is left out for lack of precision."""
        return np.empty((0, 3), np.intc)

    @cached_property
    def vertices(self) -> NDArray[np.intc]:
        """Indices of the corners: counter-clockwise in the plane, in input order in space."""
        corners = self._in_input(self._hull.indices)
        return corners if self.ndim == 2 else np.sort(corners)

    @cached_property
    def simplices(self) -> NDArray[np.intc]:
        """As indices. In the plane and in space, they are counter-clockwise from outside."""
        hull = self._hull
        if isinstance(hull, HullD):
            is_flat = hull.dimension < self.ndim
            return self._in_input(np.empty((0, self.ndim), np.intp) if is_flat else hull.simplices)
        if isinstance(hull, Hull):
            edges = np.column_stack([hull.indices, np.roll(hull.indices, -1)])
            return self._in_input(edges if len(hull) > 1 else edges[:0])
        if hull.dimension != Dimension.polygon:
            return self._in_input(hull.triangles)
        # The back is a fan from another corner, so that the two sides share no diagonal.
        ring = hull.faces[0]
        back = [np.full(len(ring) - 2, ring[1]), np.roll(ring, -1)[2:], ring[2:]]
        return self._in_input(np.concatenate([hull.triangles, np.column_stack(back)]))

    @cached_property
    def neighbors(self) -> NDArray[np.intc]:
        """For each simplex, the one opposite each of its vertices."""
        count = self.nsimplex
        if self.ndim == 2:
            return ((np.arange(count)[:, np.newaxis] + [1, -1]) % max(count, 1)).astype(np.intc)
        if self.ndim != 3:
            return _neighbors_of(self.simplices)
        starts = self.simplices[:, [1, 2, 0]].astype(np.int64).ravel()
        ends = self.simplices[:, [2, 0, 1]].astype(np.int64).ravel()
        twins = np.empty(3 * count, np.intc)
        twins[np.argsort(starts * self.npoints + ends)] = np.argsort(ends * self.npoints + starts)
        return (twins // 3).reshape(count, 3)

    @cached_property
    def equations(self) -> Floats:
        """[normal, offset] of each simplex. No input point is outside, in exact arithmetic.

        For a flat or very thin hull, further rows follow and close it in.
        """
        hull = self._hull
        normals, offsets = hull.half_spaces
        rows = np.column_stack([normals, -offsets])
        if isinstance(hull, HullD):
            return np.repeat(rows, hull._triangulation[1], axis=0) if self.nsimplex else rows
        if isinstance(hull, Hull):
            # A segment has a row for each of its sides, and between them for its ends.
            return rows[[0, 2, 1, 3]] if hull.dimension == Dimension.segment else rows
        repeats = np.ones(len(rows), np.intp)
        if hull.dimension == Dimension.polyhedron:
            triangles = np.diff(hull._rings[1]) - 2
            repeats[: len(triangles)] = triangles
        elif hull.dimension == Dimension.polygon:
            repeats[:2] = self.nsimplex // 2
        return np.repeat(rows, repeats, axis=0)

    @cached_property
    def good(self) -> NDArray[np.bool_] | None:
        """With QGn, whether each simplex is visible from point n, and with QG-n whether it is not.

        That point is left out of the hull. None without the option.
        """
        if self._viewer is None:
            return None
        viewer, wanted = self._viewer
        if isinstance(self._hull, HullD):
            if not self.nsimplex:
                return np.empty(0, np.bool_)
            faces = self._hull._shape.faces_point(as_rows(viewer, "points"))
            return np.asarray(np.repeat(faces, self._hull._triangulation[1]) == wanted)
        corner = dict(
            zip(self._in_input(self._hull.indices).tolist(), self._hull.vertices.tolist())
        )
        outside = Sign.negative if self.ndim == 2 else Sign.positive
        point = viewer.tolist()[0]
        rows = ([*(corner[k] for k in simplex), point] for simplex in self.simplices.tolist())
        sides = [orientation(*row) for row in rows]
        return np.array([(side == outside) == wanted for side in sides], np.bool_)

    @cached_property
    def area(self) -> float:
        """The surface's area; in the plane, the perimeter. Beyond space it is summed in floats."""
        hull = self._hull
        if isinstance(hull, HullD):
            return _area_of(hull)
        if isinstance(hull, Hull):
            return hull.perimeter
        return 2 * hull.area if hull.dimension == Dimension.polygon else hull.area

    @cached_property
    def volume(self) -> float:
        """The volume; in the plane, the area."""
        return self._hull.area if isinstance(self._hull, Hull) else self._hull.volume


class HalfspaceIntersection:
    """The points x with A x + b <= 0, for rows [A, b], with SciPy's attributes.

    Only the `dual_` points and their hull need the interior point, and need it strictly inside.
    `intersections` has each vertex once. Those of an unbounded region come with a warning.
    """

    intersections: Floats
    dual_facets: list[list[int]]
    """For each vertex, the rows that it is on and that are needed."""
    dual_vertices: NDArray[np.intc]
    """The rows that are needed."""

    def __init__(
        self,
        halfspaces: PointsLike,
        interior_point: PointLike | None = None,
        incremental: bool = False,
        qhull_options: str | None = None,
    ) -> None:
        if _viewer_in(re.sub(r"(^|\s)(H\S*|Fp)", " ", qhull_options or "")) is not None:
            raise UnsupportedError("QG is offered only for hulls")
        self._open = incremental
        self._given_point = interior_point
        self._solve(as_rows(halfspaces, "halfspaces", 13).copy())

    def _solve(self, rows: Coordinates) -> None:
        a, b = rows[:, :-1], rows[:, -1]
        point = None
        if self._given_point is not None:
            point, one = as_queries(self._given_point, a.shape[1])
            if not one:
                raise ValueError(f"the interior point must have the shape ({a.shape[1]},)")
        # The negative of an integer need not fit its type.
        region = half_space_intersection(a, -(b if b.dtype.kind == "f" else b.astype(object)))
        if point is not None:
            exact = [Fraction(x) for x in point[0].tolist()] + [Fraction(1)]
            for k in region.needed.tolist():
                if sum(Fraction(x) * y for x, y in zip(rows[k].tolist(), exact, strict=True)) > 0:
                    raise QhullError(f"the interior point is outside half-space {k}")
        if not region.bounded:
            message = "the region is unbounded; exacthull.half_space_intersection gives its rays"
            warnings.warn(message, RuntimeWarning, stacklevel=3)
        (places, offsets), numbers = region._shape.tight_rows()
        # A vertex is also on every equation.
        equations = np.setdiff1d(region.needed, numbers - 1).tolist()
        tight = split(numbers[places] - 1, offsets)
        self.dual_facets = [sorted(on.tolist() + equations) for on in tight]
        self.dual_vertices = region.needed.astype(np.intc)
        self.intersections = region.vertices
        self.interior_point = None if point is None else nearest_floats(point)[0].copy()
        self.halfspaces: Floats = nearest_floats(rows)
        self.nineq, self.ndim = a.shape
        self._rows = rows
        vars(self).pop("_dual_hull", None)

    def add_halfspaces(self, halfspaces: PointsLike, restart: bool = False) -> None:
        """Adds rows to one made with `incremental=True`. `restart` changes nothing."""
        if not self._open:
            raise RuntimeError("incremental mode not enabled or already closed")
        new = as_queries(halfspaces, self.ndim + 1)[0]
        self._solve(as_rows(self._rows.tolist() + new.tolist(), "halfspaces", 13))

    def close(self) -> None:
        """Ends incremental processing."""
        self._open = False

    @property
    def dual_points(self) -> Floats:
        """The pole of each row about the interior point, in floats."""
        a, b = self.halfspaces[:, :-1], self.halfspaces[:, -1]
        if self.interior_point is None or not (a @ self.interior_point + b < 0).all():
            raise QhullError("the dual needs a point that is clearly inside every half-space")
        return np.asarray(a / -(a @ self.interior_point + b)[:, np.newaxis])

    @property
    def dual_equations(self) -> Floats:
        """[normal, offset] of each of the `dual_facets`, in floats."""
        poles = self.dual_points[[on[0] for on in self.dual_facets]]
        normals = self.intersections - np.asarray(self.interior_point)
        normals /= np.linalg.norm(normals, axis=1, keepdims=True)
        return np.column_stack([normals, -(normals * poles).sum(axis=1)])

    @cached_property
    def _dual_hull(self) -> ConvexHull:
        return ConvexHull(self.dual_points)

    @property
    def dual_area(self) -> float:
        """That of the hull of the `dual_points`."""
        return self._dual_hull.area

    @property
    def dual_volume(self) -> float:
        """That of the hull of the `dual_points`."""
        return self._dual_hull.volume


def _viewer_in(options: str) -> str | None:
    """What follows QG."""
    viewer, refused = None, []
    for option in options.split():
        if re.fullmatch(r"QG-?\d+", option):
            viewer = option[2:]
        elif not _MOOT.fullmatch(option):
            refused.append(option)
    if refused:
        raise UnsupportedError(f"these options of Qhull's are not offered: {refused}")
    return viewer


def _hull_of(points: PointsLike) -> Hull | Hull3 | HullD:
    array = as_rows(points, "points")
    return convex_hull(array) if array.shape[1] in (2, 3) else convex_hull_d(array)


def _neighbors_of(simplices: NDArray[np.intc]) -> NDArray[np.intc]:
    """Each ridge comes twice, with its corners in one order, so sorting pairs them off."""
    count, size = simplices.shape
    if size == 1:
        return np.arange(count, dtype=np.intc)[::-1].reshape(count, 1)
    ridges = np.stack([np.delete(simplices, k, axis=1) for k in range(size)], axis=1)
    pairs = np.lexsort(ridges.reshape(count * size, size - 1).T).reshape(-1, 2)
    neighbors = np.empty(count * size, np.intc)
    neighbors[pairs] = pairs[:, ::-1] // size
    return neighbors.reshape(count, size)


def _area_of(hull: HullD) -> float:
    corners = nearest_floats(hull.vertices)
    axes = corners.shape[1]
    if hull.dimension < axes - 1:
        return 0.0
    if axes == 1:
        return 2.0
    simplices = hull._triangulation[0]
    if hull.dimension == axes:
        edges, sides = corners[simplices[:, 1:]] - corners[simplices[:, :1]], 1
    else:
        edges, sides = corners[simplices[simplices[:, 0] > 0]] - corners[0], 2
    heights = np.linalg.qr(edges.transpose(0, 2, 1), "r").diagonal(axis1=1, axis2=2)
    return sides * math.fsum(abs(heights.prod(axis=1))) / math.factorial(axes - 1)


def _checked(points: Any) -> Coordinates:
    try:
        return as_rows(points, "points")
    except ValueError:
        shape = np.shape(np.asarray(points, object))
        if len(shape) == 2 and shape[1] > 12:
            message = f"up to 12 dimensions are offered, but these points have {shape[1]}"
            raise UnsupportedError(message) from None
        raise
