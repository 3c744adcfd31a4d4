"""The terms of an enclosing hull, judged in fractions; and the example of a URDF link."""

import json
import math
import os
import subprocess
import sys
from fractions import Fraction
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

import numpy
from harness import COMMAND, ROOT, CommandTest

CIRCLE = [(math.cos(k / 50), math.sin(k / 50)) for k in range(315)]
LINK = str(ROOT / "docs/examples/link.stl")


def exact(points: Any) -> Any:
    return numpy.array([[Fraction(number) for number in point] for point in points])


def determinants(a: Any, b: Any, c: Any, points: Any) -> Any:
    u, v = b - a, c - a
    return (points - a) @ numpy.array([u[i - 2] * v[i - 1] - u[i - 1] * v[i - 2] for i in range(3)])


class Enclosing(CommandTest):
    def shape(self, *flags: str, points: Any = ()) -> tuple[Any, str]:
        text = "".join(" ".join(map(repr, point)) + "\n" for point in points)
        done = self.run_command("hull", "--to", "json", *flags, stdin=text)
        return json.loads(done.stdout), done.stderr

    def clearances(self, ring: Any, points: Any) -> list[tuple[Fraction, Fraction]]:
        """For each side, how far left the nearest point is times its length, and that squared."""
        ring, points = exact(ring), exact(points)
        sides = zip(ring, numpy.roll(ring, -1, axis=0) - ring)
        return [(min((points - a) @ numpy.array([-d[1], d[0]])), d @ d) for a, d in sides]

    def test_eight_vertices_round_a_circle(self) -> None:
        shape, note = self.shape("--max-vertices", "8", points=CIRCLE)
        self.assertEqual(len(shape["points"]), 8)
        self.assertGreaterEqual(min(self.clearances(shape["points"], CIRCLE))[0], 0)
        # The regular octagon has 8 tan(pi / 8) / pi = 1.0548 times the area.
        self.assertRegex(note, r"^exacthull: 8 vertices in place of 315; 5\.\d+% more area\n")
        # Its corners stand off by 1 / cos(pi / 8) - 1 = 0.0824.
        self.assertRegex(note, r"\nexacthull: the widest gap \(Hausdorff distance\) is 0\.08\d+\n$")

    def test_a_margin_is_the_decimal_as_written(self) -> None:
        for flags in ([], ["--max-vertices", "5"], ["--exact"]):
            shape, _ = self.shape("--margin", "0.3", *flags, points=[(0, 0), (4, 1)])
            for left, squared in self.clearances(shape["points"], [(0, 0), (4, 1)]):
                self.assertGreaterEqual(left * abs(left), Fraction("0.09") * squared)

    def test_clockwise(self) -> None:
        ring = self.shape("--max-vertices", "4", points=CIRCLE)[0]["points"]
        back = self.shape("--max-vertices", "4", "--clockwise", points=CIRCLE)[0]["points"]
        self.assertEqual(back, ring[:1] + ring[:0:-1])

    def test_what_cannot_be_is_refused(self) -> None:
        self.assertIn("4", self.refusal("hull", LINK, "--max-vertices", "3"))
        self.assertIn("0 or more", self.refusal("hull", LINK, "--margin", "-1"))
        self.assertIn("new ones", self.refusal("hull", LINK, "--margin", "1", "--indices"))

    def test_an_enclosing_hull_goes_to_stl_as_floats_that_hold_it(self) -> None:
        part = (numpy.random.default_rng(1).normal(size=(200, 3)) * [0.3, 0.1, 0.05]).tolist()
        text = "".join(f"{x} {y} {z}\n" for x, y, z in part)
        plain = self.run_command("hull", "--3d", "-o", "plain.stl", stdin=text)
        self.assertIn("--floats", plain.stderr)
        corners = exact(self.shape("plain.stl")[0]["points"])
        for flags in "--floats", "--max-vertices 9", "--max-faces 9", "--max-gap 0.1", "--margin 1":
            done = self.run_command("hull", "plain.stl", *flags.split(), "-o", "out.stl")
            self.assertNotIn("warning", done.stderr)
            triangles = numpy.fromfile(self.folder / "out.stl", "(4,3)<f4,<u2", offset=84)["f0"]
            for _, *triangle in triangles[:: 1 + len(triangles) // 20].tolist():
                self.assertLessEqual(max(determinants(*exact(triangle), corners)), 0)
        vast = self.run_command("hull", "--3d", "--margin", "1e50", "--to", "stl", stdin=text)
        self.assertTrue(vast.stdout.startswith("solid"))

    def test_few_faces_come_with_their_rows(self) -> None:
        corners = exact(self.shape(LINK)[0]["points"])
        for flags in [], ["--exact"]:
            shape = self.shape(LINK, "--max-faces", "10", *flags)[0]
            rows = exact(shape["half_spaces"])
            self.assertEqual(len(rows), 10)
            self.assertLessEqual((corners @ rows[:, :3].T - rows[:, 3]).max(), 0)
            self.assertEqual(len(shape["faces"]) == 10, flags != [])
            self.output("hull", "--3d", "--exact", stdin=json.dumps(shape))

    def test_a_gap_that_cannot_be_met_says_how_near_it_came(self) -> None:
        message = self.refusal("hull", LINK, "--max-gap", "0.0001", "--max-vertices", "6")
        self.assertRegex(message, r"at most 0\.0001; .* vertices and a gap of 0\.\d+")

    def test_a_link_gets_a_collision_mesh_and_its_inertia(self) -> None:
        example = [
            sys.executable,
            str(ROOT / "docs/examples/urdf_link.py"),
            LINK,
            "out.stl",
            "2700",
        ]
        path = f"{Path(COMMAND).parent}{os.pathsep}{os.environ['PATH']}"
        text = subprocess.check_output(example, cwd=self.folder, env={**os.environ, "PATH": path})
        hull, collision = self.shape(LINK, "--triangles")[0], self.shape("out.stl")[0]
        self.assertLessEqual(len(collision["points"]), 64)
        corner = dict(zip(collision["indices"], exact(collision["points"])))
        for a, b, c, *_ in collision["faces"]:
            heights = determinants(corner[a], corner[b], corner[c], exact(hull["points"]))
            self.assertLessEqual(max(heights), 0)

        # A tetrahedron with a corner at the origin has the second moments V (P'P + s s') / 20.
        vertex = dict(zip(hull["indices"], hull["points"]))
        tetrahedra = numpy.array([[vertex[i] for i in face] for face in hull["faces"]])
        masses, sums = 2700 * numpy.linalg.det(tetrahedra) / 6, tetrahedra.sum(axis=1)
        centre = masses @ sums / 4 / masses.sum()
        moments = sum(
            m * (p.T @ p + numpy.outer(s, s)) for m, p, s in zip(masses, tetrahedra, sums)
        )
        moments = moments / 20 - masses.sum() * numpy.outer(centre, centre)
        inertia = numpy.trace(moments) * numpy.eye(3) - moments
        found = {part.tag: part.attrib for part in ElementTree.fromstring(text).iter()}
        self.assertAlmostEqual(float(found["mass"]["value"]), masses.sum())
        self.assertIn(b"those of the link's convex hull", text)
        example[-1:] = ["--mass", "1.5"]
        text = subprocess.check_output(example, cwd=self.folder, env={**os.environ, "PATH": path})
        weighed = {part.tag: part.attrib for part in ElementTree.fromstring(text).iter()}
        self.assertEqual(weighed["mass"]["value"], "1.5")
        self.assertAlmostEqual(float(weighed["inertia"]["ixx"]), inertia[0, 0] * 1.5 / masses.sum())
        for name, value in found["inertia"].items():
            self.assertAlmostEqual(
                float(value), inertia["xyz".index(name[1]), "xyz".index(name[2])]
            )
