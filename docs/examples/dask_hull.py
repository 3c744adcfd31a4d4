"""The hull of a cloud that is too large for one machine, on Dask.

The hull of a union is the hull of its parts' corners, and exactly so. Parts stay in their order, so
of equal points the lowest index wins, as it does in one call. Any scheduler will do.
"""

import itertools
from typing import Any, NamedTuple

import dask.array
import numpy as np
from dask.delayed import delayed
from numpy.typing import NDArray

import exacthull


class Corners(NamedTuple):
    numbers: NDArray[np.int64]
    """Their indices in the whole cloud."""
    points: NDArray[Any]


def of_chunk(points: NDArray[Any], first: int) -> Corners:
    indices = exacthull.convex_hull(points).indices
    return Corners(first + indices, points[indices])


def merged(*parts: Corners) -> Corners:
    numbers, points = map(np.concatenate, zip(*parts, strict=True))
    indices = exacthull.convex_hull(points).indices
    return Corners(numbers[indices], points[indices])


def hull_of(cloud: Any) -> Any:
    """The delayed Corners of a Dask array of shape (n, 2) or (n, 3)."""
    rows = cloud.rechunk({1: -1})
    firsts = itertools.accumulate(rows.chunks[0], initial=0)
    parts = list(map(delayed(of_chunk), rows.to_delayed().ravel(), firsts))
    while len(parts) > 1:
        parts = [delayed(merged)(*parts[i : i + 8]) for i in range(0, len(parts), 8)]
    return parts[0]


if __name__ == "__main__":
    # A coarse lattice, so that most corners have copies in several chunks.
    random = dask.array.random.default_rng(1)  # type: ignore[no-untyped-call]
    cloud = random.binomial(12, 0.5, size=(2_000_000, 3), chunks=(100_000, 3))
    corners = hull_of(cloud).compute(scheduler="processes", num_workers=2)
    print(*corners.numbers)
    same = np.array_equal(corners.numbers, exacthull.convex_hull(cloud.compute()).indices)
    print("the same indices as one call" if same else "OTHER INDICES")
