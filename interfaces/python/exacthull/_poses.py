"""Where a hull stands: a linear map, and then a translation."""

from __future__ import annotations

import operator
from typing import TYPE_CHECKING, Any, ClassVar, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arrays import Floats, as_fraction, nearest_floats
from ._errors import Error

if TYPE_CHECKING:
    from typing_extensions import Self


class Stack(NamedTuple):
    """Items along the first axis. `length` is None for one that was given alone."""

    items: Floats
    length: int | None


def as_stack(given: Any, name: str, *shapes: tuple[int, ...]) -> Stack:
    """A copy of one item of one of those shapes, or of an array of them. Nothing is rounded."""
    if np.ma.is_masked(given):
        raise Error(f"{name} has a masked number")
    # NumPy would round a list's integers, if it also has a float.
    array = np.asarray(given, None if hasattr(given, "dtype") else object)
    if array.shape not in shapes and (array.ndim == 0 or array.shape[1:] not in shapes):
        wanted = " or ".join(str(shape) if shape else "of a number" for shape in shapes)
        raise Error(
            f"{name} must have the shape {wanted}, or be an array of those, but has {array.shape}"
        )
    if (array.dtype.kind == "f" and array.itemsize <= 8) or (
        array.dtype.kind in "iu" and array.itemsize <= 4
    ):
        floats = array.astype(np.float64, order="C")
    else:
        numbers = array.ravel().tolist()
        floats = np.array([_as_float(number, name) for number in numbers]).reshape(array.shape)
    return Stack(floats[np.newaxis], None) if array.shape in shapes else Stack(floats, len(floats))


def _as_float(number: object, name: str) -> float:
    if isinstance(number, float) or (type(number) is int and abs(number) <= 2**53):
        return float(number)
    exact = as_fraction(number, f"a number of {name}")
    nearest = float(nearest_floats(np.array([exact]))[0])
    if nearest != exact:
        raise Error(f"{name} has a number that is no float; round it with float()")
    return nearest


def common_length(*lengths: int | None) -> int | None:
    """Arrays pair off item by item, and what was given alone goes with each."""
    known = set(lengths) - {None}
    if len(known) > 1:
        sizes = " and ".join(str(length) for length in lengths if length is not None)
        raise Error(f"arrays must be equally long, but these have {sizes} items")
    return known.pop() if known else None


class AnyPose:
    """What poses in the plane and in space have in common."""

    _axes: ClassVar[int]
    _compile: ClassVar[type[_core._Poses]]

    def _place(self, name: str, turns: Stack, shifts: Stack | None) -> None:
        self._given = name, turns, shifts
        self._length = common_length(turns.length, None if shifts is None else shifts.length)
        count = 1 if self._length is None else self._length
        self._compiled = type(self)._compile(turns.items, shifts and shifts.items, count)

    def _read(self, translation: ArrayLike | None, **rotations: Any) -> None:
        n = self._axes
        named = {name: value for name, value in rotations.items() if value is not None}
        if len(named) > 1:
            raise TypeError(f"give one rotation, not {' and '.join(named)}")
        name, value = named.popitem() if named else ("matrix", np.eye(n))
        if name == "matrix":
            turns = as_stack(value, name, (n, n), (n, n + 1), (n + 1, n + 1))
        else:
            turns = as_stack(value, name, () if name == "angle" else (4,))
        if name == "quaternion_xyzw":
            name, turns = "quaternion_wxyz", Stack(np.roll(turns.items, 1, 1), turns.length)
        shifts = None if translation is None else as_stack(translation, "translation", (n,))
        if shifts and name == "matrix" and turns.items.shape[2] > n:
            raise Error("the matrix has a translation in it already")
        self._place(name, turns, shifts)

    def __getstate__(self) -> dict[str, Floats]:
        """The arguments that make it."""
        name, turns, shifts = self._given
        stacks = {name: turns, "translation": shifts}
        return {
            key: stack.items[0] if stack.length is None else stack.items
            for key, stack in stacks.items()
            if stack
        }

    def __setstate__(self, state: dict[str, Floats]) -> None:
        self._read(**{"translation": None, **state})

    def __repr__(self) -> str:
        if self._length is not None:
            return f"<{type(self).__name__}: an array of {self._length}>"
        arguments = (f"{name}={value.tolist()}" for name, value in self.__getstate__().items())
        return f"{type(self).__name__}({', '.join(arguments)})"

    def __bool__(self) -> bool:
        return self._length != 0

    def __len__(self) -> int:
        if self._length is None:
            raise TypeError("this is one pose, not an array of them")
        return self._length

    def __getitem__(self, index: int | slice) -> Self:
        """One pose of an array, or a slice of it."""
        chosen = range(len(self))[index]

        def part(stack: Stack) -> Stack:
            if stack.length is None:
                return stack
            if isinstance(chosen, range):
                return Stack(stack.items[index], len(chosen))
            return Stack(stack.items[[operator.index(chosen)]], None)

        name, turns, shifts = self._given
        pose = object.__new__(type(self))
        pose._place(name, part(turns), shifts and part(shifts))
        return pose


class Pose(AnyPose):
    """A pose in space, or an array of them: any argument may have one more axis, in front.

    A quaternion of any length but zero is the exact rotation of itself divided by its length. A
    `matrix` is the exact linear map of its numbers; one of 4 x 4 or 3 x 4 has the translation in
    it. `rotation` is a Rotation of SciPy's, and stands for its quaternion; it may also come first.
    With no rotation and no translation it is the identity.
    """

    _axes = 3
    _compile = _core.Poses3

    def __init__(
        self,
        matrix: Any = None,
        translation: ArrayLike | None = None,
        *,
        quaternion_wxyz: ArrayLike | None = None,
        quaternion_xyzw: ArrayLike | None = None,
        rotation: Any = None,
    ) -> None:
        if rotation is None and hasattr(matrix, "as_quat"):
            matrix, rotation = None, matrix
        elif hasattr(matrix, "as_matrix"):  # SciPy's RigidTransform.
            matrix = matrix.as_matrix()
        if rotation is not None:
            if not hasattr(rotation, "as_quat"):
                raise TypeError(
                    "rotation takes a Rotation of SciPy's; numbers go in as matrix, "
                    "quaternion_wxyz or quaternion_xyzw"
                )
            if any(other is not None for other in (matrix, quaternion_wxyz, quaternion_xyzw)):
                raise TypeError("give one rotation, not two")
            quaternion_xyzw = rotation.as_quat()
        self._read(
            translation,
            matrix=matrix,
            quaternion_wxyz=quaternion_wxyz,
            quaternion_xyzw=quaternion_xyzw,
        )


class Pose2(AnyPose):
    """A pose in the plane, or an array of them, as Pose is in space.

    An `angle` is counter-clockwise, in radians. It stands for the exact rotation by 2 atan2(s, c),
    where c and s are the floats nearest to the cosine and the sine of its half.
    """

    _axes = 2
    _compile = _core.Poses2

    def __init__(
        self,
        matrix: ArrayLike | None = None,
        translation: ArrayLike | None = None,
        *,
        angle: ArrayLike | None = None,
    ) -> None:
        self._read(translation, matrix=matrix, angle=angle)
