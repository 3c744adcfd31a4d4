"""Meshes and clouds, written here by their formats' documents, and the hull in space."""

import io
import itertools
import json
import random
import resource
import struct
from typing import Any
from xml.etree import ElementTree

import numpy
from harness import SANITIZED, CommandTest

BOX = [(x, y, z) for x in (0, 1) for y in (0, 2) for z in (0, 3)]
FACES = [[0, 1, 3, 2], [0, 2, 6, 4], [0, 4, 5, 1], [1, 5, 7, 3], [2, 3, 7, 6], [4, 6, 7, 5]]
POINTS = [*BOX, (0.5, 0.25, 1)]


def lines(rows: Any, prefix: str = "") -> str:
    return "".join(prefix + " ".join(map(str, row)) + "\n" for row in rows)


def packed(layout: str, rows: Any) -> bytes:
    return b"".join(struct.pack(layout, *row) for row in rows)


def ply(form: str, count: int = len(POINTS)) -> bytes:
    head = (
        f"ply\nformat {form} 1.0\ncomment made up\nelement vertex {count}\nproperty uchar red\n"
        "property float x\nproperty double y\nproperty float z\n"
        "element face 6\nproperty list uchar int vertex_indices\nend_header\n"
    ).encode()
    vertices, faces = [(10, *p) for p in POINTS], [(4, *face) for face in FACES]
    if form == "ascii":
        return head + lines(vertices + faces).encode()
    order = "<" if "little" in form else ">"
    return head + packed(order + "Bfdf", vertices) + packed(order + "B4i", faces)


def pcd(form: str, points: Any = POINTS, count: int = 0) -> bytes:
    count = count or len(points)
    head = (
        "# .PCD v0.7\nVERSION 0.7\nFIELDS x y z label\nSIZE 4 4 4 2\nTYPE F F F U\nCOUNT 1 1 1 1\n"
        f"WIDTH {count}\nHEIGHT 1\nVIEWPOINT 0 0 0 1 0 0 0\nPOINTS {count}\nDATA {form}\n"
    ).encode()
    rows = [(*p, 7) for p in points]
    if form != "binary_compressed":
        return head + (lines(rows).encode() if form == "ascii" else packed("<3fH", rows))
    data = b"".join(struct.pack(f"<{len(rows)}{t}", *field) for t, field in zip("fffH", zip(*rows)))
    # In LZF a byte below 32 announces one literal more than that.
    runs = [data[at : at + 32] for at in range(0, len(data), 32)]
    block = b"".join(bytes([len(run) - 1]) + run for run in runs)
    return head + struct.pack("<2I", len(block), len(data)) + block


def binary_stl(title: bytes, count: int = 3) -> bytes:
    triangles = [(0, 0, 0, *itertools.chain(*POINTS[i : i + 3]), 0) for i in (0, 3, 6)]
    return title.ljust(80) + struct.pack("<I", count) + packed("<12fH", triangles)


def text_stl() -> bytes:
    facets = (
        f"facet normal 0 0 0\nouter loop\n{lines(POINTS[i : i + 3], 'vertex ')}endloop\nendfacet\n"
        for i in (0, 3, 6)
    )
    return f"solid box\n{''.join(facets)}endsolid box\n".encode()


def npy(array: Any) -> bytes:
    file = io.BytesIO()
    numpy.save(file, array)
    return file.getvalue()


# Each of these counts its points, or marks its end.
COUNTED = {
    "text.stl": text_stl(),
    "binary.stl": binary_stl(b"made up"),
    "solid.stl": binary_stl(b"solid box"),
    "text.ply": ply("ascii"),
    "little.ply": ply("binary_little_endian"),
    "big.ply": ply("binary_big_endian"),
    "text.pcd": pcd("ascii"),
    "binary.pcd": pcd("binary"),
    "compressed.pcd": pcd("binary_compressed"),
    "box.off": f"OFF\n# box\n9 6 12\n{lines(POINTS)}{lines(FACES, '4 ')}".encode(),
    "rows.npy": npy(numpy.array(POINTS)),
    "columns.npy": npy(numpy.asfortranarray(POINTS, dtype=">f4")),
    "halves.npy": npy(numpy.array(POINTS, dtype="f2")),
    "qhull.txt": f"3 box\n9\n{lines(POINTS)}".encode(),
}
OBJ = f"# box\no box\n{lines(POINTS, 'v ')}vn 0 0 1\nf 1//1 2//1 -6//1\n".encode()
OBJ += lines(([i + 1 for i in face] for face in FACES), "f ").encode()


class MeshTest(CommandTest):
    def hull(self, *arguments: str, stdin: str | bytes = "") -> Any:
        return json.loads(self.output("hull", "--to", "json", *arguments, stdin=stdin))


