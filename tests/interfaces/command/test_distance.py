"""exacthull distance: values from paper, and the pairs of the corpus."""

import itertools
import json
import xml.etree.ElementTree as ET

from harness import CommandTest

SQUARE = "0 0\n1 0\n1 1\n0 1\n"


def rows(points):
    return "".join(" ".join(map(repr, point)) + "\n" for point in points)


def commas(numbers):
    return ",".join(map(repr, numbers))


class DistanceTest(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("square", SQUARE)
        self.write(
            "cube.obj",
            "".join(f"v {x} {y} {z}\n" for x, y, z in itertools.product((0, 1), repeat=3)),
        )

    def found(self, *arguments, **options):
        return json.loads(self.output("distance", "--json", *arguments, **options))

    def test_the_pairs_of_the_corpus(self):
        self.run_command("cases", "export", "--pairs", "--to", "json", "pairs")
        paths = sorted((self.folder / "pairs").glob("*.json"))
        self.assertGreaterEqual(len(paths), 73)
        for path in paths:
            case = json.loads(path.read_text())
            flags = ["--3d", "--motion", commas(case.get("motion", [0, 0, 0]))]
            for name in ("first", "second"):
                body = case[name]
                flags += [self.write(name, rows(body["points"]))]
                flags += [f"--{name}-translation", commas(body["translation"])]
                if "rotation" in body:
                    flags += [f"--{name}-matrix", commas(sum(body["rotation"], []))]
                else:
                    flags += [f"--{name}-wxyz", commas(body["quaternion_wxyz"])]
            with self.subTest(path.stem):
                found = self.found(*flags)
                self.assertEqual(found["signed_distance"], case["signed_distance"])
                time = case.get("first_contact", 0 if case["signed_distance"] <= 0 else None)
                if time is None:
                    self.assertIsNone(found["first_contact"])
                else:
                    self.assertTrue(time - 2**-30 <= found["first_contact"]["time"] <= time)

    def test_text(self):
        flags = ["--second-translation", "-4,5", "--within", "5", "--motion", "1,0"]
        lines = self.output("distance", "square", "-", *flags, stdin=SQUARE).splitlines()
        values = {line[:18].strip(): line[19:] for line in lines}
        self.assertEqual([round(float(x), 9) for x in values.pop("normal").split()], [-0.6, 0.8])
        self.assertEqual(
            values,
            {
                "relation": "disjoint",
                "signed distance": "5",
                "first": "0 1",
                "second": "-3 5",
                "within": "yes",
                "first contact": "none",
            },
        )

    def test_each_way_to_turn(self):
        # A quarter turn about z takes the cube's x from -1 to 0.
        step = ["--second-translation", "3,0,0"]
        for flags in (
            ["--second-wxyz", "1,0,0,1", *step],
            ["--second-xyzw", "0,0,2,2", *step],
            ["--second-matrix", "0,-1,0,1,0,0,0,0,1", *step],
            ["--second-matrix", "0,-1,0,3,1,0,0,0,0,0,1,0"],
            ["--second-matrix", "0,-1,0,3,1,0,0,0,0,0,1,0,0,0,0,1"],
        ):
            self.assertEqual(self.found("cube.obj", "cube.obj", *flags)["signed_distance"], 1)
        found = self.found(
            "square", "square", "--first-angle", "-0.5", "--second-translation", "3,0"
        )
        self.assertAlmostEqual(found["signed_distance"], 3 - 0.8775825618903728 - 0.479425538604203)

    def test_exact_reads_the_points_as_written(self):
        flags = [self.write("line", "0 0.1\n2 0.3\n"), self.write("point", "1 0.2\n")]
        self.assertEqual(self.found(*flags)["relation"], "disjoint")
        self.assertEqual(self.found(*flags, "--exact")["relation"], "touching")
        self.write("point", "0 1e-400\n")
        self.assertIn(
            "e-400", self.output("distance", self.write("zero", "0 0"), "point", "--exact")
        )

    def test_a_mesh_puts_the_other_file_in_space(self):
        self.assertEqual(
            self.found("-", "cube.obj", stdin="0.5 0.5 0.75")["signed_distance"], -0.25
        )

    def test_the_picture_shows_the_witness_points(self):
        for name, step in (("square", "3,0"), ("cube.obj", "3,0,0")):
            flags = ["--second-translation", step, "--motion", step, "--svg", "-"]
            words = list(ET.fromstring(self.output("distance", name, name, *flags)).itertext())
            for word in ("first", "second", "contact", "disjoint: signed distance 2"):
                self.assertTrue(any(text.startswith(word) for text in words), word)

    def test_refusals(self):
        for flags, cause in (
            (["--first-wxyz", "0,0,0,0"], "--first-wxyz: the quaternion is zero"),
            (["--first-wxyz", "1,0,0"], "--first-wxyz takes 4 numbers"),
            (["--first-wxyz", "1,0,0,0", "--first-xyzw", "0,0,0,1"], "not both"),
            (["--second-matrix", "1,2,3"], "takes 9 or 12 or 16"),
            (["--second-matrix", ",".join("1" * 16)], "transposed"),
            (["--second-matrix", ",".join("1" * 12), "--second-translation", "1,2,3"], "already"),
            (["--second-translation", "1,nan,0"], "not a finite number"),
            (["--first-angle", "1"], "is for the plane"),
            (["--motion", "1,0"], "--motion takes 3"),
            (["--within", "0.1", "--exact"], "'0.1' is none"),
            (["--svg", "cube.obj"], "would overwrite"),
        ):
            self.assertIn(cause, self.refusal("distance", "cube.obj", "cube.obj", *flags))
        self.assertIn("only once", self.refusal("distance", "-", "-"))
        self.assertIn("needs a point", self.refusal("distance", "square", self.write("none", "")))
