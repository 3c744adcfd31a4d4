"""`exacthull hull`: its flags and its formats."""

import csv
import ctypes
import ctypes.util
import io
import itertools
import json
from fractions import Fraction
from typing import Any
from xml.etree import ElementTree

from harness import ROOT, CommandTest

# A square, as a simple polygon with a point inside its bottom edge and a dent in its top.
DENTED = "2 2\n1 1\n0 2\n0 0\n1 0\n2 0\n"
ALGORITHMS = (
    "auto graham andrew akl-toussaint jarvis quickhull chan melkman mccallum-avis lee".split()
)

Pairs = list[tuple[float, float]]
# For each dimension: GEOS's name for it, the input, and the hull.
HULLS: dict[str, tuple[str, Pairs, Pairs]] = {
    "empty": ("GeometryCollection", [], []),
    "point": ("Point", [(0.1, -5e-324)] * 2, [(0.1, -5e-324)]),
    "segment": ("LineString", [(1e300, 1), (0, 1), (-1 / 3, 1)], [(-1 / 3, 1), (1e300, 1)]),
    "polygon": (
        "Polygon",
        [(1, 1), (0.1, 1e21), (1e5, 1e-7), (0, 0)],
        [(0, 0), (1e5, 1e-7), (0.1, 1e21)],
    ),
}


def as_text(points: Pairs) -> str:
    return "".join(f"{x!r} {y!r}\n" for x, y in points)


def as_pairs(rows: Any) -> Pairs:
    return [(float(x), float(y)) for x, y in rows]


class Geos:
    """A geometry as GEOS reads it from WKT or GeoJSON."""

    def __init__(self, kind: str, text: str) -> None:
        self.library = ctypes.CDLL(ctypes.util.find_library("geos_c"))
        self.call("initGEOS", None, None, None)
        reader = self.pointer(f"GEOS{kind}Reader_create")
        read = "GEOSWKTReader_read" if kind == "WKT" else "GEOSGeoJSONReader_readGeometry"
        self.geometry = self.pointer(read, reader, text.encode())

    def call(self, name: str, result: Any, *arguments: Any) -> Any:
        function = getattr(self.library, name)
        function.restype = result
        return function(*arguments)

    def pointer(self, name: str, *arguments: Any) -> ctypes.c_void_p:
        address = self.call(name, ctypes.c_void_p, *arguments)
        assert address, f"{name} refused {arguments}"
        return ctypes.c_void_p(address)

    def type(self) -> str:
        return str(self.call("GEOSGeomType", ctypes.c_char_p, self.geometry).decode())

    def is_valid(self) -> bool:
        return bool(self.call("GEOSisValid", ctypes.c_byte, self.geometry) == 1)

    def vertices(self) -> Pairs:
        if self.call("GEOSisEmpty", ctypes.c_byte, self.geometry) == 1:
            return []
        part = self.geometry
        if self.type() == "Polygon":
            part = self.pointer("GEOSGetExteriorRing", part)
        values = (ctypes.c_double * (2 * self.call("GEOSGetNumCoordinates", ctypes.c_int, part)))()
        sequence = self.pointer("GEOSGeom_getCoordSeq", part)
        self.call("GEOSCoordSeq_copyToBuffer", ctypes.c_int, sequence, values, 0, 0)
        return list(zip(values[::2], values[1::2]))


