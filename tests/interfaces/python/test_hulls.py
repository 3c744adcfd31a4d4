"""Hulls, and the ways in for points. Expected values are from paper, or the corpus's."""

import importlib.metadata
import pickle
import subprocess
import sys
import threading
from decimal import Decimal
from fractions import Fraction
from xml.etree import ElementTree

import numpy as np
import pytest
import shapely.geometry

import exacthull
from exacthull import convex_hull, convex_hulls

HOUSE = [(0, 0), (2, 0), (1, 0), (4, 0), (1, 1), (4, 2), (2, 3), (0, 2), (4, 0)]
BOX = [(x, y, z) for x in (0, 1) for y in (0, 2) for z in (0, 3)]
BOX_FACES = [[0, 1, 3, 2], [0, 2, 6, 4], [0, 4, 5, 1], [1, 5, 7, 3], [2, 3, 7, 6], [4, 6, 7, 5]]


def lists(arrays):
    return [array.tolist() for array in arrays]


@pytest.mark.parametrize("case", exacthull.cases() + exacthull.cases(3))
def test_the_corpus(case):
    hull = convex_hull(case.points)
    assert hull.indices.tolist() == case.hull.tolist()
    assert case.faces is None or lists(hull.faces) == lists(case.faces)
    assert exacthull.verify(case.points, hull)
    assert ElementTree.fromstring(hull._repr_svg_()).tag.endswith("svg")


@pytest.mark.parametrize("dtype", [*"efdgbBhHiIlLO", ">f8", ">i4"])
@pytest.mark.parametrize("points, corners", [(HOUSE, [0, 3, 5, 6, 7]), (BOX, list(range(8)))])
def test_every_type_order_and_stride(dtype, points, corners):
    array = np.array(points, dtype)
    wide = np.zeros((2 * len(array), 7), dtype)
    spaced = wide[::-2, 5::-2][:, : array.shape[1]]
    spaced[:] = array
    for each in array, np.asfortranarray(array), spaced, list(array), iter(points):
        hull = convex_hull(each)
        assert hull.indices.tolist() == corners
        assert hull.vertices.tolist() == [list(points[index]) for index in corners]


def test_unaligned_and_repeated_rows():
    packed = np.zeros(len(HOUSE), [("tag", "u1"), ("at", "f8", 2)])
    packed["at"] = HOUSE
    assert convex_hull(packed["at"]).indices.tolist() == [0, 3, 5, 6, 7]
    assert convex_hull(np.broadcast_to([1.0, 2.0], (9999, 2))).dimension == "point"


def test_nothing_is_rounded():
    big = 2**62
    bent = [(0, 0), (big, big + 1), (2 * big - 2, 2 * big - 2)]
    for points in (
        bent,
        np.array(bent),
        [(0.0, 0.0), *bent[1:]],
        [(x << 99, y << 99) for x, y in bent],
    ):
        assert convex_hull(points).indices.tolist() == [0, 2, 1]
    for number in Fraction, Decimal:
        line = [
            (number("0.1"), number("0.3")),
            (number("0.2"), number("0.6")),
            (number("0.3"), number("0.9")),
        ]
        assert convex_hull(line).dimension == "segment"
        assert convex_hull(line).vertices[1, 0] == Fraction(3, 10)
    assert convex_hull([(0.1, 0.3), (0.2, 0.6), (0.3, 0.9)]).dimension == "polygon"
    assert convex_hull([(0, 0), (10**5000, 0), (0, 1)]).area == np.inf


