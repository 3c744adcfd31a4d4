"""The command's file readers."""

from __future__ import annotations

import os
import warnings
from collections.abc import Sequence
from typing import Literal

from . import _core
from ._arrays import Coordinates
from ._errors import Error


def read_points(
    path: str | os.PathLike[str],
    *,
    axes: Literal[2, 3] | None = None,
    exact: bool = False,
    columns: Sequence[str | int] | None = None,
    format: str | None = None,
    delimiter: str | None = None,
    decimal: str | None = None,
    header: bool | None = None,
    comments: bool | None = None,
    skip_unused: bool = False,
) -> Coordinates:
    """The points of a table, a mesh, a scene or any other file that `exacthull hull` reads.

    The arguments are the command's flags: `axes` is --2d or --3d, `format` is --from, `columns`
    are names or numbers from 1, and `exact` gives Fractions. A cloud's points without a return are
    left out. Doubts are warnings, and input that cannot be read raises ValueError.
    """
    if axes not in (None, 2, 3):
        raise Error(f"axes must be 2 or 3, not {axes!r}")
    os.stat(path)  # For the usual exceptions.
    choices = {
        "from": format,
        "delimiter": delimiter,
        "decimal": decimal,
        "header": None if header is None else "yes" if header else "no",
        "comments": None if comments is None else "yes" if comments else "no",
        "axes": None if axes is None else str(axes),
        "unused": "skip" if skip_unused else None,
    }
    name = os.fsencode(path)
    points, doubts = _core.read(
        b"./-" if name == b"-" else name,
        {flag: value for flag, value in choices.items() if value is not None},
        columns if columns is None or isinstance(columns, str) else ",".join(map(str, columns)),
        exact,
    )
    for doubt in doubts:
        warnings.warn(doubt, stacklevel=2)
    return points