class Flags(CommandTest):
    def test_prints_the_vertices_of_a_file_or_of_standard_input(self) -> None:
        square = "0 0\n2 0\n2 2\n0 2\n"
        self.assertEqual(self.output("hull", self.write("dented.txt", DENTED)), square)
        self.assertEqual(self.output("hull", "-", stdin=DENTED), square)
        self.assertEqual(self.output("hull", "--threads", "0", stdin=DENTED), square)

    def test_every_algorithm_with_every_option(self) -> None:
        expected = {
            "": "3 5 0 2",
            "--clockwise --exact": "3 2 0 5",
            "--keep-collinear --assume-simple": "3 4 5 0 2",
            "--keep-collinear --clockwise": "3 2 0 5 4",
        }
        for name, (flags, indices) in itertools.product(ALGORITHMS, expected.items()):
            text = self.output(*f"hull --indices --algorithm {name} {flags}".split(), stdin=DENTED)
            self.assertEqual(text.split("\n"), [*indices.split(), ""], (name, flags))

    def test_corpus_cases_are_input(self) -> None:
        cases = sorted((ROOT / "degenerate_cases" / "planar" / "cases").glob("*.xy"))[::10]
        self.assertGreater(len(cases), 10)
        for case in cases:
            (line,) = [row for row in case.read_text().splitlines() if row.startswith("# hull:")]
            found = self.run_command("hull", "--indices", str(case)).stdout
            self.assertEqual(found.split(), line.split()[2:], case.name)

    def test_exact_reads_what_is_written(self) -> None:
        on_a_line = "0 0.1\n1 0.2\n2 0.3\n"
        self.assertEqual(self.output("hull", stdin=on_a_line), "0 0.1\n2 0.3\n1 0.2\n")
        self.assertEqual(self.output("hull", "--exact", stdin=on_a_line), "0 0.1\n2 0.3\n")

    def test_the_input_flags_reach_the_reader(self) -> None:
        flags = "--from csv --columns 3,2 --delimiter bar --decimal comma"
        flags += " --header yes --comments no"
        self.assertEqual(
            self.output("hull", *flags.split(), stdin="0|1|2\n#a|1.234|5,5\n"), "5.5 1234\n"
        )

    def test_a_warning_goes_to_standard_error_once(self) -> None:
        done = self.run_command("hull", self.write("big.txt", "0 0\n" + "9007199254740993 0\n" * 2))
        self.assertEqual(done.stdout, "0 0\n9007199254740992 0\n")
        self.assertRegex(done.stderr, r"\Aexacthull: warning: big.txt:2: [^\n]*--exact[^\n]*\n\Z")

    def test_bad_input_is_told_with_file_line_and_cause(self) -> None:
        self.assertEqual(
            self.refusal("hull", self.write("bad.txt", "0 0\n\n1 NaN\n")),
            "exacthull: bad.txt:3: 'NaN' is not a finite number\n",
        )
        self.assertIn("<stdin>:1: the input is cut off", self.refusal("hull", stdin="POINT (1 2"))
        self.assertIn("absent.txt: cannot read: No such file", self.refusal("hull", "absent.txt"))
        self.assertIn("Is a directory", self.refusal("hull", "."))

    def test_bad_usage(self) -> None:
        self.assertIn("akl-toussaint", self.refusal("hull", "--algorithm", "fastest"))
        self.assertIn("whole number", self.refusal("hull", "--threads", "-1"))
        self.assertIn("b.txt", self.refusal("hull", self.write("a.txt", "1 2"), "b.txt"))
        self.assertIn("--indices", self.refusal("hull", "--indices", "--to", "wkt"))

    def test_edges_that_meet_are_told_by_their_lines(self) -> None:
        bow_tie = self.write("tie.csv", "x,y\n0,0\n1,1\n\n1,0\n0,1\n")
        for name in ("melkman", "mccallum-avis", "lee"):
            message = self.refusal("hull", "--algorithm", name, bow_tie)
            self.assertIn("is not simple", message)
            self.assertIn("from point 0 to point 1 (lines 2 and 3)", message)
            self.assertIn("from point 2 to point 3 (lines 5 and 6)", message)
            self.run_command("hull", "--algorithm", name, "--assume-simple", bow_tie)


