"""Hulls in any dimension, regions, and the stand-ins beside SciPy's own."""

import copy
import itertools
import pickle
from fractions import Fraction

import numpy as np
import pytest
import scipy.spatial

import exacthull
from exacthull.scipy import ConvexHull, HalfspaceIntersection, QhullError


def cube(axes):
    return np.array(list(itertools.product((0, 1), repeat=axes)))


@pytest.mark.parametrize("kind", ["f8", "f4", "f2", "i1", "u2", "i4", "u8", ">f8", object])
def test_every_kind_of_number_and_a_pickle(kind):
    points = np.asfortranarray(cube(4)[::-1].astype(kind))
    hull = exacthull.convex_hull_d(points)
    for each in (pickle.loads(pickle.dumps(hull)), copy.deepcopy(hull), hull):
        assert (each.dimension, each.volume, each.indices.tolist()) == (4, 1, [*range(15, -1, -1)])
        assert each.facets[0].tolist() == [*range(15, 7, -1)] and each.simplices.shape == (48, 4)
        assert (each.half_spaces.A[0].tolist(), each.half_spaces.b[0]) == ([-1, 0, 0, 0], 0)
        assert each.vertices.tolist() == cube(4).tolist() and not each.vertices.flags.writeable


def test_fractions_nothing_and_a_point():
    assert exacthull.convex_hull_d(cube(5) * Fraction(1, 3)).exact_volume == Fraction(1, 243)
    none = exacthull.convex_hull_d(np.empty((0, 5)))
    assert (none.dimension, none.facets, none.volume, len(none.simplices)) == (-1, [], 0, 0)
    assert none.half_spaces.A.shape == (1, 5)
    point = exacthull.convex_hull_d([[1, 2, 3, 4]] * 2)
    assert (point.dimension, point.facets, len(point.half_spaces.b)) == (0, [], 8)


def test_a_region_and_its_pickle():
    region = exacthull.half_space_intersection([[-1, 0], [0, -1], [3, 3], [1, 0]], [0, 0, 1, 9])
    for each in (pickle.loads(pickle.dumps(region)), region):
        assert each.exact_vertices.tolist() == [[0, 0], [0, Fraction(1, 3)], [Fraction(1, 3), 0]]
        assert each.needed.tolist() == [0, 1, 2] and each.bounded and each.rays.shape == (0, 2)
        assert each.to_hull().area == 1 / 18
    everything = exacthull.half_space_intersection(np.empty((0, 2)), [])
    assert everything.lines.tolist() == [[1, 0], [0, 1]]
    with pytest.raises(ValueError, match="unbounded"):
        everything.to_hull()
    empty = exacthull.half_space_intersection([[1, 0], [-1, 0]], [Fraction(1, 3), -0.5])
    assert (empty.dimension, empty.exact_vertices.shape, len(empty.to_hull())) == (-1, (0, 2), 0)


def test_errors():
    with pytest.raises(ValueError, match="1 to 12"):
        exacthull.convex_hull_d(np.zeros((2, 13)))
    with pytest.raises(ValueError, match="point 1"):
        exacthull.convex_hull_d([[0, 0, 0, 0], [0, 0, np.nan, 0]])
    with pytest.raises(ValueError, match="one number for each of the 2 rows"):
        exacthull.half_space_intersection(np.eye(2), [1])
    with pytest.raises(exacthull.FacetLimitError, match="more than 100 facets"):
        exacthull.convex_hull_d(np.random.default_rng(1).random((99, 8)), facet_limit=100)


def test_common_parts(tmp_path):
    box = exacthull.convex_hull(2 * cube(3))
    assert box.intersection(exacthull.convex_hull(2 * cube(3) + (1, 0, 0))).volume == 4
    assert box.intersection(exacthull.convex_hull(cube(3) + (2, 0, 0))).dimension == "polygon"
    assert box.clipped((3, 3, 3), 1).volume == 1 / 162
    assert exacthull.convex_hull(cube(2)).clipped(np.array([1, 1]), 1).area == 0.5
    with pytest.raises(ValueError, match="write enclosing"):
        box.clipped((3, 3, 3), 1).write(tmp_path / "corner.obj")
    with pytest.raises(ValueError, match="floats"):
        box.clipped((1, 0, 0), Fraction(1, 3))


@pytest.mark.parametrize("axes", [4, 5, 6, 8])
def test_convex_hull_beside_scipy(axes):
    points = np.random.default_rng(axes).normal(size=(20, axes))
    points[0] = 3
    ours = ConvexHull(points[:12], True, "QG0")
    ours.add_points(points[12:])
    theirs = scipy.spatial.ConvexHull(points, qhull_options="QG0")
    assert ours.vertices.tolist() == theirs.vertices.tolist()
    assert (ours.area, ours.volume) == pytest.approx((theirs.area, theirs.volume))
    place = {frozenset(simplex): k for k, simplex in enumerate(theirs.simplices.tolist())}
    order = [place.pop(frozenset(simplex)) for simplex in ours.simplices.tolist()]
    assert not place and ours.good.tolist() == theirs.good[order].tolist()
    assert ours.equations == pytest.approx(theirs.equations[order], abs=1e-9)
    for simplex, neighbors in zip(ours.simplices, ours.neighbors, strict=True):
        assert [set(simplex) - set(ours.simplices[k]) for k in neighbors] == [{x} for x in simplex]


def test_convex_hull_of_cubes_flat_or_not():
    solid = ConvexHull(cube(4))
    assert (solid.area, solid.volume, solid.equations.shape) == (pytest.approx(8), 1, (48, 5))
    flat = ConvexHull(np.column_stack([cube(3), np.ones(8)]))
    assert (flat.area, flat.volume, flat.neighbors.shape) == (pytest.approx(2), 0, (0, 4))
    assert len(flat.equations) == 8
    assert ConvexHull([[3], [1], [2]]).simplices.tolist() == [[1], [0]]


@pytest.mark.parametrize("axes", [2, 3, 5])
def test_halfspace_intersection_beside_scipy(axes):
    chance = np.random.default_rng(axes)
    rows = np.column_stack([chance.normal(size=(40, axes)), -1 - chance.random(40)])
    inside = np.full(axes, 0.01)
    ours = HalfspaceIntersection(rows[:39], inside, incremental=True)
    ours.add_halfspaces(rows[39:])
    theirs = scipy.spatial.HalfspaceIntersection(rows, inside)
    place = {frozenset(on): k for k, on in enumerate(theirs.dual_facets)}
    order = [place.pop(frozenset(on)) for on in ours.dual_facets]
    assert not place and set(ours.dual_vertices) == set(theirs.dual_vertices)
    assert ours.intersections == pytest.approx(theirs.intersections[order])
    assert ours.dual_equations == pytest.approx(theirs.dual_equations[order])
    for name in ("dual_points", "dual_area", "dual_volume", "halfspaces", "ndim", "nineq"):
        assert getattr(ours, name) == pytest.approx(getattr(theirs, name)), name


def test_halfspace_intersection_needs_no_interior_point():
    segment = [[1, 0, -1], [-1, 0, 1], [0, 1, -2], [0, -1, 0]]
    found = HalfspaceIntersection(segment)
    assert found.intersections.tolist() == [[1, 0], [1, 2]]
    assert found.dual_facets == [[0, 1, 3], [0, 1, 2]]
    with pytest.raises(QhullError, match="outside half-space 1"):
        HalfspaceIntersection(segment, [0, 1])
    with pytest.warns(RuntimeWarning, match="unbounded"):
        HalfspaceIntersection(segment[:3])
