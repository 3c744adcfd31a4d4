"""One hull for each group of points."""

from __future__ import annotations

import operator
from collections.abc import Hashable, Iterable, Iterator
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Coordinates, Indices, PointsLike, as_points
from ._errors import Error
from ._hulls import Hull, Hull3, check_options


class Hulls:
    """The hulls of all groups, in a few flat arrays. `hulls[g]` makes a Hull or Hull3 of one."""

    labels: NDArray[Any] | None
    """Each group's label, in the order of first appearance. None for groups by offsets."""
    indices: Indices
    """All corners, as indices into the whole input."""
    offsets: Indices
    """Group g has the corners from offsets[g] up to offsets[g + 1]."""
    vertices: Coordinates
    """The points that `indices` names."""

    def __init__(
        self,
        labels: NDArray[Any] | None,
        dimensions: NDArray[np.int8],
        indices: Indices,
        offsets: Indices,
        vertices: Coordinates,
    ) -> None:
        self.labels = labels
        self._dimensions = dimensions
        self.indices = indices
        self.offsets = offsets
        self.vertices = vertices

    def __len__(self) -> int:
        return len(self._dimensions)

    def __getitem__(self, group: int) -> Hull | Hull3:
        group = range(len(self))[operator.index(group)]
        part = slice(*self.offsets[group : group + 2])
        indices, vertices = self.indices[part], self.vertices[part]
        if vertices.shape[1] == 2:
            return Hull(int(self._dimensions[group]), indices, vertices)
        dimension, _, _, (rings, ends), triangles = _core.hull_3(vertices, 1)
        return Hull3(dimension, indices, vertices, (indices[rings], ends), indices[triangles])

    def __iter__(self) -> Iterator[Hull | Hull3]:
        return map(self.__getitem__, range(len(self)))

    def __repr__(self) -> str:
        return f"<Hulls: {len(self)} groups, {len(self.indices)} corners>"


def _numbered(labels: ArrayLike | Iterable[Hashable]) -> tuple[NDArray[Any], NDArray[Any]]:
    """The labels as an array, and an integer for each that only equal labels share."""
    if hasattr(labels, "__array__"):
        array = np.asarray(labels)
    elif isinstance(labels, Iterable) and not isinstance(labels, str | bytes):
        items = list(labels)
        array = np.empty(len(items), object)
        for index, label in enumerate(items):
            array[index] = label
    else:
        raise TypeError(f"labels must be an array or a list, not a {type(labels).__name__}")
    if array.ndim != 1:
        raise Error(f"labels must have the shape (n,), but these have {array.shape}")
    if array.dtype.kind in "iub":
        return array, array
    if len(missing := np.flatnonzero(array != array)):
        raise Error(f"label {missing[0]} is NaN")
    seen: dict[Hashable, int] = {}
    return array, np.array([seen.setdefault(label, len(seen)) for label in array.tolist()], np.intp)


def convex_hulls(
    points: PointsLike,
    labels: ArrayLike | Iterable[Hashable] | None = None,
    *,
    offsets: ArrayLike | None = None,
    algorithm: str = "auto",
    keep_collinear: bool = False,
    clockwise: bool = False,
    threads: int = 1,
) -> Hulls:
    """`convex_hull` of each group, with indices that count through the whole input.

    Give one label a point, in any order; or `offsets`, by which group g has the points from
    offsets[g] up to offsets[g + 1].
    """
    array = as_points(points)
    check_options(array, algorithm, keep_collinear, clockwise, threads)
    if (labels is None) == (offsets is None):
        raise TypeError("give either labels or offsets")
    names, numbers = (None, np.asarray(offsets)) if labels is None else _numbered(labels)
    if numbers.ndim != 1 or (numbers.size and numbers.dtype.kind not in "iub"):
        raise TypeError("offsets must be a list of integers")
    firsts, dimensions, indices, ends, vertices = _core.hulls(
        array, numbers, names is not None, algorithm, keep_collinear, clockwise, threads
    )
    return Hulls(None if names is None else names[firsts], dimensions, indices, ends, vertices)
