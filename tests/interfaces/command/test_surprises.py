"""Files in which a row, a column or a member could be lost in silence."""

import io
import json

import numpy
from harness import FILES, CommandTest

TETRAHEDRON = "0 0 0\n0 0 4\n0 3 0\n2 0 0\n"
OFF = "OFF\n4 1 0\n0 0 0\n2 0 0\n0 3 0\n0 0 4\n3 0 1 2\n"
PLY = (
    "ply\nformat ascii 1.0\nelement vertex 4\nproperty float x\nproperty float y\n"
    "property float z\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n"
    "0 0 0\n2 0 0\n0 3 0\n0 0 4\n3 0 1 2\n"
)


def file(name: str) -> str:
    return str(FILES / name)


class Surprises(CommandTest):
    def test_loose_spellings_of_the_tetrahedron(self) -> None:
        for name in "tight-comment.obj tight-comment.off wrapped-faces.off qconvex-o.txt".split():
            self.assertEqual(self.output("hull", file(name)), TETRAHEDRON)
        wrapped = OFF.replace("0 3 0", "0\n3 0").replace("1 0\n", "2 0\n") + "3 0 1 3"
        self.assertEqual(self.output("hull", stdin=wrapped), TETRAHEDRON)
        planar = "2\n3 3 3\n0 0\n2 0\n0 3\n2 0 1\n2 1 2\n2 2 0\n"
        self.assertEqual(self.output("hull", stdin=planar), "0 0\n2 0\n0 3\n")

    def test_what_only_looks_like_those_is_refused(self) -> None:
        self.assertIn("1.#INF", self.refusal("hull", stdin="v 0 0 0\nv 0 0 1.#INF\n"))
        self.assertIn(":5:", self.refusal("hull", stdin=OFF.replace("0 3 0", "0 3")))
        short = OFF.replace("4 1 0", "4 2 0").replace("3 0 1 2", "3 0 1\n3 0 1 2")
        self.assertIn(":7:", self.refusal("hull", stdin=short))
        self.assertIn("announces 3", self.refusal("hull", "--3d", stdin="3\n4 0 0\n" + TETRAHEDRON))

    def test_scanners_clouds(self) -> None:
        for name in "scan.pts", "cloud.xyzrgb":
            self.assertEqual(self.output("hull", "--3d", file(name)), TETRAHEDRON)
            self.assertIn("--3d", self.refusal("hull", file(name)))
            nameless = self.run_command("hull", "--3d", stdin=(FILES / name).read_text())
            self.assertEqual(nameless.stdout, TETRAHEDRON)
            self.assertIn("columns 1,2,3 are taken", nameless.stderr)
        timed = "1 5 5 0 0 1\n2 6 5 0.5 0 1\n3 6 7 0.5 0 0\n"
        self.assertIn("ambiguous", self.refusal("hull", "--3d", stdin=timed))

    def test_a_point_with_no_return_is_skipped_in_a_cloud_but_not_in_a_mesh(self) -> None:
        for name in "no-return.ply", "out-of-range.pcd":
            done = self.run_command("hull", file(name), "--indices")
            self.assertEqual(done.stdout.split(), ["1", "4", "3", "2"])
            self.assertIn("skipped 1 of 5", done.stderr)
            parts = self.run_command("hull", file(name), "--each").stdout
            self.assertEqual(json.loads(parts)[0]["indices"], [1, 4, 3, 2])
        self.assertIn("finite", self.refusal("hull", stdin=PLY.replace("0 0 4", "0 0 nan")))

    def test_a_first_row_is_never_dropped_in_silence(self) -> None:
        self.assertIn("O.5 7.25", self.run_command("hull", file("typo-in-first-row.txt")).stderr)
        self.assertIn("polar", self.refusal("hull", file("polar-like-an-airfoil.txt")))

    def test_an_unused_vertex_is_named_if_it_is_a_corner(self) -> None:
        done = self.run_command("hull", file("unused-vertex.obj"))
        self.assertEqual(done.stdout, TETRAHEDRON + "9 9 9\n")
        self.assertRegex(done.stderr, "'9 9 9'.*--skip-unused")
        for flags in [], ["--exact"]:
            self.assertEqual(
                self.output("hull", file("unused-vertex.obj"), "--skip-unused", *flags), TETRAHEDRON
            )
        inside = (FILES / "unused-vertex.obj").read_text().replace("9 9 9", "0.1 0.1 0.1")
        self.assertEqual(self.output("hull", stdin=inside), TETRAHEDRON)
        for mesh in OFF, PLY:
            self.assertIn("'0 0 4'", self.run_command("measure", stdin=mesh).stderr)
            kept = self.output("hull", "--skip-unused", "--indices", stdin=mesh[:-2] + "3\n")
            self.assertEqual(kept.split(), ["0", "3", "1"])
        cloud = "".join(f"v {row}\n" for row in TETRAHEDRON.splitlines())
        edge = "element edge 1\nproperty int vertex1\nproperty int vertex2\nend_header"
        for text in cloud, f"l 1 4\n{cloud}f 1 2 3\n", PLY.replace("end_header", edge) + "0 3\n":
            self.assertEqual(self.output("hull", "--skip-unused", stdin=text), TETRAHEDRON)
        parts = self.output("hull", "--each", "--skip-unused", stdin=cloud + "o a\nf 1 2 3\n")
        self.assertEqual([part["properties"]["name"] for part in json.loads(parts)], ["a"])

    def test_a_z_that_is_left_out_is_named(self) -> None:
        objects = '[{"x": 0, "y": 0, "z": 1}, {"x": 2, "y": 0, "z": 1}, {"x": 0, "y": 3, "z": 1}]'
        for name in file("named-xyz.csv"), self.write("objects.json", objects):
            done = self.run_command("hull", name)
            self.assertEqual(done.stdout, self.output("hull", name, "--2d"))
            self.assertEqual(done.stdout, "0 0\n2 0\n0 3\n")
            self.assertIn("--3d", done.stderr)
        point = '{"type": "Point", "coordinates": [1, 2, 3]}'
        for text in "lon,lat,alt\n1,2,3\n", "POINT Z (1 2 3)", point:
            self.assertEqual(self.output("hull", stdin=text), "1 2\n")
            self.assertIn("--3d", self.run_command("hull", "--to", "xyz", stdin=text).stderr)

    def test_the_order_of_an_array_in_memory_does_not_number_its_points(self) -> None:
        for name in "grid.npy", "grid-fortran.npy":
            self.assertEqual(self.output("hull", file(name), "--indices"), "0\n3\n2\n1\n")
        grid = numpy.random.default_rng(1).normal(size=(2, 3, 5, 3))
        saved = io.BytesIO()
        numpy.save(saved, numpy.asfortranarray(grid))
        hull = json.loads(self.output("hull", "--to", "json", stdin=saved.getvalue()))
        self.assertEqual(grid.reshape(-1, 3)[hull["indices"]].tolist(), hull["points"])
        self.assertIn("promises", self.refusal("hull", stdin=saved.getvalue()[:-1]))

    def test_a_coordinate_system_is_carried_into_geojson(self) -> None:
        name = file("with-crs.geojson")
        crs = json.loads((FILES / name).read_text())["crs"]
        for flags in [], ["--each"], ["--group-by", "id"], ["--indices"], ["--margin", "1"]:
            result = self.run_command("hull", name, "--to", "geojson", *flags).stdout
            self.assertEqual(json.loads(result)["crs"], crs)
        wkt = self.write("point.wkt", "SRID=28992;POINT (1 2)")
        self.assertEqual(json.loads(self.output("hull", wkt, name, "--to", "geojson"))["crs"], crs)
        other = self.write("other.wkt", "SRID=3857;POINT (1 2)")
        degrees = self.write("degrees.wkt", "SRID=4326;POINT (1 2)")
        for verb in "hull", "distance":
            for files in (name, other), (degrees, other), (name, degrees):
                self.assertIn("coordinate system", self.refusal(verb, *files))
        named = {"type": "name", "properties": {"name": "urn:ogc:def:crs:OGC:1.3:CRS84"}}
        point = json.dumps({"type": "Point", "crs": named, "coordinates": [1, 2]})
        self.assertEqual(self.output("hull", degrees, "-", stdin=point), "1 2\n")
