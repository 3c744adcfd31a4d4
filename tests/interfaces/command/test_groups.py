"""--group-by and --each."""

import csv
import io
import json
from typing import Any
from xml.etree import ElementTree

from harness import CommandTest

TRACKS = "animal,x,y\nfox,0,0\nelk,5,5\nfox,2,0\nfox,1,0\nelk,6,7\nfox,0,2\nowl,9,9\n"
NAMES = ["a,b", 'say "hi"', "<b>&", "two\nlines", "#5", "", "Zoë", "007", "-1"]
FORMULAS = ["=1+1", "'=1+1", "@SUM(A1)", "+cmd", "-2+3"]


def table_of(names: list[str]) -> str:
    text = io.StringIO()
    rows = [[name, i, i] for i, name in enumerate(names)]
    csv.writer(text, quoting=csv.QUOTE_NONNUMERIC).writerows([["name", "x", "y"], *rows])
    return text.getvalue()


def feature(geometry: Any, **members: Any) -> Any:
    return {"type": "Feature", **members, "geometry": geometry}


class GroupBy(CommandTest):
    def grouped(self, column: str, *flags: str, stdin: str | bytes = TRACKS) -> str:
        return self.output("hull", "--group-by", column, *flags, stdin=stdin)

    def test_groups_come_as_they_first_appear_and_indices_count_through(self) -> None:
        rows = "fox,0,0,0\nfox,2,2,0\nfox,5,0,2\nelk,1,5,5\nelk,4,6,7\nowl,6,9,9\n"
        self.assertEqual(self.grouped("animal", "--indices"), "animal,index,x,y\n" + rows)
        self.assertEqual(self.grouped("1", "--indices", "--exact"), "animal,index,x,y\n" + rows)
        found = json.loads(self.grouped("animal", "--to", "json", "--keep-collinear"))
        self.assertEqual(
            [(hull["group"], hull["dimension"], hull["indices"]) for hull in found],
            [("fox", "polygon", [0, 3, 2, 5]), ("elk", "segment", [1, 4]), ("owl", "point", [6])],
        )

    def test_output_reads_back(self) -> None:
        for to in ("csv", "wkt", "geojson"):
            again = self.grouped("animal", stdin=self.grouped("animal", "--to", to))
            self.assertEqual(again, self.grouped("animal"))

    def test_names_stay_text(self) -> None:
        def output(to: str) -> str:
            return self.grouped("name", "--to", to, stdin=table_of(NAMES + FORMULAS))

        for to in ("csv", "wkt"):
            names = [row["name"] for row in csv.DictReader(io.StringIO(output(to)))]
            self.assertEqual(names, NAMES + ["'" + formula for formula in FORMULAS])
        self.assertEqual([hull["group"] for hull in json.loads(output("json"))], NAMES + FORMULAS)
        features = json.loads(output("geojson"))["features"]
        self.assertEqual([each["properties"]["name"] for each in features], NAMES + FORMULAS)
        titles = [json.loads(line[2:]) for line in output("xy").splitlines() if line[:1] == "#"]
        self.assertEqual(titles, NAMES + FORMULAS)
        self.assertIn("<b>&", list(ElementTree.fromstring(output("svg")).itertext()))

    def test_names_in_a_legacy_code_page_stay_apart(self) -> None:
        text = self.grouped(
            "name", "--to", "json", stdin=table_of(["Zoë", "Zoé"]).encode("latin-1")
        )
        self.assertEqual([hull["group"] for hull in json.loads(text)], ["Zoë", "Zoé"])

    def test_in_space(self) -> None:
        corners = [(0, 0, 0), (0, 0, 1), (0, 1, 0), (1, 0, 0)]
        rows = [
            f"{name},{x + k},{y},{z}\n" for x, y, z in corners for k, name in ((0, "a b"), (5, "c"))
        ]
        table = "part,x,y,z\n" + "".join(rows)
        second = json.loads(self.grouped("part", "--3d", "--to", "json", stdin=table))[1]
        self.assertEqual(second["faces"], [[1, 3, 5], [1, 5, 7], [1, 7, 3], [3, 7, 5]])
        mesh = self.grouped("part", "--3d", "--to", "obj", stdin=table).splitlines()
        self.assertEqual([mesh[0], mesh[9], mesh[14]], ["o a%20b", "o c", "f 5 6 7"])
        self.assertIn("8 8 0\n", self.grouped("part", "--3d", "--to", "off", stdin=table))
        text = self.output("measure", "--3d", "--group-by", "part", "--json", stdin=table)
        self.assertEqual([each["volume"] for each in json.loads(text)], [1 / 6, 1 / 6])

    def test_measures(self) -> None:
        found = json.loads(self.output("measure", "--group-by", "animal", "--json", stdin=TRACKS))
        self.assertEqual(
            [(m["group"], m["area"]) for m in found], [("fox", 2), ("elk", 0), ("owl", 0)]
        )
        self.assertIn(
            '# "elk"\ndimension', self.output("measure", "--group-by", "animal", stdin=TRACKS)
        )

    def test_a_column_that_is_not_there_is_refused_with_those_that_are(self) -> None:
        self.assertIn("'animal', 'x', 'y'", self.refusal("hull", "--group-by", "id", stdin=TRACKS))
        self.assertIn("not both", self.refusal("hull", "--group-by", "x", "--each", stdin=TRACKS))


