"""An exact stand-in for `scipy.spatial.ConvexHull`, in two and three dimensions."""

from __future__ import annotations

import re
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._arrays import Coordinates, Floats, Indices, PointsLike, as_points, nearest_floats
from ._convex import Dimension
from ._hulls import Hull, Hull3, convex_hull
from ._kernel import Sign, orientation

__all__ = ["ConvexHull", "QhullError"]


# Options that an exact hull makes moot: those of precision, merging and joggling; scalings and
# turns, under which it is the same; the order of the work; and what Qhull would print or check.
_MOOT = re.compile(
    r"Q[tcxisvfmraw]|Q\d+|Qb[bB]|Q[JR]-?[\d.]*(e-?\d+)?|C-?0(\.0*)?|E[\d.]+(e-?\d+)?"
    r"|Pp|T[cv]|F[ASaNnvx]|[inops]"
)


class QhullError(RuntimeError):
    """As in SciPy, but flat input has a hull here. It is raised only for a QG beyond the points."""


class UnsupportedError(NotImplementedError, ValueError):
    """SciPy offers this, and exacthull does not."""


class ConvexHull:
    """The hull of points of shape (npoints, 2) or (npoints, 3), with SciPy's attributes.

    Flat input gets an answer. A segment in the plane and a polygon in space have both their sides
    as simplices, so `area` counts them twice. Less than that has `vertices`, and no simplices.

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
        self._hull = convex_hull(array)
        if viewer is not None:
            index = abs(int(viewer))
            if index >= len(array) or len(array) == 1:
                raise QhullError(f"QG{viewer} needs that point and others; there are {len(array)}")
            self._viewer = array[index : index + 1].copy(), not viewer.startswith("-")
            self._numbers = np.delete(np.arange(len(array)), index)
            self._hull = convex_hull(array[self._numbers])
        self.points: Floats = np.array(nearest_floats(array), order="C", copy=True)

    def add_points(self, points: PointsLike, restart: bool = False) -> None:
        """Adds points to a hull made with `incremental=True`. `restart` changes nothing."""
        if not self._open:
            raise RuntimeError("incremental mode not enabled or already closed")
        new = as_points(points, self.ndim)
        batch = convex_hull(new)  # An error names the index among the new points.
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
    def _hull(self) -> Hull | Hull3:
        corners, numbers = zip(*self._waiting or ())
        same = len({array.dtype for array in corners}) == 1
        hull = convex_hull(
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
        """2 or 3."""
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
        """Edges or triangles, as indices. All are counter-clockwise from outside."""
        hull = self._hull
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
        """The surface's area; in the plane, the perimeter."""
        hull = self._hull
        if isinstance(hull, Hull):
            return hull.perimeter
        return 2 * hull.area if hull.dimension == Dimension.polygon else hull.area

    @cached_property
    def volume(self) -> float:
        """The volume; in the plane, the area."""
        return self._hull.area if isinstance(self._hull, Hull) else self._hull.volume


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


def _checked(points: Any) -> Coordinates:
    try:
        return as_points(points)
    except ValueError:
        shape = np.shape(np.asarray(points, object))
        if len(shape) == 2 and shape[1] > 3:
            message = f"only 2 and 3 dimensions are offered, but these points have {shape[1]}"
            raise UnsupportedError(message) from None
        raise