@pytest.mark.parametrize(
    "points, error, words",
    [
        ([(0, 0), (1, np.nan)], ValueError, "point 1"),
        (np.array([(0, 0, 0), (1, 1, 1), (np.inf, 0, 0)], "f"), ValueError, "point 2"),
        ([(0, 0), (1, Decimal("NaN"))], ValueError, "point 1"),
        ([(0, 0), (1, Decimal("1e999999999"))], ValueError, "point 1"),
        ([(0, 0), (1, 2, 3)], ValueError, "point 1 has 3"),
        ([(0, 0), (1, "2")], TypeError, "point 1 is a str"),
        ([(0, 0), (1, None)], TypeError, "point 1"),
        ([(0, 0), (1, 2j)], TypeError, "point 1"),
        ([(0, 0), "12"], TypeError, "point 1"),
        ([1, 2, 3], ValueError, "point 0"),
        (np.ma.masked_equal([(0, 0), (1, -99)], -99), ValueError, "point 1"),
        (np.zeros((2, 5)), ValueError, r"\(2, 5\)"),
        (np.zeros((2, 2, 2)), ValueError, r"\(2, 2, 2\)"),
        (np.zeros((2, 2), bool), TypeError, "bool"),
        (np.zeros((2, 2), "M8[s]"), TypeError, "datetime"),
        ("part.stl", TypeError, "str"),
        (None, TypeError, "NoneType"),
    ],
)
def test_bad_points(points, error, words):
    with pytest.raises(error, match=words):
        convex_hull(points)


def test_options():
    assert convex_hull(HOUSE, keep_collinear=True).indices.tolist() == [0, 2, 1, 3, 5, 6, 7]
    assert convex_hull(HOUSE, clockwise=True, algorithm="graham").indices.tolist() == [
        0,
        7,
        6,
        5,
        3,
    ]
    for options in {"algorithm": "none"}, {"algorithm": "melkman"}, {"threads": -1}:
        with pytest.raises(ValueError):
            convex_hull(HOUSE, **options)
    with pytest.raises(ValueError, match="in the plane"):
        convex_hull(BOX, keep_collinear=True)


def test_the_surface():
    hull = convex_hull([(1, 1, 1), *BOX])
    assert hull.dimension is exacthull.Dimension.polyhedron
    assert lists(face - 1 for face in hull.faces) == BOX_FACES
    assert hull.triangles.shape == (12, 3) and hull.triangles[1].tolist() == [1, 4, 3]
    assert hull.edges.shape == (12, 2) and hull.edges[:3].tolist() == [[1, 2], [1, 3], [1, 5]]
    assert hull.neighbors[0].tolist() == [2, 3, 4, 1]
    nothing = convex_hull(np.empty((0, 3)))
    assert (nothing.dimension, nothing.faces, nothing.triangles.shape) == ("empty", [], (0, 3))
    assert convex_hull([]).dimension == "empty"
    assert convex_hull(np.empty((0, 3), np.longdouble)).dimension == "empty"


def test_a_hull_is_a_value():
    for points in np.array(HOUSE, float), np.array(BOX, float), np.array(BOX) * Fraction(1, 3):
        hull = convex_hull(points)
        diameter = convex_hull(points).diameter
        points[:] = 0
        with pytest.raises(ValueError, match="read-only"):
            hull.vertices[0] = 0
        assert hull.diameter == diameter
        copy = pickle.loads(pickle.dumps(hull))
        assert copy == hull != convex_hull(points) and copy.diameter == diameter
    assert repr(convex_hull(HOUSE)) == "<Hull: polygon of 5 corners, indices [0, 3, 5, 6, 7]>"


def test_shapely():
    for points in HOUSE, HOUSE[:4], HOUSE[:1]:
        expected = shapely.geometry.MultiPoint(points).convex_hull
        assert shapely.geometry.shape(convex_hull(points)).equals(expected)
    assert shapely.geometry.shape(convex_hull([])).is_empty


