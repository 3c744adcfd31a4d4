"""`exacthull audit`, on tests/oracle/mock_hull.cpp. Shrinking is tested in tests/oracle."""

import contextlib
import json
import os
import pty
import re
import signal
import subprocess
import sys
import time
import unittest
from html.parser import HTMLParser
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from harness import COMMAND, ROOT, CommandTest

MOCK = str(Path(COMMAND).with_name("mock_hull"))
# The mock is exact on these, and they are few.
FEW = ("--numbers", "int32", "--input", "polygon", "--max-points", "130")
HOSTILE = "</pre><script>alert(1)</script>]]>&\"'\x1b[2J\x01 $(touch x); touch x"

# What the manual's adapters call. The second wraps a gift.
PYTHON_LIBRARY = """
def hull(points):
    at = {(int(x), int(y)): index for index, (x, y) in enumerate(points)}
    def half(order):
        chain = []
        for x, y in order:
            while len(chain) > 1:
                (ax, ay), (bx, by) = chain[-2:]
                if (bx - ax) * (y - ay) > (by - ay) * (x - ax): break
                chain.pop()
            chain.append((x, y))
        return chain[:-1]
    return [at[p] for p in half(sorted(at)) + half(sorted(at)[::-1]) or at]
"""
C_LIBRARY = """#include <stdio.h>
double x[999], y[999];
size_t indices[999];
size_t my_hull(const double* x, const double* y, size_t n, size_t* ring) {
  size_t count = 0, a = 0;
  for (size_t i = 0; i < n; ++i) if (x[i] < x[a] || (x[i] == x[a] && y[i] < y[a])) a = i;
  while (n > 0 && (count == 0 || a != ring[0])) {
    size_t b = ring[count++] = a;
    for (size_t i = 0; i < n; ++i) {
      __int128 u = x[b] - x[a], v = y[b] - y[a], s = x[i] - x[a], t = y[i] - y[a];
      if (u * t < v * s || (u * t == v * s && s * s + t * t > u * u + v * v)) b = i;
    }
    a = b;
  }
  return count;
}
"""


class Page(HTMLParser):
    def __init__(self, source: str) -> None:
        super().__init__()
        self.tags: set[str] = set()
        self.attributes: set[str] = set()
        self.text = ""
        self.feed(source)

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        self.tags.add(tag)
        self.attributes.update(name for name, _ in attrs)

    def handle_data(self, data: str) -> None:
        self.text += data


def read_terminal(descriptor: int) -> bytes:
    shown = b""
    with contextlib.suppress(OSError):  # Linux's end of a terminal.
        while more := os.read(descriptor, 4096):
            shown += more
    os.close(descriptor)
    return shown


class MockTest(CommandTest):
    def audit(self, flags: tuple[str, ...], *habit: str, status: int = 1) -> Any:
        done = self.run_command("audit", "--json", *flags, "--", MOCK, *habit, status=status)
        self.assertEqual(done.stderr, "")
        return json.loads(done.stdout)

    def worst_finding(self, flags: tuple[str, ...], *habit: str) -> Any:
        return self.audit(FEW + flags, *habit)["findings"][0]

    def survivors(self) -> list[str]:
        ids = (self.folder / "ids").read_text().split()
        self.assertGreaterEqual(len(ids), 3)
        return [each for each in ids if Path("/proc", each).exists()]

    def assert_all_gone(self) -> None:
        self.assertEqual(self.survivors(), [])


