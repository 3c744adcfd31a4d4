"""Two hulls at poses.

Their signed distance is the gap if they are apart, zero if they only touch, and otherwise minus the
shortest move that leaves them only touching. If a pose or another argument is an array, so is each
part of the answer.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple, TypeAlias, TypeVar

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arrays import Floats
from ._convex import Convex
from ._errors import Error
from ._poses import AnyPose, Stack, as_stack, common_length

_Hull: TypeAlias = Convex[Any]
_Same = TypeVar("_Same", bound=_Hull)
_Pair: TypeAlias = "tuple[_core._Convex, _core._Poses, _core._Convex, _core._Poses]"
_ZERO = Stack(np.zeros(1), None)


class Proximity(NamedTuple):
    """The signed distance is from `lower` to `upper`, which have its exact sign.

    `first` and `second` lie on the placed hulls, and `second - first` is the signed distance times
    the unit `normal`. All that holds to within 2^-40 of the scene's size.
    """

    lower: float | Floats
    upper: float | Floats
    first: Floats
    second: Floats
    normal: Floats


class FirstContact(NamedTuple):
    """`time` is never late, and at most 2^-30 early. In an array, it is inf where they never meet.

    `point` and `normal` are the `second` and the `normal` of their proximity then, or NaN.
    """

    time: float | Floats
    point: Floats
    normal: Floats


class Distance(NamedTuple):
    """The nearest floats to the exact distance, and to one of the closest pairs of points."""

    length: float
    first: Floats
    second: Floats


def intersects(
    first: _Hull, here: AnyPose, second: _Hull, there: AnyPose
) -> bool | NDArray[np.bool_]:
    """Exact: whether they have a point in common, if only on their boundaries."""
    return _within(_pair(first, here, second, there), _ZERO, here, there)


def within(
    first: _Hull, here: AnyPose, second: _Hull, there: AnyPose, distance: ArrayLike
) -> bool | NDArray[np.bool_]:
    """Exact: whether the signed distance is at most `distance`, which may be negative."""
    pair = _pair(first, here, second, there)
    return _within(pair, as_stack(distance, "distance", ()), here, there)


def proximity(first: _Hull, here: AnyPose, second: _Hull, there: AnyPose) -> Proximity | None:
    """Bounds on the signed distance, with the points that show it. None if a hull is empty."""
    pair = _pair(first, here, second, there)
    length = common_length(here._length, there._length)
    if not len(first) or not len(second):
        return None
    return Proximity(*_parts(_core.proximity(*pair, _count(length)), length, 2, here._axes))


def first_contact(
    first: _Hull, here: AnyPose, motion: ArrayLike, second: _Hull, there: AnyPose
) -> FirstContact | None:
    """The first hull moves by `time * motion`, for a time from 0 to 1. None if they never meet.

    Whether they meet is exact. A ray is a moving point.
    """
    pair = _pair(first, here, second, there)
    motions = as_stack(motion, "motion", (here._axes,))
    length = common_length(here._length, motions.length, there._length)
    rows = _core.first_contact(*pair, motions.items, _count(length))
    if length is None and math.isinf(rows[0, 0]):
        return None
    return FirstContact(*_parts(rows, length, 1, here._axes))


def transformed(hull: _Same, pose: AnyPose) -> _Same:
    """The hull at one pose, exactly: its `vertices` are Fractions unless all are floats."""
    shape = _shape_for(hull, pose)
    if pose._length is not None:
        raise Error("transformed takes one pose, not an array; pose[i] is one")
    return hull._around(_core.transformed(shape, pose._compiled))


def distance(first: _Hull, second: _Hull) -> Distance | None:
    """Between two hulls where they stand: zero if they meet. None if one is empty."""
    if not isinstance(first, Convex):
        raise TypeError(f"expected a hull, not a {type(first).__name__}")
    other = first._alike(second)
    if not len(first) or not len(second):
        return None
    return Distance(*_parts(_core.distance(first._shape, other), None, 1, first.vertices.shape[1]))


def _shape_for(hull: _Hull, pose: AnyPose) -> _core._Convex:
    if not isinstance(hull, Convex):
        raise TypeError(f"expected a hull from convex_hull, not a {type(hull).__name__}")
    axes = hull.vertices.shape[1]
    if not isinstance(pose, AnyPose) or pose._axes != axes:
        place, wanted = ("in space", "Pose") if axes == 3 else ("in the plane", "Pose2")
        raise TypeError(f"a hull {place} takes a {wanted}, not a {type(pose).__name__}")
    shape: _core._Convex = hull._shape
    return shape


def _pair(first: _Hull, here: AnyPose, second: _Hull, there: AnyPose) -> _Pair:
    shapes = _shape_for(first, here), _shape_for(second, there)
    if here._axes != there._axes:
        raise TypeError("one hull is in the plane, and the other in space")
    return shapes[0], here._compiled, shapes[1], there._compiled


def _count(length: int | None) -> int:
    return 1 if length is None else length


def _within(pair: _Pair, limits: Stack, here: AnyPose, there: AnyPose) -> bool | NDArray[np.bool_]:
    length = common_length(here._length, there._length, limits.length)
    answers = _core.within(*pair, limits.items, _count(length))
    return bool(answers[0]) if length is None else answers


def _parts(rows: Floats, length: int | None, numbers: int, axes: int) -> list[Any]:
    """The first columns as numbers, and the rest as points."""
    starts = range(numbers, rows.shape[1], axes)
    if length is None:
        return [*rows[0, :numbers].tolist(), *(rows[0, k : k + axes] for k in starts)]
    return [*rows[:, :numbers].T, *(rows[:, k : k + axes] for k in starts)]
