"""The stand-in, beside SciPy itself."""

import copy
import pickle
import tracemalloc

import numpy as np
import pytest
import scipy.spatial

from exacthull.scipy import ConvexHull, QhullError

ARRAYS = "points vertices simplices neighbors equations coplanar min_bound max_bound".split()


def assert_same(ours, theirs):
    for name in ARRAYS:
        mine, other = getattr(ours, name), getattr(theirs, name)
        assert (mine.dtype, mine.shape) == (other.dtype, other.shape), name
    for name in "points", "min_bound", "max_bound", "ndim", "npoints", "nsimplex", "good":
        assert np.array_equal(getattr(ours, name), getattr(theirs, name)), name
    assert (ours.area, ours.volume) == pytest.approx((theirs.area, theirs.volume))
    start = theirs.vertices.tolist().index(ours.vertices[0])
    assert ours.vertices.tolist() == np.roll(theirs.vertices, -start).tolist()
    assert ours.ndim == 2 or start == 0

    place = {frozenset(simplex): i for i, simplex in enumerate(theirs.simplices.tolist())}
    order = [place[frozenset(simplex)] for simplex in ours.simplices.tolist()]
    assert ours.equations == pytest.approx(theirs.equations[order])
    assert_neighbors_are_opposite(ours)


def assert_neighbors_are_opposite(hull):
    for here, (simplex, neighbors) in enumerate(zip(hull.simplices, hull.neighbors, strict=True)):
        for vertex, beyond in zip(simplex, neighbors, strict=True):
            assert beyond != here and set(simplex) - {vertex} <= set(hull.simplices[beyond])


@pytest.mark.parametrize("ndim", [2, 3])
@pytest.mark.parametrize("count", [4, 30, 2000])
def test_general_position(ndim, count):
    points = np.random.default_rng(count).normal(size=(count, ndim))
    assert_same(pickle.loads(pickle.dumps(ConvexHull(points))), scipy.spatial.ConvexHull(points))


@pytest.mark.parametrize("ndim", [2, 3])
def test_incremental(ndim):
    random = np.random.default_rng(ndim)
    first = random.normal(size=(10, ndim))
    ours, theirs = (
        kind(first, incremental=True) for kind in (ConvexHull, scipy.spatial.ConvexHull)
    )
    for count, dtype in (1, float), (40, np.float32), (200, float):
        more = (2 * random.normal(size=(count, ndim))).astype(dtype)
        ours.add_points(more)
        theirs.add_points(more)
        assert_same(ours, theirs)
    with pytest.raises(ValueError, match="point 0"):
        ours.add_points([[np.nan] * ndim])
    assert_same(ours, theirs)
    ours.close()
    for closed in ours, ConvexHull(first):
        with pytest.raises(RuntimeError, match="incremental"):
            closed.add_points(first)


def test_a_batch_costs_its_own_size():
    points = np.random.default_rng(1).normal(size=(100_000, 3))
    points /= np.linalg.norm(points, axis=1, keepdims=True)
    hull = ConvexHull(points, incremental=True)
    hull.add_points(2 * points[:10])
    tracemalloc.start()
    hull.add_points(3 * points[:10])
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < points.nbytes / 50
    assert hull.vertices[-10:].tolist() == list(range(100_010, 100_020))


def test_copies_grow_apart():
    hull = ConvexHull([(0, 0), (1, 0), (0, 1)], incremental=True)
    hull.add_points([(1, 1)])
    for other in copy.copy(hull), pickle.loads(pickle.dumps(hull)):
        other.add_points([(2, 0)])
        assert (other.volume, other.points[-1].tolist()) == (1.5, [2, 0])
    hull.add_points([(0, 3)])
    assert (hull.volume, hull.vertices.tolist()) == (2, [0, 1, 3, 4])


