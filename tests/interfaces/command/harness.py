"""Runs the built command, whose path CTest gives in $EXACTHULL."""

import os
import re
import subprocess
import tempfile
import unittest
from pathlib import Path
from typing import Any

COMMAND = os.environ["EXACTHULL"]
ROOT = Path(__file__).resolve().parents[3]
FILES = ROOT / "tests/interfaces/command/files"
# AddressSanitizer reserves terabytes of address space, so it cannot run under a memory cap.
print("EXACTHULL_SEED=" + os.environ.setdefault("EXACTHULL_SEED", "1"))
SANITIZED = os.environ.get("EXACTHULL_SANITIZED") == "1"
NO_POINTS = re.compile(r"exacthull: warning: \S+ this input has no points\n")


class CommandTest(unittest.TestCase):
    """Each test runs the command in an empty folder of its own."""

    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def write(self, name: str, content: str | bytes) -> str:
        """Saves a file in the folder, and returns its name."""
        (self.folder / name).write_bytes(as_bytes(content))
        return name

    def run_command(
        self, *arguments: str, stdin: str | bytes = "", status: int = 0, **options: Any
    ) -> "subprocess.CompletedProcess[str]":
        """Asserts the exit status. `options` go to subprocess.run."""
        options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **options}
        done = subprocess.run(
            [COMMAND, *arguments], input=as_bytes(stdin), cwd=self.folder, check=False, **options
        )
        out, err = (done.stdout or b"").decode(), (done.stderr or b"").decode()
        self.assertEqual(done.returncode, status, f"{arguments}\n{out[:2000]}\n{err[:4000]}")
        return subprocess.CompletedProcess(done.args, done.returncode, out, err)

    def output(self, *arguments: str, stdin: str | bytes = "") -> str:
        """The standard output of a run that succeeds, and warns of nothing but an empty input."""
        done = self.run_command(*arguments, stdin=stdin)
        self.assertEqual(NO_POINTS.sub("", done.stderr), "")
        return done.stdout

    def refusal(self, *arguments: str, stdin: str | bytes = "", **options: Any) -> str:
        """The standard error of a run that exits with 2 and prints no result."""
        done = self.run_command(*arguments, stdin=stdin, status=2, **options)
        self.assertEqual(done.stdout, "")
        return done.stderr


def as_bytes(content: str | bytes) -> bytes:
    return content.encode() if isinstance(content, str) else content
