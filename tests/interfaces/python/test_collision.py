"""Hulls at poses: values from paper, and the pairs of the corpus."""

import itertools
import math
import pickle
from fractions import Fraction

import numpy as np
import pytest
from scipy.spatial.transform import Rotation

import exacthull
from exacthull import Pose, Pose2, first_contact, intersects, proximity, transformed, within

CUBE = exacthull.convex_hull(list(itertools.product((0, 1), repeat=3)))
SQUARE = exacthull.convex_hull([(0, 0), (1, 0), (1, 1), (0, 1)])
TIP = exacthull.convex_hull([(1, 2, 3)])
QUARTER = [[0, -1, 0, 10], [1, 0, 0, 20], [0, 0, 1, 30], [0, 0, 0, 1]]


@pytest.mark.parametrize("case", exacthull.pair_cases())
def test_the_pairs_of_the_corpus(case):
    pair = []
    for body in (case.first, case.second):
        pair += [exacthull.convex_hull(body.points), body.pose]
    truth = case.signed_distance
    assert intersects(*pair) is (truth <= 0)
    around = [math.nextafter(truth, -math.inf), math.nextafter(truth, math.inf)]
    assert within(*pair, around).tolist() == [False, True]
    lower, upper, first, second, normal = proximity(*pair)
    assert lower <= truth <= upper
    assert np.sign(lower) == np.sign(upper) == np.sign(truth)
    assert second - first == pytest.approx(
        truth * normal, abs=1e-9 * max(1, *abs(first), *abs(second))
    )


def test_every_way_to_give_a_pose():
    step = (10, 20, 30)
    turn = Rotation.from_quat([0, 0, 1, 1])
    for pose in (
        Pose(quaternion_wxyz=(2, 0, 0, 2), translation=step),
        Pose(quaternion_xyzw=np.float32([0, 0, 2, 2]), translation=np.array(step)),
        Pose(matrix=np.array(QUARTER)[:3, :3], translation=step),
        Pose(matrix=np.asfortranarray(QUARTER, float)),
        Pose(QUARTER[:3]),
        Pose(turn, step),
        Pose(rotation=turn, translation=step),
    ):
        for copy in (pose, pickle.loads(pickle.dumps(pose)), eval(repr(pose))):
            assert transformed(TIP, copy).vertices.tolist() == [[8, 21, 33]]
    turned = transformed(TIP, Pose(quaternion_wxyz=(2, 1, 0, 0)))
    assert turned.vertices.tolist() == [[1, Fraction(-6, 5), Fraction(17, 5)]]
    assert transformed(TIP, Pose()).vertices.tolist() == [[1, 2, 3]]


def test_arrays_of_poses():
    above = Pose(
        Rotation.from_rotvec([[0, 0, 0.1], [0, 0, 0.2], [0, 0, 0.3]]),
        [(0, 0, 0.75), (0, 0, 1), (0, 0, 3)],
    )
    pair = CUBE, Pose(), CUBE, above
    assert intersects(*pair).tolist() == [True, True, False]
    assert within(*pair, [-0.25, -1e-300, 2]).tolist() == [True, False, True]
    found = proximity(*pair)
    assert found.upper == pytest.approx([-0.25, 0, 2])
    assert found.normal == pytest.approx(np.array([[0, 0, 1]] * 3))
    contact = first_contact(CUBE, Pose(), [(0, 0, 0), (0, 0, -1), (0, 0, 8)], CUBE, above)
    assert contact.time == pytest.approx([0, 0, 0.25], abs=2**-30)
    assert contact.point[2, 2] == pytest.approx(3)
    miss = first_contact(CUBE, Pose(), (0, 0, 1), CUBE, above[2:])
    assert miss.time.tolist() == [math.inf] and np.isnan(miss.normal).all()
    assert first_contact(CUBE, Pose(), (0, 0, 1), CUBE, above[-1]) is None
    assert [intersects(CUBE, Pose(), CUBE, pose) for pose in above] == [True, True, False]
    assert intersects(CUBE, pickle.loads(pickle.dumps(above)), CUBE, above).shape == (3,)
    assert proximity(CUBE, Pose(), CUBE, above[:0]).first.shape == (0, 3)


