"""verify and audit, as a test suite uses them; and the manual's examples."""

import doctest
import re
import signal
import types
from pathlib import Path

import numpy as np
import pytest
import scipy.spatial
import shapely

import exacthull
import exacthull.scipy
from exacthull import audit, audit_pairs, convex_hull, verify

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
    finding = caught.value.findings[0]
    assert finding.answer == " ".join(map(str, forgets_the_sixth(points))) and len(finding) == 6


def altered(hull, **changes):
    names = "points vertices simplices neighbors equations volume area".split()
    return types.SimpleNamespace(**{name: getattr(hull, name) for name in names} | changes)


@pytest.mark.parametrize("axes", [2, 3])
@pytest.mark.parametrize("hull_of", [scipy.spatial.ConvexHull, exacthull.scipy.ConvexHull])
def test_the_numbers_that_a_claim_carries(axes, hull_of):
    random = np.random.default_rng(axes)
    for scale, offset in (1, 0), (1e-30, 0), (1e30, 0), (1, 1e6):
        points = random.normal(size=(60, axes)) * scale + offset
        hull = hull_of(points)
        assert verify(points, hull)
        shifted = hull.equations - 1e-3 * scale * np.eye(axes + 1)[-1]
        for equations in shifted, -hull.equations, np.roll(hull.equations, 1, axis=0):
            assert kinds(verify(points, altered(hull, equations=equations))) == ["plane"]
        assert verify(points, altered(hull, equations=shifted), tolerance=1.1e-3 * scale)
        assert kinds(verify(points, altered(hull, volume=hull.volume * 1.001))) == ["measure"]
        assert kinds(verify(points, altered(hull, area=np.nan))) == ["measure"]


@pytest.mark.parametrize("axes", [2, 3])
def test_an_audit_judges_those_numbers(axes):
    assert audit(exacthull.scipy.ConvexHull, axes, max_points=40, may_refuse_flat=True)
    with pytest.raises(exacthull.AuditError, match="its volume is 99"):
        audit(lambda p: altered(exacthull.scipy.ConvexHull(p), volume=99), axes, max_points=8)


def test_which_way_faces_run():
    points = np.random.default_rng(0).normal(size=(50, 3))
    simplices = scipy.spatial.ConvexHull(points).simplices
    assert not verify(points, simplices) and verify(points, simplices, unoriented=True)
    assert "hole" in kinds(verify(points, simplices[1:], unoriented=True))
    assert verify(TETRAHEDRON, FACES, outward=True)
    assert kinds(verify(TETRAHEDRON, np.fliplr(FACES), outward=True)) == ["inward"]
    with pytest.raises(ValueError, match="both"):
        verify(TETRAHEDRON, FACES, outward=True, unoriented=True)


def test_geometries_of_shapely():
    for points in SQUARE, SQUARE[:2], SQUARE[:1], np.empty((0, 2)):
        assert verify(points, shapely.MultiPoint(points).convex_hull)
    assert kinds(verify(SQUARE, shapely.Polygon(SQUARE[:3]))) == ["outside"]
    with pytest.raises(ValueError, match="with holes"):
        verify(SQUARE, shapely.Polygon(SQUARE[:4], [[(1, 1), (2, 1), (1, 2)]]))
    assert audit(lambda p: shapely.MultiPoint(p).convex_hull, numbers="int32", max_points=40)


def test_an_unreadable_answer_is_no_exception_of_the_function():
    for run, answer in (audit, None), (audit, [0.5, 1.5]), (audit_pairs, "yes"):
        with pytest.raises(exacthull.AuditError, match="cannot be read") as caught:
            run(lambda *given, answer=answer: answer)
        assert caught.value.findings[0].kind == "garbage" and caught.value.__cause__ is None
    solid_only = lambda p: hull if (hull := convex_hull(p)).area else None  # noqa: E731
    assert audit(solid_only, may_refuse_flat=True, numbers="int32", max_points=20)
    with pytest.raises(exacthull.AuditError, match="after the first input") as caught:
        audit(lambda points: 1 / 0)
    assert isinstance(caught.value.__cause__, ZeroDivisionError)


def placed(first, second):
    return convex_hull(first.points), first.pose, convex_hull(second.points), second.pose


def test_pairs():
    def gap(*pair):
        return exacthull.proximity(*placed(*pair)).upper

    assert audit_pairs(lambda *pair: exacthull.intersects(*placed(*pair)), max_points=40) > 500
    assert audit_pairs(gap, 2**-39, max_points=40)
    with pytest.raises(exacthull.AuditError, match="but they touch") as caught:
        audit_pairs(lambda *pair: gap(*pair) < 0, max_points=40)
    finding = caught.value.findings[0]
    assert finding.answer == "false" and not finding.gross and gap(*finding.pair) == 0


def test_an_interrupt_ends_the_audit():
    calls = []

    def interrupted(points):
        calls.append(points)
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        audit(interrupted)
    assert len(calls) == 1


def test_a_signal_gives_the_report_so_far(request):
    # A shell's background job starts with SIGINT ignored.
    inherited = signal.signal(signal.SIGINT, signal.default_int_handler)
    request.addfinalizer(lambda: signal.signal(signal.SIGINT, inherited))
    calls = []

    def lossy(points):
        calls.append(points)
        if len(calls) == 100:
            signal.raise_signal(signal.SIGINT)
        return convex_hull(points).indices[:3]

    with pytest.raises(KeyboardInterrupt, match="was interrupted, having failed") as caught:
        audit(lossy)
    assert len(calls) == 100 and caught.value.findings[0].kind == "outside"


PAGES = [ROOT / "README.md", *ROOT.glob("docs/*.md")]


@pytest.mark.parametrize("page", [str(page) for page in PAGES if "```pycon" in page.read_text()])
def test_the_manual(page, monkeypatch):
    monkeypatch.chdir(ROOT)
    blocks = re.findall(r"```pycon\n(.*?)```", (ROOT / page).read_text(), re.DOTALL)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)
    failed, tried = doctest.DocTestRunner().run(examples)
    assert tried > 0 and failed == 0
