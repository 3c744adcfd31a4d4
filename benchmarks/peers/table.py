"""table.py EXACTHULL FOLDER: audits the adapters built in FOLDER, and prints a Markdown table."""

import json
import platform
import subprocess
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Any

HEADINGS = ["program", "cases", "right", "last-bit", "gross", "refused flat", "gave up"]


@dataclass
class Peer:
    title: str
    folder: str
    command: list[str]
    flags: tuple[str, ...] = ()


def version_of(package: str) -> str:
    query = ["dpkg-query", "--show", "--showformat=${source:Upstream-Version}", package]
    try:
        version = subprocess.check_output(query, text=True)
    except (OSError, subprocess.CalledProcessError):
        return "(version unknown)"
    # What follows the third number, or a plus, is Debian's own.
    return ".".join(version.partition("+")[0].split(".")[:3])


def peers(built: Path) -> list[Peer]:
    def adapter(title: str, package: str, name: str, *flags: str) -> Peer:
        program, *words = name.split()
        command = [str(built / program), *words]
        return Peer(f"{title} {version_of(package)}", name.replace(" ", "-"), command, flags)

    python = f"Python {platform.python_version()}"
    chain = [sys.executable, "-S", str(Path(__file__).with_name("monotone_chain.py"))]
    refuses = "--may-refuse-flat"
    pairs = "--pairs", "--batch"
    return [
        adapter("CGAL", "libcgal-dev", "cgal"),
        adapter("GEOS", "libgeos-dev", "geos"),
        adapter("Boost.Geometry", "libboost-dev", "boost"),
        adapter("Qhull", "libqhull-dev", "qhull", "--indices", "--unordered", refuses),
        adapter("OpenCV", "libopencv-imgproc-dev", "opencv", "--numbers", "float", refuses),
        Peer(f"{python}, monotone chain in floats", "python-floats", chain),
        Peer(f"{python}, the same in fractions", "python-fractions", [*chain, "--fractions"]),
        adapter("In space: CGAL", "libcgal-dev", "cgal_3", "--3d"),
        adapter("In space: Qhull", "libqhull-dev", "qhull_3", "--3d", refuses),
        adapter(
            "In space: Bullet", "libbullet-dev", "bullet", "--3d", "--numbers", "float", refuses
        ),
        adapter("Pairs: whether they meet, FCL", "libfcl-dev", "fcl_pairs", *pairs, refuses),
        adapter("Pairs: distance, FCL", "libfcl-dev", "fcl_pairs distance", *pairs, refuses),
        adapter("Pairs: distance, Bullet", "libbullet-dev", "bullet_pairs", *pairs),
    ]


def audit(exacthull: str, peer: Peer, results: Path) -> Any:
    print(f"auditing {peer.title}", file=sys.stderr)
    folder = results / peer.folder
    flags = [*peer.flags, "--json", "--save", str(folder), "--report", str(folder / "report.html")]
    done = subprocess.run(
        [exacthull, "audit", *flags, "--", *peer.command], stdout=subprocess.PIPE, check=False
    )
    if done.returncode not in (0, 1):
        sys.exit(2)
    return json.loads(done.stdout)


def row(exacthull: str, peer: Peer, results: Path) -> list[str]:
    report = audit(exacthull, peer, results)
    failures = [case["failure"] for case in report["cases"] if "failure" in case]
    wrong = [failure for failure in failures if failure["symptom"] == "wrong-answer"]
    gross = sum(failure["gross"] for failure in wrong)
    counts = [len(report["cases"]) - report["skipped"], report["passed"], len(wrong) - gross, gross]
    counts += [report["refused"], len(failures) - len(wrong)]
    return [peer.title, *map(str, counts)]


def main() -> None:
    exacthull, built = sys.argv[1], Path(sys.argv[2])
    rows = [row(exacthull, peer, built / "results") for peer in peers(built)]
    rule = ["---"] + ["--:"] * (len(HEADINGS) - 1)
    for cells in (HEADINGS, rule, *rows):
        print("|", " | ".join(cells), "|")


if __name__ == "__main__":
    main()