@pytest.mark.parametrize("options", ["QbB Pp Qt", "Qc Qx Q12", "QJ", "QJ1e-9 Qs QR0 C-0"])
def test_options_that_an_exact_hull_makes_moot(options):
    points = np.random.default_rng(1).normal(size=(30, 3))
    assert_same(ConvexHull(points, qhull_options=options), scipy.spatial.ConvexHull(points))


@pytest.mark.parametrize("ndim", [2, 3])
@pytest.mark.parametrize("option", ["QG0", "QG-7", "QG7", "QG8"])
def test_the_simplices_that_a_point_sees(ndim, option):
    points = np.random.default_rng(ndim).normal(size=(40, ndim))
    points[[0, 7, 8]] *= [[9], [9], [0.01]]
    results = []
    for kind in ConvexHull, scipy.spatial.ConvexHull:
        hull = kind(points[:30], incremental=True, qhull_options=option)
        hull.add_points(points[30:])
        results.append(dict(zip(map(frozenset, hull.simplices.tolist()), hull.good.tolist())))
    assert results[0] == results[1]


def test_whole_faces_are_cut_into_triangles():
    grid = np.indices((3, 3, 3)).reshape(3, -1).T
    hull = ConvexHull(grid)
    assert hull.vertices.tolist() == [0, 2, 6, 8, 18, 20, 24, 26]
    assert (hull.nsimplex, hull.area, hull.volume) == (12, 24, 8)
    heights = hull.equations @ np.column_stack([grid, np.ones(27)]).T
    assert heights.max() == 0 and not np.take_along_axis(heights, hull.simplices, 1).any()
    assert_neighbors_are_opposite(hull)


@pytest.mark.parametrize(
    "points, vertices, simplices, area",
    [
        ([(0, 0), (6, 8), (3, 4)], [0, 1], 2, 20),
        ([(1, 1), (1, 1)], [0], 0, 0),
        ([(0, 0, 1), (2, 0, 1), (0, 2, 1)], [0, 1, 2], 2, 4),
        ([(0, 0, 0), (1, 0, 0), (1, 3, 4), (0, 3, 4), (2, 1.5, 2)], [0, 1, 2, 3, 4], 6, 15),
        ([(0, 0, 0), (1, 1, 1), (2, 2, 2)], [0, 2], 0, 0),
    ],
)
def test_flat_input_has_an_answer(points, vertices, simplices, area):
    with pytest.raises(scipy.spatial.QhullError):
        scipy.spatial.ConvexHull(points)
    hull = ConvexHull(points)
    assert (hull.vertices.tolist(), hull.area, hull.volume) == (vertices, area, 0)
    assert hull.simplices.shape == hull.neighbors.shape == (simplices, hull.ndim)
    # Further rows close the set in, so a point beyond any corner is outside.
    beyond = 1.01 * hull.points[vertices] - 0.01 * hull.points[vertices].mean(axis=0)
    for point in beyond + (len(vertices) == 1):
        assert (hull.equations @ [*point, 1]).max() > 1e-3
    assert (hull.equations[:, :-1] @ hull.points.T + hull.equations[:, -1:]).max() < 1e-14
    for simplex, equation in zip(hull.simplices, hull.equations):
        corners = hull.points[simplex]
        assert corners @ equation[:-1] + equation[-1] == pytest.approx(0)
        if hull.ndim == 3:
            assert np.cross(*(corners[1:] - corners[0])) @ equation[:3] > 0
    assert_neighbors_are_opposite(hull)


def test_what_is_not_offered():
    with pytest.raises(NotImplementedError, match="up to 12 dimensions"):
        ConvexHull(np.eye(13))
    with pytest.raises(NotImplementedError, match="Qb0:0B0:0"):
        ConvexHull(np.eye(3), qhull_options="Qt Qb0:0B0:0")
    with pytest.raises(QhullError, match="QG3"):
        ConvexHull(np.eye(3), qhull_options="QG3")
    with pytest.raises(ValueError, match="No points"):
        ConvexHull(np.empty((0, 2)))