class AuditTest(MockTest):
    def test_a_right_program_passes_and_leaves_nothing_to_save(self) -> None:
        summary = self.output("audit", *FEW, "--strict", "--save", "out", "--", MOCK)
        self.assertRegex(summary, r"^passed (\d+) of \1 cases \(\d+ runs, seed 0\)\n$")
        self.assertEqual(os.listdir(self.folder / "out"), [])

    def test_each_way_of_answering_needs_its_flag(self) -> None:
        self.audit(FEW, "wkt", status=0)
        for without, flags, habit in (
            (("--strict",), (), "clockwise"),
            ((), ("--indices",), "indices"),
            ((), ("--unordered",), "sorted"),
            (("--tolerance", "0.2499"), ("--tolerance", "0.25"), "shifted"),
        ):
            self.audit(FEW + flags, habit, status=0)
            self.audit(FEW + without, habit)

    def test_nine_digits_stand_for_a_float(self) -> None:
        report = self.audit(("--numbers", "float", "--max-points", "130"), "nine-digits")
        self.assertGreater(report["passed"], 10 * report["failed"])
        self.assertNotIn("not-input", [finding["kind"] for finding in report["findings"]])

    def test_a_refusal_of_flat_input_is_counted_apart(self) -> None:
        self.assertEqual(self.worst_finding((), "refuse-flat")["kind"], "refusal")
        self.assertGreater(
            self.audit((*FEW, "--may-refuse-flat"), "refuse-flat", status=0)["refused"], 0
        )

    def test_each_misbehaviour_is_a_finding_shrunk_to_its_five_points(self) -> None:
        for habit, kind, words in (
            (["crash"], "crash", "SIGSEGV"),
            (["error", "no luck"], "error", "exit status 3: no luck"),
            (["garbage", "computing..."], "garbage", "output:1"),
            (["flood"], "endless-output", "bytes"),
        ):
            finding = self.worst_finding((), *habit)
            self.assertEqual((finding["kind"], len(finding["points"])), (kind, 5))
            self.assertIn(words, finding["message"])

    def test_a_hang_is_ended_with_its_children(self) -> None:
        report = self.audit((*FEW, "--timeout", "1.5"), "hang", "ids")
        (finding,) = report["findings"]
        self.assertEqual((finding["kind"], len(finding["points"])), ("hang", 5))
        self.assertEqual(report["failed"], 2)
        self.assertGreater(report["skipped"], 0)
        self.assert_all_gone()

    def test_endless_complaints_are_a_hang(self) -> None:
        self.assertEqual(self.worst_finding(("--timeout", "0.3"), "flood-errors")["kind"], "hang")

    def test_an_interrupted_audit_takes_the_program_with_it(self) -> None:
        ids = self.folder / self.write("ids", "")
        arguments = [COMMAND, "audit", "--timeout", "50", "--", MOCK, "hang", str(ids)]
        with subprocess.Popen(arguments) as audit:
            while len(ids.read_text().split()) < 3 and audit.poll() is None:
                time.sleep(0.01)
            audit.terminate()
        self.assertEqual(audit.returncode, -signal.SIGTERM)
        self.assert_all_gone()

    def test_a_signal_gives_the_report_so_far(self) -> None:
        for number in (signal.SIGINT, signal.SIGTERM):
            script = 'echo >> runs; [ "$(wc -l < runs)" != 30 ] || '
            script += f'kill -{number.value} "$(cat audit)"; exec {MOCK} shifted'
            self.write("runs", "")
            start = ["sh", "-c", 'echo $$ > audit; exec "$@"', "sh", COMMAND, "audit", *FEW]
            done = subprocess.run(
                [*start, "--save", number.name, "--", "sh", "-c", script],
                cwd=self.folder,
                capture_output=True,
                text=True,
                check=False,
                preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
            )
            self.assertEqual(done.returncode, -number)
            self.assertRegex(
                done.stdout, r"(?s)^was interrupted, having failed \d+ of .*\nnot-input"
            )
            self.assertTrue(os.listdir(self.folder / number.name))

    def test_a_program_that_dies_at_its_start_is_shown_whole_and_at_once(self) -> None:
        self.write(
            "adapter.py",
            "import time; open('runs', 'a').write('.')\n"
            "print('hello', flush=True); time.sleep(0.2)\n"
            "import absent_hull\n",
        )
        for mode in ((), ("--batch",), ("--3d",), ("--pairs",)):
            self.write("runs", "")
            done = self.run_command("audit", *mode, "--", sys.executable, "adapter.py", status=1)
            self.assertIn("after the first input", done.stdout)
            self.assertIn("hello", done.stdout)
            self.assertRegex(done.stdout, r"(?s)Traceback.*line 3.*ModuleNotFoundError")
            self.assertLessEqual(len((self.folder / "runs").read_text()), 2)

    def test_so_does_an_audit_whose_whole_group_is_killed(self) -> None:
        ids = self.folder / self.write("ids", "")
        arguments = [COMMAND, "audit", "--timeout", "50", "--", MOCK, "hang", str(ids)]
        with subprocess.Popen(arguments, process_group=0) as audit:
            while len(ids.read_text().split()) < 3 and audit.poll() is None:
                time.sleep(0.01)
            os.killpg(audit.pid, signal.SIGKILL)
        deadline = time.monotonic() + 30
        while self.survivors() and time.monotonic() < deadline:
            time.sleep(0.01)
        self.assert_all_gone()

    def test_the_children_of_a_right_program_neither_hold_it_up_nor_outlive_it(self) -> None:
        self.write("square.xy", "0 0\n2 0\n2 2\n0 2\n1 1\n")
        for mode in ((), ("--batch",)):
            self.audit(("--replay", "square.xy", *mode), *mode, "children", "ids", status=0)
            self.assert_all_gone()

    def test_a_program_cannot_write_to_the_terminal(self) -> None:
        self.write("point.xy", "0 0\n")
        script = r"printf '\033[2J' | tee /dev/stderr /dev/tty; printf '\302\233\r\a' >&2; exit 1"
        for flags in ((), ("--json",), ("--junit", "-"), ("--report", "-")):
            ours, theirs = pty.openpty()
            arguments = [COMMAND, "audit", "--replay", "point.xy", *flags, "--", "sh", "-c", script]
            with subprocess.Popen(
                arguments, cwd=self.folder, preexec_fn=lambda fd=theirs: os.login_tty(fd)
            ):
                os.close(theirs)
                shown = read_terminal(ours)
            self.assertIn(b"x1b[2J", shown)
            self.assertNotRegex(shown, rb"[\x00-\x08\x1b]|\xc2\x9b")

    def test_saved_cases_replay_and_the_seed_fixes_every_report(self) -> None:
        def run(folder: str) -> dict[str, str]:
            flags = ["--seed", "5", "--save", folder, "--junit", f"{folder}/junit.xml"]
            flags += ["--report", f"{folder}/report.html", "--max-points", "1100"]
            summary = self.run_command("audit", *flags, "--", MOCK, "doubles", status=1).stdout
            files = (self.folder / folder).iterdir()
            return {"summary": summary} | {path.name: path.read_text() for path in files}

        files = run("one")
        self.assertEqual(files, run("two"))
        self.assertNotIn("...", files["summary"])
        cases = [name for name in files if name.endswith(".xy")]
        self.assertTrue(cases)
        for name in cases:
            lines = files[name].splitlines(keepends=True)
            self.assertEqual(lines[0], "# format: 1\n")
            hull = next(line for line in lines if line.startswith("# hull:")).partition(":")[2]
            self.output("verify", f"one/{name}", "-", "--indices", "--strict", stdin=hull)
            points = "".join(line for line in lines if not line.startswith("#"))
            claim = subprocess.check_output([MOCK, "doubles"], input=points, text=True)
            verdict = self.run_command("verify", f"one/{name}", "-", stdin=claim, status=1).stdout
            self.assertIn(f"\n  {name.rpartition('-')[0]}: ", verdict)
            answer = next(line for line in lines if line.startswith("# answer:")).partition(":")[2]
            self.assertEqual(
                [float(word) for word in re.findall(r"[^\s,]+", answer)],
                [float(word) for word in claim.split()],
            )

        suites = ElementTree.fromstring(files["junit.xml"])
        counts = len(suites.findall(".//failure")), len(suites.findall(".//testcase"))
        self.assertEqual((int(suites.attrib["failures"]), int(suites.attrib["tests"])), counts)
        self.assertTrue(files["summary"].startswith(f"failed {counts[0]} of {counts[1]} cases"))
        shares = [int(each.attrib["failures"]) / int(each.attrib["tests"]) for each in suites]
        self.assertEqual(shares, sorted(shares, reverse=True))

    def test_the_programs_words_stay_text(self) -> None:
        for habit in ("error", "garbage"):
            flags = ("--junit", "junit.xml", "--report", "report.html", "--save", "out")
            word = HOSTILE + os.fsdecode(b"\xff")
            done = self.run_command("audit", *FEW, *flags, "--", MOCK, habit, word, status=1)
            self.assertRegex(done.stdout, r"^[ -~\n]*$")
            page = Page((self.folder / "report.html").read_text())
            self.assertIn("svg", page.tags)
            self.assertFalse(page.tags & {"script", "link", "img"})
            self.assertFalse(page.attributes & {"src", "href"})
            self.assertIn("</pre><script>alert(1)</script>]]>&\"'", page.text)
            suites = ElementTree.parse(self.folder / "junit.xml").getroot()
            self.assertIn("<script>", suites.attrib["name"])
        self.assertFalse((self.folder / "x").exists())

    def test_progress_shows_on_a_terminal(self) -> None:
        ours, theirs = pty.openpty()
        arguments = [COMMAND, "audit", *FEW, "--", MOCK]
        with subprocess.Popen(arguments, stdout=subprocess.DEVNULL, stderr=theirs):
            os.close(theirs)
            shown = read_terminal(ours)
        self.assertRegex(shown, rb"\rcase 2 of \d+, 0 failed[^\n]*\r +\r$")

    def test_what_cannot_be_started_or_written_is_refused(self) -> None:
        script = self.write("script", "touch x\n")
        self.assertIn("Permission denied", self.refusal("audit", "--", "./script"))
        (self.folder / script).chmod(0o755)
        refused: list[tuple[list[str], str]] = [
            (["--", "./script"], "cannot start"),
            (["--", "./absent"], "No such file"),
            (["--", f"{MOCK} crash"], "No such file"),
            ([], "COMMAND"),
            (["--timeout", "0", "--", MOCK], "--timeout"),
            (["--rounds", "0", "--", MOCK], "--rounds"),
            (["--max-points", "0", "--", MOCK], "--max-points"),
            (["--skip", "overflows", "--", MOCK], "overflow, "),
            (["--relative-tolerance", "-1", "--", MOCK], "--relative-tolerance"),
            (["--3d", "--strict", "--", MOCK], "--strict"),
            (["--3d", "--input", "polygon", "--", MOCK], "in space"),
            (["--replay", "absent.xy", "--", MOCK], "absent.xy"),
            (["--junit", "absent/junit.xml", "--", MOCK], "--junit"),
            (["--save", "script/out", "--", MOCK], "--save"),
        ]
        for arguments, words in refused:
            self.assertIn(words, self.refusal("audit", *arguments))
        self.assertFalse((self.folder / "x").exists())

    def test_a_tolerance_and_a_list_to_skip_let_a_program_that_rounds_pass(self) -> None:
        flags = ("--max-points", "40", "--skip", "overflow,underflow")
        findings = self.audit(flags, "doubles")["findings"]
        self.assertEqual({finding["gross"] for finding in findings}, {False})
        report = self.audit((*flags, "--relative-tolerance", "1e-9"), "doubles", status=0)
        skipped = {case["degeneracy"] for case in report["cases"] if case["status"] == "skipped"}
        self.assertEqual(skipped, {"overflow", "underflow"})

    def test_failures_that_the_first_release_saved_replay(self) -> None:
        flags = ("--replay", str(ROOT / "tests/consumers/released/0.1.0/failures"))
        self.assertEqual(len(self.audit(flags, "shifted")["cases"]), 2)


