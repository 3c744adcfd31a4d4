"""What we write, given to the programs that read it; and our stand-in, given to SciPy's users."""

import itertools
import math
import subprocess
import sys
from fractions import Fraction
from pathlib import Path

import mujoco
import numpy as np
import pytest
import skimage.morphology
import trimesh

import exacthull
import exacthull.scipy

ROOT = Path(__file__).resolve().parents[3]
LINK = ROOT / "docs/examples/link.stl"
# A prism of height 2 on an octagon of area 7: faces of four corners and of eight.
OCTAGON = [(1, 0), (2, 0), (3, 1), (3, 2), (2, 3), (1, 3), (0, 2), (0, 1)]
PRISM = [(x, y, z) for x, y in OCTAGON for z in (0, 2)]


def command(*arguments, stdin=""):
    done = subprocess.run(["exacthull", *arguments], input=stdin, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def in_mujoco(path):
    return mujoco.MjModel.from_xml_string(
        f'<mujoco><asset><mesh name="m" file="{path}" inertia="exact"/></asset>'
        '<worldbody><body><geom type="mesh" mesh="m" density="1"/></body></worldbody></mujoco>'
    )


def volume_by_mujoco(path):
    return in_mujoco(path).body_mass[1]


def volume_by_trimesh(path):
    mesh = trimesh.load_mesh(path)
    assert mesh.is_watertight
    return mesh.volume


def volume_by_assimp(path):
    copy = path.with_suffix(".copy.stl")
    subprocess.run(["assimp", "export", path, copy, "-fstlb"], check=True, capture_output=True)
    corners = np.fromfile(copy, "(4,3)<f4,<u2", offset=84)["f0"][:, 1:]
    return np.linalg.det(corners.astype(float)).sum() / 6


READERS = {
    volume_by_mujoco: ["stl", "obj"],
    volume_by_assimp: ["stl", "obj", "ply", "off"],
    volume_by_trimesh: ["stl", "obj", "ply", "off"],
}


@pytest.mark.parametrize(
    "volume, extension", [(reader, each) for reader, known in READERS.items() for each in known]
)
def test_meshes_load_with_their_volume(volume, extension, tmp_path):
    path = tmp_path / f"hull.{extension}"
    text = "".join(f"{x} {y} {z}\n" for x, y, z in PRISM)
    command("hull", "--3d", "--triangles", "-o", path, stdin=text)
    assert volume(path) == pytest.approx(14)
    if extension != "off":
        command("hull", "--3d", "-o", path.with_stem("whole"), stdin=text)
        assert volume(path.with_stem("whole")) == pytest.approx(14)
    path = path.with_stem("link")  # MuJoCo remembers a file by its name.
    command("hull", LINK, "--max-vertices", "64", "--margin", "0.002", "--triangles", "-o", path)
    expected = exacthull.convex_hull(exacthull.read_points(path)).volume
    assert volume(path) == pytest.approx(expected, rel=1e-5)


def test_a_link_in_collada_becomes_a_binary_stl_that_holds_it(tmp_path):
    scene, collision = tmp_path / "link.dae", tmp_path / "collision.stl"
    subprocess.run(["assimp", "export", LINK, scene], check=True, capture_output=True)
    command("hull", scene, "--max-vertices", "64", "-o", collision)
    assert in_mujoco(collision).mesh_vertnum.tolist() == [64]

    exact = np.vectorize(lambda number: Fraction(float(number)), otypes=[object])
    link = exact(np.unique(exacthull.read_points(scene), axis=0))
    assert np.ptp(link.astype(float), axis=0) == pytest.approx(trimesh.load_mesh(LINK).extents)
    for a, b, c in exact(np.fromfile(collision, "(4,3)<f4,<u2", offset=84)["f0"][:, 1:]):
        u, v = b - a, c - a
        assert max((link - a) @ [u[k - 2] * v[k - 1] - u[k - 1] * v[k - 2] for k in range(3)]) <= 0


def test_a_scene_is_placed_as_trimesh_places_it(tmp_path):
    scene = trimesh.Scene()
    for k in range(3):
        pose = trimesh.transformations.euler_matrix(k, 1, 2 * k)
        pose[:3, 3] = k, -2 * k, 0.5
        scene.add_geometry(
            trimesh.creation.box((1, 2, 3)),
            f"n{k}",
            transform=pose,
            parent_node_name=f"n{k - 1}" if k else None,
        )
    scene.export(tmp_path / "scene.glb")
    hull = exacthull.convex_hull(exacthull.read_points(tmp_path / "scene.glb"))
    theirs = exacthull.convex_hull(scene.to_mesh().vertices)
    assert exacthull.hausdorff_distance(hull, theirs) < 1e-5


def test_mesh_is_what_trimesh_takes():
    inside = [(1.5, 1.5, 1)] * 5
    mesh = trimesh.Trimesh(*exacthull.convex_hull(inside + PRISM[::-1]).mesh)
    assert mesh.is_watertight and mesh.volume == pytest.approx(14)


@pytest.fixture
def stand_in(monkeypatch):
    made = []

    class Counted(exacthull.scipy.ConvexHull):
        def __init__(self, *arguments, **options):
            super().__init__(*arguments, **options)
            made.append(self)

    for module in trimesh.convex, trimesh.bounds, skimage.morphology.convex_hull:
        monkeypatch.setattr(module, "ConvexHull", Counted)
    yield
    assert made


def test_trimesh_with_the_stand_in(stand_in):
    hull = trimesh.convex.convex_hull([*PRISM, (1, 1, 1)])
    assert hull.is_watertight and hull.is_convex and hull.volume == pytest.approx(14)
    assert len(trimesh.convex.hull_points(PRISM)) == 16
    box = trimesh.creation.box((1, 2, 3), trimesh.transformations.euler_matrix(1, 2, 3))
    assert sorted(trimesh.bounds.oriented_bounds(box.vertices)[1]) == pytest.approx([1, 2, 3])
    assert math.prod(trimesh.bounds.oriented_bounds_2D(OCTAGON)[1]) == pytest.approx(8)


def test_scikit_image_with_the_stand_in(stand_in):
    image = np.zeros((7, 7, 7), bool)
    image[tuple(np.transpose(list(itertools.product((1, 4), repeat=3))))] = True
    expected = np.zeros_like(image)
    expected[1:5, 1:5, 1:5] = True
    assert np.array_equal(skimage.morphology.convex_hull_image(image), expected)
    assert np.array_equal(skimage.morphology.convex_hull_image(image[1]), expected[1])
    # A square in one slice. Without its closing rows it would fill the slice.
    image[4] = expected[2:] = False
    flat = skimage.morphology.convex_hull_image(image, offset_coordinates=False)
    assert np.array_equal(flat, expected)


def test_the_hull_of_a_chunked_cloud_on_worker_processes():
    example = ROOT / "docs/examples/dask_hull.py"
    indices, verdict = subprocess.check_output([sys.executable, example], text=True).splitlines()
    assert len(indices.split()) > 20 and verdict == "the same indices as one call"