def test_groups():
    points = [(0, 0), (5, 5), (2, 0), (6, 6), (1, 0), (1, 1), (9, 9)]
    for a, b, c in (7, -1, 0), ("1", 1, None), (0.5, 0.25, 2.0):
        labels = [a, b, a, b, a, a, c]
        for given in labels, np.array(labels):
            hulls = pickle.loads(pickle.dumps(convex_hulls(points, given)))
            assert hulls.labels.tolist() == [a, b, c]
            assert lists(hull.indices for hull in hulls) == [[0, 2, 5], [1, 3], [6]]
    assert (hulls[0].area, hulls[-1].dimension) == (1, "point")

    hulls = convex_hulls(BOX[:3] + BOX, offsets=[0, 3, 3, 11], threads=2)
    assert [hull.dimension for hull in hulls] == ["polygon", "empty", "polyhedron"]
    assert lists(face - 3 for face in hulls[2].faces) == BOX_FACES
    for bad in {"labels": [1]}, {"labels": [np.nan] * 7}, {"offsets": [0, -1, 7]}:
        with pytest.raises(ValueError):
            convex_hulls(points, **bad)


def test_other_threads_run_meanwhile():
    """With forced switches off, only a released lock lets the other thread run."""
    points = np.random.default_rng(1).normal(size=(20_000, 3))
    points /= np.linalg.norm(points, axis=1, keepdims=True)
    start, ran = threading.Lock(), []
    start.acquire()
    other = threading.Thread(target=lambda: ran.append(start.acquire()))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        other.start()
        start.release()
        for _ in range(500):
            if not ran:
                convex_hull(points)
        assert ran
    finally:
        sys.setswitchinterval(interval)
        other.join()


def test_files_and_the_command(tmp_path):
    table = tmp_path / "part.csv"
    table.write_text("id;x;y;z\n" + "".join(f"p;{x},1;{y};{z}\n" for x, y, z in BOX))
    assert exacthull.read_points(table).tolist() == [[x + 0.1, y] for x, y, _ in BOX]
    assert exacthull.read_points(table, columns=["z", 2], exact=True)[1].tolist() == [
        3,
        Fraction(1, 10),
    ]
    mesh = tmp_path / "hull.stl"
    subprocess.run(["exacthull", "hull", "--3d", table, "-o", mesh], check=True)
    assert (
        convex_hull(exacthull.read_points(mesh)).vertices.tolist()
        == exacthull.read_points(table, axes=3).tolist()
    )

    table.write_text("1 2\n3 oops\n")
    with pytest.raises(ValueError, match="part.csv:2"):
        exacthull.read_points(table)
    with pytest.raises(ValueError, match="stl"):
        exacthull.read_points(table, format="dwg")
    with pytest.raises(FileNotFoundError):
        exacthull.read_points(tmp_path / "absent")
    table.write_text("")
    with pytest.warns(UserWarning, match="no points"):
        assert exacthull.read_points(table).shape == (0, 2)


def test_the_package_and_the_library_have_one_version():
    assert exacthull.__version__ == importlib.metadata.version("exacthull")


def test_each_kind_of_error_is_a_value_error_and_pickles(tmp_path):
    (tmp_path / "bad.xy").write_text("0 0\n1 1\n2 x\n")
    bow = [(0, 0), (1, 1), (1, 0), (0, 1)]
    for kind, call, name, value in (
        (exacthull.NonFiniteError, lambda: convex_hull([(0, 0), (np.nan, 1)]), "index", 1),
        (exacthull.NonFiniteError, lambda: convex_hull(np.full((2, 3), np.inf)), "index", 0),
        (
            exacthull.NotSimpleError,
            lambda: convex_hull(bow, algorithm="lee"),
            "edges",
            ((0, 1), (2, 3)),
        ),
        (exacthull.InputError, lambda: exacthull.read_points(tmp_path / "bad.xy"), "line", 3),
    ):
        with pytest.raises(kind) as caught:
            call()
        copy = pickle.loads(pickle.dumps(caught.value))
        assert isinstance(copy, exacthull.Error) and isinstance(copy, ValueError)
        assert getattr(copy, name) == value and str(copy) == str(caught.value)
    for call in lambda: convex_hull([1, 2, 3, 4]), lambda: convex_hull(bow).enclosing(margin=-1):
        with pytest.raises(exacthull.Error):
            call()