class Reading(MeshTest):
    def test_every_format_by_its_content_alone(self) -> None:
        box = {"dimension": "polyhedron", "indices": [*range(8)], "faces": FACES}
        for name, content in {**COUNTED, "box.obj": OBJ}.items():
            with self.subTest(name):
                self.assertEqual(self.hull(stdin=content), {**box, "points": [*map(list, BOX)]})
                self.assertEqual(self.hull("--exact", self.write(name, content))["faces"], FACES)
                self.assertEqual(self.output("hull", "--2d", name), "0 0\n1 0\n1 2\n0 2\n")

    def test_a_table_is_spatial_only_on_request(self) -> None:
        table = "z,x,y\n" + "".join(f"{z},{x},{y}\n" for x, y, z in POINTS)
        self.assertEqual(self.run_command("hull", stdin=table).stdout, "0 0\n1 0\n1 2\n0 2\n")
        self.assertEqual(self.output("hull", "--3d", stdin=table), lines(BOX))
        self.assertEqual(self.output("hull", "--columns", "x,y,z", stdin=table), lines(BOX))
        self.assertEqual(self.hull(stdin=npy(numpy.eye(2, dtype="i8")))["dimension"], "segment")

    def test_a_file_that_is_cut_short_is_refused_with_its_name(self) -> None:
        for name, content in COUNTED.items():
            for size in range(20, len(content) - 12, 13):
                with self.subTest(name=name, size=size):
                    self.assertIn(name, self.refusal("hull", self.write(name, content[:size])))

    def test_a_header_that_promises_too_much_needs_no_memory(self) -> None:
        def cap_memory() -> None:
            if not SANITIZED:
                resource.setrlimit(resource.RLIMIT_AS, (200 << 20, 200 << 20))

        many = 300_000_000
        for content in (
            binary_stl(b"", many),
            *(ply(form, many) for form in ("ascii", "binary_big_endian")),
            *(pcd(form, count=many) for form in ("ascii", "binary", "binary_compressed")),
            f"OFF\n{many} 0 0\n0 0 0\n".encode(),
            npy(numpy.eye(3)).replace(b"(3, 3), }        ", b"(300000000, 3), }"),
        ):
            message = self.refusal("hull", stdin=content, preexec_fn=cap_memory)
            self.assertRegex(message, "^exacthull: <stdin>.*(300000000|'vertex')")

    def test_nan_is_no_return_in_pcd_and_an_error_elsewhere(self) -> None:
        points = [(float("nan"),) * 3, *BOX[:4], (0, float("nan"), 0), *BOX[4:]]
        for form in ("ascii", "binary", "binary_compressed"):
            done = self.run_command("hull", "--indices", stdin=pcd(form, points))
            self.assertEqual(done.stdout.split(), list("12346789"))
            self.assertRegex(done.stderr, r"\A[^\n]*skipped 2 of 10[^\n]*\n\Z")
        self.assertIn("point 0", self.refusal("hull", stdin=npy(numpy.array(points))))

    def test_text_is_read_as_doubles_whatever_the_header_says(self) -> None:
        self.assertEqual(
            self.output("hull", stdin=pcd("ascii", [(0.1, 0.2, 0.3)])), "0.1 0.2 0.3\n"
        )

    def test_a_stream_keeps_the_indices_of_the_whole_input(self) -> None:
        points = numpy.random.default_rng(1).uniform(0.1, 0.9, (200_000, 3))
        places = [199_999, 0, 65_535, 65_536, 70_000, 131_072, 150_000, 5]
        points[places] = BOX
        self.assertEqual(self.hull(stdin=npy(points))["indices"], places)


