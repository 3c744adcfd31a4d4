"""hull --dimensions and vertices: public reports, and each convention against its own tool."""

import itertools
import json
import os
import pty
import random
import re
import resource
import subprocess
from fractions import Fraction

from harness import ROOT, SANITIZED, CommandTest

TRIANGLE = "0 0\n0 2\n4 0\n"


def rows(table):
    return "".join(" ".join(map(str, row)) + "\n" for row in table)


def cdd(kind, table, before="", numbers="rational"):
    size = f"{len(table)} {len(table[0])} {numbers}"
    return f"a name\n{kind}-representation\n{before}begin\n{size}\n{rows(table)}end\n"


def table_in(text):
    """The rows of a file of cdd's, each scaled so that its first entry that is not 0 has size 1."""
    lines = text[text.rindex("\nbegin") : text.rindex("\nend")].splitlines()[3:]
    table = [[Fraction(word) for word in line.split()] for line in lines]
    return sorted([x / abs(next(filter(None, row))) for x in row] for row in table)


class DimensionsTest(CommandTest):
    def tool(self, *words, stdin=None):
        options = {"capture_output": True, "text": True, "cwd": self.folder, "check": True}
        return subprocess.run(words, input=stdin, **options).stdout

    def test_the_inputs_of_public_reports(self):
        paths = sorted((ROOT / "degenerate_cases/polytopes").glob("*.json"))
        self.assertGreaterEqual(len(paths), 12)
        for path in paths:
            case = json.loads(path.read_text())
            given = case.get("points") or case["half_spaces"]
            words = ["hull", "--dimensions", "4"] if "points" in case else ["vertices"]
            found = json.loads(self.output(*words, "--to", "json", stdin=rows(given)))
            found["lines"] = len(found.get("lines", []))
            for key in case.keys() - {"source", "symptom", "points", "half_spaces"}:
                self.assertEqual(found[key], case[key], f"{path.name} {key}")

    def test_one_triangle_in_every_convention(self):
        ine = [[0, 1, 0], [0, 0, 1], [4, -1, -2]]
        for text in (
            "-1 0 0\n0 -1 0\n1 2 4  # the slope\n",
            '\ufeff"a1",a2,b\r\n-1,0,0\r\n0, -1, 0\r\n1,2,4',
            '"-1" "0" "0"\n0 -1 0\n1 2 4\n',
            "2 1\n1 1\n3 3\n-1 0 0\n0 -1 0\n1 2 -4\n",
            "-1;0;0;\n0;-1;0;\n1;2;4;\n;;;\n",
            cdd("H", ine),
            cdd("H", ine, "* a comment\n", "real").replace("3 3 real", "***** 3 real"),
            "3\n3\n-1 0 0\n0 -1 0\n1 2 -4\n",
            "3 3\n-1 0 0\n0 -1 0\n1 2 -4\n",
            "2 1\n1 1\n3\n3\n-1 0 0 0 -1 0\n1 2 -4\n",
        ):
            self.assertEqual(self.output("vertices", stdin=text), TRIANGLE, text)
        self.assertEqual(self.output("vertices", stdin="2 1\n-2 1\n"), "-0.5\n0.5\n")
        named = "name,b,x,y\nleft,0,-1,0\nlow,0,0,-1\nslope,4,1,2\n"
        self.assertEqual(self.output("vertices", "--columns", "x,4,b", stdin=named), TRIANGLE)
        noted = 'x,y,b,note\n-1,0,0,\n0,-1,0,Plot #1\n#5,5,5,out\n1,2,4,"a, b; c"\n'
        self.assertEqual(self.output("vertices", "--columns", "x,y,b", stdin=noted), TRIANGLE)
        for label in "left", "low", "slope":
            text = named.replace(label, "#1")
            self.assertIn(
                "comment or a row", self.refusal("vertices", "--columns", "x,y,b", stdin=text)
            )
            text = named.replace(label, '"#1"')
            self.assertEqual(self.output("vertices", "--columns", "x,y,b", stdin=text), TRIANGLE)

    def test_rays_lines_equations_and_the_empty_set(self):
        self.assertEqual(
            self.output("vertices", stdin="-3 0 -1\n"), "0.3333333333333333 0\nray 1 0\nline 0 1\n"
        )
        self.assertEqual(self.output("vertices", "--exact", stdin="-3 -0.1\n"), "1/30\nray 1\n")
        segment = cdd("H", [[0, 1, 0], [0, 0, 1], [9, 1, 1], [4, -1, -2]], "linearity 1 4\n")
        found = json.loads(self.output("vertices", "--to", "json", stdin=segment))
        self.assertEqual((found["vertices"], found["needed"]), ([[0, 2], [4, 0]], [0, 1, 3]))
        for text in (
            "H-representation Linearity 1 2\nbegin\n2 2 integer\n0 -1\n0 1\nend\n",
            "begin\n2 2 real\n0 -1\n0 1\nend linearity 1 2\n",
        ):
            found = json.loads(self.output("vertices", "--to", "json", stdin=text))
            self.assertEqual((found["dimension"], found["needed"]), (0, [1]))
        done = self.run_command("vertices", stdin="1 0 0\n0 1 5\n-1 0 -1\n")
        self.assertEqual(done.stdout, "")
        self.assertIn("empty; no point satisfies these rows, counted from 0: 0 2", done.stderr)

    def test_lrs_and_cdd_agree_in_both_directions(self):
        for seed in range(16):
            chance, axes = random.Random(seed), 2 + seed % 4
            points = [[chance.randint(-2, 2) for _ in range(axes)] for _ in range(14)]
            ext = cdd("V", [[1, *point] for point in points])
            theirs = self.tool("lrs", self.write("in.ext", ext + "volume\n"))
            hull = ["hull", "--dimensions", str(axes), self.write("in.ext", ext)]
            self.output(*hull, "-o", "ours.ine")
            self.assertEqual(table_in((self.folder / "ours.ine").read_text()), table_in(theirs))
            found = json.loads(self.output(*hull, "--to", "json"))
            self.assertEqual(
                Fraction(found["volume"]), Fraction(re.search(r"Volume= *(\S+)", theirs)[1])
            )
            corners = sorted([1, *points[index]] for index in found["indices"])
            self.assertEqual(table_in(self.tool("lrs", "ours.ine")), corners)
            self.tool("scdd_gmp", "ours.ine")
            self.assertEqual(table_in((self.folder / "ours.ext").read_text()), corners)
            self.assertEqual(
                table_in(self.output("vertices", "--to", "ext", stdin=theirs)), corners
            )

    def test_lrs_reads_our_rays_and_lines(self):
        wedge = [[1, 1, 0, 0], [2, 1, 1, 0]]
        self.output("vertices", "-o", "wedge.ext", stdin=cdd("H", wedge))
        back = [row for row in table_in(self.tool("lrs", "wedge.ext")) if any(row[1:])]
        self.assertEqual(back, table_in(cdd("H", wedge)))
        self.output("hull", "--dimensions", "3", "-o", "flat.ine", stdin="1 0 0\n0 1 0\n0 0 1\n")
        self.assertEqual(
            table_in(self.tool("lrs", "flat.ine")), [[1, 0, 0, 1], [1, 0, 1, 0], [1, 1, 0, 0]]
        )

    def test_qhull_agrees_in_both_directions(self):
        points = self.tool("rbox", "30", "D4", "t1")
        corners = self.output("hull", "--dimensions", "4", "--indices", stdin=points).split()
        self.assertCountEqual(corners, self.tool("qconvex", "Fx", stdin=points).split()[1:])
        half_spaces = self.tool("qconvex", "FV", "n", stdin=self.tool("rbox", "c", "D4", "O3"))
        theirs = self.tool("qhalf", "Fp", stdin=half_spaces).splitlines()[2:]
        ours = self.output("vertices", stdin=half_spaces).splitlines()
        self.assertCountEqual(
            *([tuple(map(float, v.split())) for v in side] for side in (ours, theirs))
        )

    def test_the_forms_of_a_hull(self):
        square = "0 0 7 7\n1 1 7 7\n0 1 7 7\n1 0 7 7\n0.5 0.5 7 7\n"
        hull = ["hull", "--dimensions", "4"]
        self.assertEqual(self.output(*hull, "--indices", stdin=square), "0\n2\n3\n1\n")
        self.assertEqual(self.output(*hull, "--to", "faces", stdin=square), "0 2\n0 3\n2 1\n3 1\n")
        self.assertEqual(self.output(*hull, "--to", "csv", stdin=square)[:16], "0,0,7,7\n0,1,7,7\n")
        cube = rows(itertools.product((0, 1), repeat=4))
        self.assertEqual(
            self.output(*hull, "--to", "faces", "--triangles", stdin=cube).count("\n"), 48
        )
        self.assertEqual(
            self.output("hull", "--dimensions", "1", stdin="1\n3\n5\n2\n7\n"), "1\n7\n"
        )

    def test_bad_input_is_refused_with_its_place(self):
        ine = cdd("H", [[0, 1], [1, -1]])
        for text, cause in (
            ("1 0 1\n0 1\n", ":2: this row has 2 fields"),
            ("1 O 1\n0 1 1\n", ":1: 'O' is not a number"),
            ("1,5 0 1\n0 1 1\n", ":1:"),
            ("1 0 inf\n", "not a finite number"),
            ("1 " * 14, "2 to 13 numbers"),
            ("", "no half-spaces"),
            (ine.replace("end\n", ""), "before its line 'end'"),
            (ine.replace("2 2 r", "3 2 r"), "announces 3 rows, but there are 2"),
            (ine.replace("begin", "linearity 1 3\nbegin"), "names row 3 of 2"),
            (ine.replace("H-", "V-"), "V-representation"),
            (ine.replace("H-representation", "hull"), "V-representation"),
            (ine + "hull\n", "another representation"),
            ("1,0,1\n#DIV/0!,1,1\n", ":2: '#DIV/0!'"),
            ("b,x,y\n1,0,1\n", "b must come last"),
            (",a1,b\n0,1,1\n1,-1,0\n", ":1: a column has no name"),
            ('"","a1","b"\n"1",1,1\n', ":1: a column has no name"),
            ('1,0,1\n0,"1,1\n', ":2: a quote is not closed"),
            ("NA NA NA\n1 0 1\n", ":1: 'NA'"),
            ("NA,NULL\n1,1\n", ":1: 'NA'"),
            ("3\n2\n1 0 -1 foo 0 1 -5\n0 1 -1\n", ":3: 'foo'"),
            (ine + ine, "a second polyhedron"),
            ("3\n3\n-1 0 0\n0 -1 0\n", "announces 3 rows"),
        ):
            self.assertIn(cause, self.refusal("vertices", stdin=text), text)
        for flags, cause in (
            (["--dimensions", "13"], "1 to 12"),
            (["--dimensions", "3"], "4 coordinates, but --dimensions is 3"),
            (["--dimensions", "4", "--margin", "1"], "--margin does not go with"),
            (["--dimensions", "4", "-o", "x.stl"], "cannot be written as stl"),
            (["--to", "ine"], "needs --dimensions"),
            (["--from", "cdd"], "needs --dimensions"),
            (["--dimensions", "4", "--from", "cdd"], "a line 'begin'"),
        ):
            self.assertIn(cause, self.refusal("hull", *flags, stdin="1 2 3 4\n"))
        for kind in "HV":
            refusal = self.refusal("hull", stdin=cdd(kind, [[1, 0, 0], [1, 0, 1], [1, 1, 0]]))
            self.assertIn("this is cdd's format; `hull --dimensions`", refusal)
        self.assertIn("format xy", self.run_command("hull", "-o", "x.ine", stdin="1 2\n").stderr)

    def test_a_huge_hull_shows_progress_and_is_refused_within_bounded_memory(self):
        chance = random.Random(1)
        points = rows([chance.random() for _ in range(12)] for _ in range(500))
        hull = ["hull", "--dimensions", "12", "--facet-limit"]
        self.assertIn("more than 1000 facets", self.refusal(*hull, "1000", stdin=points))
        if SANITIZED:
            return
        screen, terminal = pty.openpty()
        self.refusal(
            *hull,
            "300000",
            stdin=points,
            stderr=terminal,
            preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (300 << 20, 300 << 20)),
        )
        self.assertRegex(
            os.read(screen, 65536).decode(), r"(?s)facets, \d+ rows to go.*--facet-limit"
        )
        os.close(screen)
        os.close(terminal)