class Each(CommandTest):
    def test_features_keep_their_properties_and_their_place(self) -> None:
        properties = {"name": "=A1", "big": 2**70, "nested": {"list": [1, None]}}
        line = {"type": "LineString", "coordinates": [[2, 2], [1, 1], [0, 0]]}
        features = [feature(None, properties={}), feature(line, id=7, properties=properties)]
        text = json.dumps({"type": "FeatureCollection", "features": features})
        nothing, segment = json.loads(self.output("hull", "--each", stdin=text))["features"]
        self.assertEqual(nothing["geometry"]["geometries"], [])
        hull = {**line, "coordinates": [[0, 0], [2, 2]]}
        self.assertEqual(segment, feature(hull, id=7, properties=properties))
        row = next(
            csv.DictReader(io.StringIO(self.output("hull", "--each", "--to", "csv", stdin=text)))
        )
        self.assertEqual(
            [row[key] for key in ("feature", "id", "name", "x")], ["1", "7", "'=A1", "0"]
        )

    def test_a_line_of_wkt_gives_a_line(self) -> None:
        text = "MULTIPOINT (0 0, 2 0, 1 0, 0 2)\nPOINT EMPTY\nPOINT (1 2)\n"
        hulls = "POLYGON ((0 0, 2 0, 0 2, 0 0))\nGEOMETRYCOLLECTION EMPTY\nPOINT (1 2)\n"
        self.assertEqual(self.output("hull", "--each", stdin=text), hulls)
        table = 'id,WKT\n4,"MULTIPOINT (1 2, 1 2)"\n'
        self.assertEqual(self.output("hull", "--each", stdin=table), "id,wkt\n4,POINT (1 2)\n")
        self.assertIn("--each takes", self.refusal("hull", "--each", stdin="1 2\n"))

    def test_many_interleaved_groups_are_written_in_parts(self) -> None:
        count = 9000
        corners = [(0, 0), (9, 0), (0, 9), (1, 1)]
        rows = [f"é{g},{x + g},{y}\n" for x, y in corners for g in range(count)]
        self.write("in.csv", "id,x,y\n" + "".join(rows))
        self.output("hull", "in.csv", "--group-by", "id", "--indices", "-o", "out.csv")
        expected = [
            f"é{g},{k * count + g},{x + g},{y}"
            for g in range(count)
            for k, (x, y) in enumerate(corners[:3])
        ]
        self.assertEqual((self.folder / "out.csv").read_text().splitlines()[1:], expected)