def test_a_pose_keeps_its_own_numbers():
    step = np.array([0.0, 0, 1])
    pose = Pose(translation=step)
    step[2] = 5
    assert intersects(CUBE, Pose(), CUBE, pickle.loads(pickle.dumps(pose)))


def test_in_the_plane():
    beside = Pose2(translation=(1.25, 0))
    turns = Pose2(angle=[0, -0.1, -math.pi / 4])
    assert intersects(SQUARE, turns, SQUARE, beside).tolist() == [False, False, True]
    assert proximity(SQUARE, Pose2([[0, -1], [1, 0]]), SQUARE, beside).upper == pytest.approx(1.25)
    assert first_contact(SQUARE, Pose2(), (1, 0), SQUARE, beside).time == pytest.approx(0.25)
    length, first, second = exacthull.distance(SQUARE, exacthull.convex_hull([(4, 5)]))
    assert (length, first.tolist(), second.tolist()) == (5, [1, 1], [4, 5])


def test_distance_and_empty_hulls():
    length, first, _ = exacthull.distance(CUBE, TIP)
    assert (length, first.tolist()) == (math.sqrt(5), [1, 1, 1])
    none = exacthull.convex_hull(np.empty((0, 3)))
    assert intersects(none, Pose(), CUBE, Pose()) is False
    assert proximity(none, Pose(), CUBE, Pose()) is None
    assert first_contact(CUBE, Pose(), (1, 0, 0), none, Pose()) is None
    assert exacthull.distance(CUBE, none) is None


@pytest.mark.parametrize(
    ("call", "kind", "cause"),
    [
        (lambda: Pose(quaternion_wxyz=[(1, 0, 0, 0), (0, 0, 0, 0)]), ValueError, "pose 1: .* zero"),
        (lambda: Pose(translation=(0, math.nan, 0)), ValueError, "translation has a NaN"),
        (lambda: Pose((1, 0, 0, 0)), ValueError, r"matrix must have the shape \(3, 3\)"),
        (lambda: Pose(rotation=(1, 0, 0, 0)), TypeError, "quaternion_wxyz or quaternion_xyzw"),
        (lambda: Pose(np.array(QUARTER).T), ValueError, "transposed"),
        (lambda: Pose(QUARTER, (1, 2, 3)), ValueError, "already"),
        (lambda: Pose(np.eye(3), quaternion_wxyz=(1, 0, 0, 0)), TypeError, "one rotation"),
        (lambda: Pose(translation=(0.5, 2**53 + 1, 0)), ValueError, "no float"),
        (lambda: Pose(translation=(Fraction(1, 3), 0, 0)), ValueError, "no float"),
        (lambda: Pose(translation=("1", 0, 0)), TypeError, "not a real number"),
        (lambda: Pose2(angle=[1, 2], translation=np.zeros((3, 2))), ValueError, "2 and 3 items"),
        (lambda: intersects(CUBE, Pose2(), CUBE, Pose()), TypeError, "takes a Pose, not a Pose2"),
        (lambda: intersects(CUBE, Pose(), SQUARE, Pose2()), TypeError, "in the plane"),
        (lambda: intersects(CUBE.vertices, Pose(), CUBE, Pose()), TypeError, "expected a hull"),
        (lambda: within(CUBE, Pose(), CUBE, Pose(), math.nan), ValueError, "distance is NaN"),
        (lambda: first_contact(CUBE, Pose(), (1, 0), CUBE, Pose()), ValueError, "motion must"),
        (lambda: transformed(SQUARE, Pose2(angle=[1, 2])), ValueError, "one pose"),
    ],
)
def test_bad_arguments_are_named(call, kind, cause):
    with pytest.raises(kind, match=cause):
        call()