class Writing(MeshTest):
    def test_a_mesh_reads_back_to_the_same_numbers_and_is_verified(self) -> None:
        draw = random.Random(1)
        cloud = self.write("cloud", lines([draw.gauss(0, 1) for _ in "xyz"] for _ in range(50)))
        for source in (cloud, self.write("box", lines(POINTS))):
            for to in ("stl", "obj", "ply", "off"):
                self.run_command("hull", "--3d", source, "-o", f"hull.{to}")
                self.assertEqual(
                    self.output("hull", f"hull.{to}"), self.output("hull", "--3d", source)
                )
                self.assertEqual(self.output("verify", "--3d", source, f"hull.{to}"), "correct\n")

    def test_stl_is_binary_only_for_floats_and_faces_outward(self) -> None:
        self.output("hull", "-o", "a.stl", stdin=OBJ)
        data = (self.folder / "a.stl").read_bytes()
        self.assertEqual(len(data), 84 + 12 * 50)
        for facet in struct.iter_unpack("<12fH", data[84:]):
            normal, a, b, c = numpy.reshape(facet[:12], (4, 3))
            self.assertGreater(normal @ (a - POINTS[-1]), 0)
            self.assertGreater(normal @ numpy.cross(b - a, c - a), 0)
        done = self.run_command("hull", "--3d", "--to", "stl", stdin=lines([*BOX, (0.1, 0.1, 4)]))
        self.assertIn("vertex 0.1 0.1 4\n", done.stdout)

    def test_flat_and_empty_input_in_every_format(self) -> None:
        for count, dimension in ((0, "empty"), (1, "point"), (2, "segment"), (4, "polygon")):
            text = lines(BOX[:count])
            self.assertEqual(self.hull("--3d", stdin=text)["dimension"], dimension)
            ElementTree.fromstring(self.output("hull", "--3d", "--to", "svg", stdin=text))
            for to in ("stl", "obj", "ply", "off"):
                self.run_command("hull", "--3d", "-o", f"a.{to}", stdin=text)
                self.assertEqual(self.output("hull", f"a.{to}"), text)

    def test_flags_of_the_other_space_are_refused(self) -> None:
        self.assertIn("--2d", self.refusal("hull", "--clockwise", stdin=OBJ))
        self.assertIn("--2d", self.refusal("hull", "--to", "wkt", stdin=OBJ))
        self.assertIn("--3d", self.refusal("hull", "--to", "stl", stdin="1 2"))


class Measures(MeshTest):
    def test_a_box_by_the_formulas(self) -> None:
        found = json.loads(self.output("measure", "--json", "--svg", "a.svg", stdin=OBJ))
        self.assertEqual(
            [found[key] for key in ("volume", "area", "centroid")], [6, 22, [0.5, 1, 1.5]]
        )
        self.assertEqual(found["diameter"], 14**0.5)
        self.assertEqual(found["inertia"], [[6.5, 0, 0], [0, 5, 0], [0, 0, 2.5]])
        self.assertAlmostEqual(found["min_enclosing_sphere"]["radius"], 14**0.5 / 2)
        self.assertAlmostEqual(found["box"]["volume"], 6)
        ElementTree.parse(self.folder / "a.svg")


class Verifying(MeshTest):
    def verdict(self, claim: str, *flags: str, status: int) -> str:
        points = self.write("box.obj", OBJ)
        return self.run_command("verify", points, "-", *flags, stdin=claim, status=status).stdout

    def test_faces_of_indices_with_or_without_a_count(self) -> None:
        self.verdict(lines(FACES), "--indices", status=0)
        self.verdict("6\n" + lines(FACES), "--indices", status=0)
        self.assertIn("hole", self.verdict("5\n" + lines(FACES[1:]), "--indices", status=1))

    def test_each_fault_has_a_witness_and_a_picture(self) -> None:
        dented = [[a, b, 8] for a, b in zip(FACES[0], FACES[0][1:] + FACES[0][:1])]
        for kind, faces in {
            "hole": FACES[1:],
            "flipped": [FACES[0][::-1], *FACES[1:]],
            "doubled": [*FACES, FACES[0]],
            "reflex": dented + FACES[1:],
            "outside": [[0, 1, 2], [0, 2, 4], [0, 4, 1], [1, 4, 2]],
            "bad-index": [[0, 1, 99]],
        }.items():
            text = self.verdict(lines(faces), "--indices", "--json", "--svg", "a.svg", status=1)
            self.assertIn(kind, [fault["kind"] for fault in json.loads(text)["faults"]])
            self.assertIn(
                kind, "".join(ElementTree.parse(self.folder / "a.svg").getroot().itertext())
            )
        foreign = f"OFF\n8 6 0\n{lines([*BOX[:7], (1, 2, 3.5)])}{lines(FACES, '4 ')}"
        self.assertIn("not-input", self.verdict(foreign, "--svg", "a.svg", status=1))

    def test_corners_alone_need_their_flag(self) -> None:
        self.verdict(lines(BOX), status=2)
        self.verdict(lines(BOX), "--unordered", status=0)

    def test_indices_count_the_points_that_a_cloud_skips(self) -> None:
        cloud = self.write("a.pcd", pcd("ascii", [(float("nan"),) * 3, *BOX]))
        faces = self.run_command("hull", cloud, "--to", "faces").stdout
        self.assertEqual(faces, lines([[i + 1 for i in face] for face in FACES]))
        self.run_command("verify", cloud, "-", "--indices", stdin=faces)
        self.run_command("verify", cloud, "-", "--indices", stdin=lines(FACES), status=1)
