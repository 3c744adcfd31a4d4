"""The corpus of degenerate cases."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from . import _core
from ._arrays import Floats, Indices, split
from ._errors import Error
from ._poses import Pose


@dataclass(frozen=True, eq=False)
class Case:
    """A hard input with its hull. pytest takes its name as a parameter's id."""

    name: str
    kind: str
    degeneracy: str
    """What is degenerate about it."""
    catches: str = field(repr=False)
    """The mistake that it exposes."""
    source: str = field(repr=False)
    points: Floats = field(repr=False)
    hull: Indices = field(repr=False)
    """The `indices` of convex_hull(points)."""
    faces: list[Indices] | None = field(repr=False)
    """In space, its `faces`."""

    @property
    def __name__(self) -> str:
        return self.name


def cases(axes: Literal[2, 3] = 2) -> list[Case]:
    """The curated cases of the plane or of space, for `pytest.mark.parametrize`."""
    if axes not in (2, 3):
        raise Error(f"axes must be 2 or 3, not {axes!r}")
    return [Case(*each[:7], each[7] and split(*each[7])) for each in _core.cases(axes)]


class Body(NamedTuple):
    """The hull of some points, turned and then moved."""

    points: Floats
    quaternion_wxyz: Floats
    """Of any length. It is zero where there is a matrix."""
    translation: Floats
    matrix: Floats | None = None
    """Only in a case whose source gave one, and never in an audit."""

    @property
    def pose(self) -> Pose:
        if self.matrix is not None:
            return Pose(matrix=self.matrix, translation=self.translation)
        return Pose(quaternion_wxyz=self.quaternion_wxyz, translation=self.translation)


@dataclass(frozen=True, eq=False)
class PairCase:
    """Two bodies with their signed distance, as the nearest double. The texts are as in Case."""

    name: str
    kind: str
    degeneracy: str
    catches: str = field(repr=False)
    source: str = field(repr=False)
    first: Body = field(repr=False)
    second: Body = field(repr=False)
    signed_distance: float
    motion: list[float] | None = field(repr=False)
    """Some cases move the first body by time * motion."""
    first_contact: float | None = field(repr=False)
    """The time at which they then meet, if by time 1."""

    @property
    def __name__(self) -> str:
        return self.name


def pair_cases() -> list[PairCase]:
    """The curated pairs, for collision code."""
    return [
        PairCase(*each[:5], Body(*each[5][0]), Body(*each[5][1]), *each[6:])
        for each in _core.pair_cases()
    ]