class BatchTest(MockTest):
    def findings(self, *habit: str, flags: tuple[str, ...] = ()) -> Any:
        return self.audit((*FEW, "--batch", *flags), "--batch", *habit)["findings"]

    def test_a_right_program_is_started_once(self) -> None:
        report = self.audit((*FEW, "--batch", "--strict"), "--batch", "starts", "ids", status=0)
        self.assertGreater(report["runs"], 300)
        self.assertEqual(len((self.folder / "ids").read_text().split()), 1)

    def test_one_that_ends_after_each_answer_is_started_again(self) -> None:
        self.audit((*FEW, "--batch"), "--batch", "one-answer", status=0)

    def test_a_crash_is_blamed_on_the_same_inputs_as_without_a_batch(self) -> None:
        def failures(*mode: str) -> list[Any]:
            cases = self.audit((*FEW, *mode), *mode, "crash")["cases"]
            return [(case["status"], case.get("failure")) for case in cases]

        self.assertEqual(failures("--batch"), failures())

    def test_each_misbehaviour_is_shrunk_to_its_five_points_and_no_earlier_input(self) -> None:
        for habit, kind, words in (
            (["crash"], "crash", "SIGSEGV"),
            (["late-crash"], "crash", "SIGBUS after its answer"),
            (["hang", "ids"], "hang", "no count"),
            (["late-hang"], "hang", "did not read on"),
            (["error", "no luck"], "error", "exit status 3: no luck"),
            (["garbage", "computing..."], "garbage", "not with a count"),
            (["miscount"], "garbage", "more lines than it announced"),
        ):
            with self.subTest(habit):
                timeout = ("--timeout", "0.4") if kind == "hang" else ()
                (finding,) = self.findings(*habit, flags=("--may-refuse-flat", *timeout))
                self.assertEqual(
                    (finding["kind"], len(finding["points"]), finding["earlier"]), (kind, 5, [])
                )
                self.assertIn(words, finding["message"])
        self.assert_all_gone()

    def test_a_program_that_does_not_flush_is_told_so(self) -> None:
        self.assertIn("flush", self.findings("no-flush", flags=("--timeout", "0.2"))[0]["message"])

    def test_an_error_line_refuses_an_input_and_keeps_the_process(self) -> None:
        self.assertEqual(self.findings("refuse-flat")[0]["message"], "it answered: error: flat")
        self.audit((*FEW, "--batch", "--may-refuse-flat"), "--batch", "refuse-flat", status=0)

    def test_a_fault_that_needs_an_earlier_call_is_saved_as_a_sequence_and_replays(self) -> None:
        for habit, most_points in (("primed", [20, 5]), ("stale", [5, 4])):
            with self.subTest(habit):
                finding = self.findings(habit, flags=("--save", habit))[0]
                sizes = [len(points) for points in (*finding["earlier"], finding["points"])]
                self.assertEqual((finding["needs"], len(sizes)), ("sequence", 2))
                self.assertLessEqual(sizes, most_points)
                saved = f"{habit}/{finding['name']}.batch"
                replay = ("--batch", "--replay", saved)
                again = self.audit(replay, "--batch", habit)["findings"][0]
                self.assertEqual(again["kind"], finding["kind"])
                self.audit(replay, "--batch", status=0)
                self.assertIn("needs --batch", self.refusal("audit", "--replay", saved, "--", MOCK))

    def test_the_adapters_of_the_manual_pass(self) -> None:
        def adapter(language: str) -> str:
            manual = (ROOT / "docs/oracle.md").read_text()
            return str(re.findall(f"```{language}\n(.*?)```", manual, re.DOTALL)[0])

        self.write("my_library.py", PYTHON_LIBRARY)
        self.write("adapter.py", adapter("python"))
        self.write("adapter.c", C_LIBRARY + "int main(void) {\n" + adapter("c") + "}\n")
        subprocess.run(["cc", "-w", "-o", "adapter", "adapter.c"], cwd=self.folder, check=True)
        for program in ([sys.executable, "adapter.py"], ["./adapter"]):
            self.output("audit", *FEW, "--batch", "--indices", "--", *program)