class Formats(CommandTest):
    def test_every_format_reads_back_in_every_dimension(self) -> None:
        formats = ("csv", "wkt", "geojson", "json")
        for (_, points, hull), to in itertools.product(HULLS.values(), formats):
            text = self.output("hull", "--to", to, stdin=as_text(points))
            again = self.output("hull", stdin=text)
            self.assertEqual(as_pairs(map(str.split, again.splitlines())), hull, text)

    def test_geos_reads_wkt_and_geojson(self) -> None:
        for (name, points, hull), kind in itertools.product(HULLS.values(), ("WKT", "GeoJSON")):
            geometry = Geos(kind, self.output("hull", "--to", kind.lower(), stdin=as_text(points)))
            self.assertEqual(geometry.type(), name)
            self.assertTrue(geometry.is_valid())
            self.assertEqual(geometry.vertices(), hull + hull[:1] if name == "Polygon" else hull)

    def test_points_kept_on_one_line_are_a_line(self) -> None:
        text = self.output("hull", "--keep-collinear", "--to", "wkt", stdin="2 2\n0 0\n1 1\n")
        self.assertEqual(text, "LINESTRING (0 0, 1 1, 2 2)\n")

    def test_python_reads_json_and_csv(self) -> None:
        for dimension, (_, points, hull) in HULLS.items():
            result = json.loads(self.output("hull", "--to", "json", stdin=as_text(points)))
            self.assertEqual(result["dimension"], dimension)
            self.assertEqual(as_pairs(result["points"]), hull)
            self.assertEqual(result["indices"], [points.index(vertex) for vertex in hull])
            text = self.output("hull", "--to", "csv", stdin=as_text(points))
            rows = csv.DictReader(io.StringIO(text))
            self.assertEqual(as_pairs((row["x"], row["y"]) for row in rows), hull)

    def test_indices_are_added_to_csv_and_geojson(self) -> None:
        table = self.output("hull", "--indices", "--to", "csv", stdin=DENTED)
        self.assertEqual(table, "index,x,y\n3,0,0\n5,2,0\n0,2,2\n2,0,2\n")
        feature = self.output("hull", "--indices", "--to", "geojson", stdin=DENTED)
        self.assertEqual(json.loads(feature)["properties"], {"indices": [3, 5, 0, 2]})
        self.assertEqual(Geos("GeoJSON", feature).type(), "Polygon")
        for text in (table, feature):
            self.assertEqual(self.output("hull", stdin=text), "0 0\n2 0\n2 2\n0 2\n")

    def test_clockwise_geojson_is_warned_of(self) -> None:
        done = self.run_command("hull", "--clockwise", "--to", "geojson", stdin=DENTED)
        self.assertEqual(json.loads(done.stdout)["coordinates"][0][:2], [[0, 0], [0, 2]])
        self.assertIn("RFC 7946", done.stderr)

    def test_exact_numbers_read_back_or_are_refused(self) -> None:
        decimals = "-0.1 1e-400\n123456789012345678901234567890 0\n"
        for to in ("csv", "wkt", "geojson", "json"):
            text = self.output("hull", "--exact", "--to", to, stdin=decimals)
            self.assertEqual(self.output("hull", "--exact", stdin=text), decimals)
        for to in ("csv", "json"):
            text = self.output("hull", "--exact", "--to", to, stdin="1/3 1e400")
            self.assertEqual(self.output("hull", "--exact", stdin=text), "1/3 1e400\n")
        (point,) = json.loads(text)["points"]
        self.assertEqual([Fraction(number) for number in point], [Fraction(1, 3), 10**400])
        for to in ("wkt", "geojson"):
            self.assertIn("'1/3'", self.refusal("hull", "--exact", "--to", to, stdin="1/3 0"))
        for to in ("geojson", "svg"):
            self.assertIn("1e400", self.refusal("hull", "--exact", "--to", to, stdin="1e400 0"))

    def test_svg_is_well_formed_in_every_dimension(self) -> None:
        for _, points, hull in HULLS.values():
            text = self.output("hull", "--to", "svg", stdin=as_text(points))
            picture = ElementTree.fromstring(text)
            self.assertEqual(picture.tag, "{http://www.w3.org/2000/svg}svg")
            self.assertIn(f"{len(hull)} on the convex hull", "".join(picture.itertext()))

    def test_svg_labels_the_vertices_with_their_indices(self) -> None:
        text = self.output("hull", "--to", "svg", "--indices", "--algorithm", "lee", stdin=DENTED)
        labels = {word for word in ElementTree.fromstring(text).itertext() if word.isdigit()}
        self.assertEqual(labels, {"3", "5", "0", "2"})
