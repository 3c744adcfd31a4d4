"""verify and audit, as a test suite uses them; and the manual's examples."""

import doctest
import re
from pathlib import Path

import numpy as np
import pytest
import scipy.spatial

import exacthull
from exacthull import audit, convex_hull, verify

ROOT = Path(__file__).resolve().parents[3]
SQUARE = [(0, 0), (4, 0), (4, 4), (0, 4), (2, 2)]
TETRAHEDRON = [(0, 0, 0), (4, 0, 0), (0, 4, 0), (0, 0, 4), (1, 1, 1)]
FACES = [[0, 2, 1], [0, 1, 3], [1, 2, 3], [0, 3, 2]]


def kinds(verdict):
    return [fault.kind for fault in verdict.faults]


def test_claims_in_the_plane():
    for claim in [0, 1, 2, 3], np.array([3, 2, 1, 0]), SQUARE[:4], scipy.spatial.ConvexHull(SQUARE):
        assert verify(SQUARE, claim)
    verdict = verify(SQUARE, [0, 1, 2])
    assert not verdict and kinds(verdict) == ["outside"] and verdict.faults[0].point == 3
    assert "(0, 4)" in repr(verdict)
    assert verify(SQUARE, [0, 1, 2], tolerance=3).tolerated
    assert verify(SQUARE, [0, 2, 1, 3], unordered=True) and not verify(SQUARE, [0, 2, 1, 3])
    assert kinds(verify(SQUARE, [1, 2, 3, 0], strict=True)) == ["wrong-start"]
    assert "bad-index" in kinds(verify(SQUARE, [0, 1, 2, -1]))
    with pytest.raises(TypeError, match="integers"):
        verify(SQUARE, [0.0, 1.5])


@pytest.mark.parametrize("points", [SQUARE, TETRAHEDRON])
@pytest.mark.parametrize("hull_of", [convex_hull, scipy.spatial.ConvexHull])
def test_a_hull_of_other_points_is_judged_by_its_corners(points, hull_of):
    points = np.array(points, float)
    assert "not-input" in kinds(verify(points, hull_of(points + 100)))
    assert verify(points, hull_of(np.vstack([points[-1:]] * 3 + [points[::-1]])))


def test_claims_in_space():
    mesh = (TETRAHEDRON[3::-1], 3 - np.array(FACES))
    for claim in FACES, np.array(FACES), mesh:
        assert verify(TETRAHEDRON, claim)
    assert "hole" in kinds(verify(TETRAHEDRON, FACES[1:]))
    assert "flipped" in kinds(verify(TETRAHEDRON, [[0, 1, 2], *FACES[1:]]))
    assert verify(TETRAHEDRON, [3, 1, 0, 2], unordered=True)
    points = np.random.default_rng(0).normal(size=(200, 3))
    assert verify(points, scipy.spatial.ConvexHull(points))


@pytest.mark.parametrize("axes", [2, 3])
def test_our_hull_passes_and_scipy_fails(axes):
    assert audit(convex_hull, axes, max_points=300) > 300
    with pytest.raises(AssertionError, match="QhullError"):
        audit(scipy.spatial.ConvexHull, axes, max_points=300)


def test_a_failure_shows_its_shrunk_input():
    def forgets_the_sixth(points):
        return np.delete(convex_hull(points).indices, slice(5, 6))

    with pytest.raises(exacthull.AuditError) as caught:
        audit(forgets_the_sixth, max_points=100)
    points = caught.value.findings[0].points
    assert len(points) == 6 and not verify(points, forgets_the_sixth(points))
    assert f"points = {points.tolist()}" in str(caught.value)


def test_an_interrupt_ends_the_audit():
    calls = []

    def interrupted(points):
        calls.append(points)
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        audit(interrupted)
    assert len(calls) == 1


PAGES = [ROOT / "README.md", *ROOT.glob("docs/*.md")]


@pytest.mark.parametrize("page", [str(page) for page in PAGES if "```pycon" in page.read_text()])
def test_the_manual(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    blocks = re.findall(r"```pycon\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)
    failed, tried = doctest.DocTestRunner().run(examples)
    assert tried > 0 and failed == 0