class SpaceTest(MockTest):
    FLAGS = ("--3d", "--numbers", "int32", "--max-points", "20", "--may-refuse-flat")

    def test_a_right_program_passes(self) -> None:
        self.assertGreater(self.audit(self.FLAGS, "--3d", status=0)["passed"], 20)

    def test_a_fault_is_drawn_saved_and_replayed(self) -> None:
        flags = (*self.FLAGS, "--save", "out", "--report", "report.html")
        finding = self.audit(flags, "--3d", "flip")["findings"][0]
        self.assertEqual((finding["kind"], len(finding["points"])), ("flipped", 5))
        page = Page((self.folder / "report.html").read_text())
        self.assertIn("svg", page.tags)
        self.assertIn("Red: face 5.", page.text)
        self.audit(("--3d", "--replay", "out"), "--3d", "flip")
        self.audit(("--3d", "--replay", "out"), "--3d", status=0)
        saved = f"out/{finding['name']}.xyz"
        self.assertIn("add --3d", self.refusal("audit", "--replay", saved, "--", MOCK))

    def test_which_way_its_faces_run(self) -> None:
        self.audit((*self.FLAGS, "--unoriented"), "--3d", "flip", status=0)
        self.audit((*self.FLAGS, "--outward"), "--3d", status=0)
        finding = self.audit((*self.FLAGS, "--outward"), "--3d", "inward")["findings"][0]
        self.assertEqual((finding["kind"], len(finding["points"])), ("inward", 4))


