"""Enclosing hulls, and hulls as files."""

import copy
import pickle
import subprocess
from fractions import Fraction
from pathlib import Path

import numpy as np
import pytest

import exacthull
from exacthull import convex_hull

FILES = Path(__file__).resolve().parents[1] / "command/files"
CLOUD = np.random.default_rng(1).normal(size=(60, 3))


@pytest.mark.filterwarnings("ignore:this STL is text")
@pytest.mark.parametrize(
    "axes, extension",
    [(3, each) for each in "stl obj ply OFF json csv xyz faces txt".split()]
    + [(2, each) for each in "wkt geojson json xy".split()],
)
def test_write_writes_what_the_command_writes(axes, extension, tmp_path):
    np.save(tmp_path / "in.npy", CLOUD[:, :axes])
    ours, theirs = tmp_path / f"a.{extension}", tmp_path / f"b.{extension}"
    hull = convex_hull(CLOUD[:, :axes])
    for shape, flags in [
        (hull, []),
        (hull.enclosing(9), ["--max-vertices", "9"]),
        (hull.enclosing(max_faces=7), ["--max-faces", "7"]),
    ]:
        shape.write(ours)
        subprocess.run(["exacthull", "hull", tmp_path / "in.npy", *flags, "-o", theirs], check=True)
        assert ours.read_bytes() == theirs.read_bytes()


def test_what_write_refuses_or_doubts(tmp_path):
    hull = convex_hull(CLOUD)
    for name in "a.glb", "a.wkt":
        with pytest.raises(ValueError, match="not written as"):
            hull.write(tmp_path / name)
    with pytest.raises(FileNotFoundError):
        hull.write(tmp_path / "no/a.obj")
    assert not list(tmp_path.iterdir())
    with pytest.warns(UserWarning, match=r"floats=True"):
        hull.write(tmp_path / "a.stl")


def test_an_enclosing_hull_is_rounded_outward(tmp_path):
    hull = convex_hull(CLOUD)
    outer = hull.enclosing(max_faces=10)
    assert len(outer.faces) == len(outer.half_spaces.A) == 10
    assert isinstance(outer.vertices[0, 0], Fraction)
    assert convex_hull(outer.mesh.vertices).contains(outer.vertices).all()
    outer.write(tmp_path / "a.stl")
    assert not (tmp_path / "a.stl").read_bytes().startswith(b"solid")
    stored = convex_hull(exacthull.read_points(tmp_path / "a.stl"))
    assert len(stored) <= len(outer) and stored.contains(outer.vertices).all()
    assert stored.hausdorff_distance(outer) < 1e-4


def test_a_tilted_plate_stays_thin_and_within_its_terms(tmp_path):
    plate = convex_hull([(0, 0, 0), (2, 0, 0.6), (0, 1, 0.1), (2, 1, 0.7)])
    for terms in {"max_faces": 6}, {"max_gap": 0.001}:
        plate.enclosing(**terms).write(tmp_path / "a.stl")
        stored = convex_hull(exacthull.read_points(tmp_path / "a.stl"))
        assert stored.contains(plate.vertices).all() and stored.hausdorff_distance(plate) <= 0.001
    with pytest.raises(ValueError, match="gap of"):
        convex_hull(CLOUD + 5e6).enclosing(max_gap=0.3).write(tmp_path / "a.stl")


def test_gaps():
    square = convex_hull([(0, 0), (4, 0), (4, 4), (0, 4)])
    assert exacthull.hausdorff_distance(square, convex_hull([(0, 0), (1, 1), (1, 0)])) == 18**0.5
    hull = convex_hull(CLOUD)
    outer = hull.enclosing(max_gap=0.5)
    assert len(outer) < len(hull) and outer.hausdorff_distance(hull) <= 0.5
    with pytest.raises(ValueError, match="4 vertices and a gap of"):
        hull.enclosing(4, max_gap=0.01)
    with pytest.raises(TypeError, match="Hull3"):
        exacthull.hausdorff_distance(hull, square)


def test_unused_vertices_and_scenes():
    with pytest.warns(UserWarning, match="no face uses 1 "):
        assert len(exacthull.read_points(FILES / "unused-vertex.obj")) == 5
    assert len(exacthull.read_points(FILES / "unused-vertex.obj", skip_unused=True)) == 4
    assert convex_hull(exacthull.read_points(FILES / "unit-and-node.dae")).volume == 0.5


@pytest.mark.parametrize("protocol", range(pickle.HIGHEST_PROTOCOL + 1))
def test_vertices_stay_read_only(protocol):
    hull = convex_hull(CLOUD)
    for again in pickle.loads(pickle.dumps(hull, protocol)), copy.deepcopy(hull):
        with pytest.raises(ValueError, match="read-only"):
            again.vertices[0] = 0