class PairsTest(CommandTest):
    def test_the_adapter_of_the_manual_is_audited_drawn_saved_and_replayed(self) -> None:
        manual = (ROOT / "docs/oracle.md").read_text()
        self.write("adapter.py", re.findall("```python\n(.*?)```", manual, re.DOTALL)[1])
        self.write("my_library.py", "def collide(first, second): return True")
        program = ("--pairs", "--batch", "--json", "--", sys.executable, "adapter.py")
        flags = (
            "--max-points",
            "16",
            "--save",
            "out",
            "--report",
            "report.html",
            "--junit",
            "junit.xml",
        )
        report = json.loads(self.run_command("audit", *flags, *program, status=1).stdout)
        self.assertEqual({each["kind"] for each in report["findings"]}, {"false-contact"})
        self.assertEqual({each["gross"] for each in report["findings"]}, {True, False})
        self.assertEqual(report["findings"][0]["point_count"], 8)
        self.assertIn("svg", Page((self.folder / "report.html").read_text()).tags)
        self.assertEqual(
            int(ElementTree.parse(self.folder / "junit.xml").getroot().attrib["failures"]),
            report["failed"],
        )
        self.run_command("audit", "--replay", "out", *program, status=1)
        self.output("audit", "--replay", "out", "--pairs", "--", "echo", "false")

    def test_the_corpus_replays(self) -> None:
        self.run_command("cases", "export", "--pairs", "pairs")
        listed = [line.split() for line in self.output("cases", "list", "--pairs").splitlines()]
        flags = ("--pairs", "--json", "--replay", "pairs", "--tolerance", "1e-300")
        report = json.loads(
            self.run_command("audit", *flags, "--", "echo", "true", status=1).stdout
        )
        self.assertEqual(len(report["cases"]), len(listed))
        self.assertTrue(0 < report["failed"] < len(listed))
        self.assertIn("for hulls", self.refusal("audit", "--pairs", "--indices", "--", "true"))


if __name__ == "__main__":
    unittest.main()
