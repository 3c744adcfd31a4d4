"""Turns what callers pass as points into arrays that the library reads without rounding."""

from __future__ import annotations

import math
import numbers
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from typing import Any, SupportsFloat, TypeAlias

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._errors import Error, NonFiniteError

PointLike: TypeAlias = ArrayLike | Iterable[SupportsFloat]
PointsLike: TypeAlias = ArrayLike | Iterable[Iterable[SupportsFloat]]
Coordinates: TypeAlias = NDArray[Any]  # Floats or integers, or objects that are all Fractions.
Indices: TypeAlias = NDArray[np.intp]
Floats: TypeAlias = NDArray[np.float64]

_IN_PLACE = frozenset(np.dtype(code) for code in "fdbBhHiIlLqQ")
_MOST_DIGITS = 100_000


def as_points(points: PointsLike, axes: int | None = None) -> Coordinates:
    """An array of shape (n, 2) or (n, 3), or (n, axes): the caller's own where possible."""
    if type(points) is np.ndarray and points.dtype in _IN_PLACE:
        array = points
    else:
        array = _convert(points)
    if array.ndim == 2 and (array.shape[1] == axes if axes else 2 <= array.shape[1] <= 3):
        return array
    if array.shape == (0,):
        return array.reshape(0, axes or 2)
    wanted = f"(n, {axes})" if axes else "(n, 2) or (n, 3)"
    raise Error(f"points must have the shape {wanted}, but these have {array.shape}")


def as_rows(rows: PointsLike, name: str, most: int = 12) -> Coordinates:
    """An array of shape (n, d), for d from 1 to `most`. No rows at all have the shape (0, 1)."""
    array = _convert(rows)
    if array.shape == (0,):
        array = array.reshape(0, 1)
    if array.ndim != 2 or not 1 <= array.shape[1] <= most:
        raise Error(f"{name} must have the shape (n, 1 to {most}), not {array.shape}")
    return array.astype(np.int32) if array.itemsize < 4 else array


def as_column(column: PointLike, name: str) -> Coordinates:
    """An array of shape (n, 1), from n numbers."""
    given: Any = np.asanyarray(column) if hasattr(column, "__array__") else _listed(column, name)
    if isinstance(given, np.ndarray):
        return as_rows(given[:, np.newaxis] if given.ndim == 1 else given, name)
    return as_rows([item if isinstance(item, Iterable) else [item] for item in given], name)


def as_queries(points: PointLike | PointsLike, axes: int) -> tuple[Coordinates, bool]:
    """One point or many, as an array of rows, and whether it was one."""
    given: Any = np.asanyarray(points) if hasattr(points, "__array__") else _listed(points)
    if isinstance(given, np.ndarray):
        one = given.ndim == 1 and given.size > 0
        return as_points(given[np.newaxis] if one else given, axes), one
    one = bool(given) and not isinstance(given[0], Iterable)
    return as_points([given] if one else given, axes), one


def as_fraction(number: object, place: str, index: int | None = None) -> Fraction:
    """The exact value of a real number. `place` names it in an error, and `index` its point."""
    if isinstance(number, numbers.Integral) and not isinstance(number, bool):
        return Fraction(int(number))
    if isinstance(number, bool) or not hasattr(number, "as_integer_ratio"):
        raise TypeError(f"{place} is a {type(number).__name__}, not a real number")
    if isinstance(number, Decimal) and number and abs(number.adjusted()) > _MOST_DIGITS:
        raise Error(f"{place} has an exponent beyond {_MOST_DIGITS}")
    try:
        return Fraction(*map(int, number.as_integer_ratio()))
    except (OverflowError, ValueError):
        error = NonFiniteError(f"{place} is NaN or infinite")
        error.index = index
        raise error from None


def nearest_floats(array: Coordinates) -> Floats:
    """Each coordinate as the nearest float, or an infinity beyond their range."""
    if array.dtype != object:
        return np.asarray(array, np.float64)
    return np.array([_nearest(number) for number in array.flat], np.float64).reshape(array.shape)


def split(joined: Indices, offsets: Indices) -> list[Indices]:
    """The parts of a flat array, as views."""
    ends = offsets.tolist()
    return [joined[start:end] for start, end in zip(ends, ends[1:], strict=False)]


def _nearest(number: Fraction) -> float:
    try:
        return float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf


def _listed(items: object, name: str = "points") -> list[Any]:
    if isinstance(items, str | bytes | dict) or not isinstance(items, Iterable):
        raise TypeError(f"{name} must be an array or a list, not a {type(items).__name__}")
    return list(items)


def _convert(points: Any) -> Coordinates:
    if np.ma.is_masked(points):
        row = np.argwhere(np.ma.getmaskarray(np.atleast_1d(points)))[0, 0]
        raise Error(f"point {row} has a masked coordinate")
    if hasattr(points, "dtypes") and len(set(points.dtypes)) > 1:
        points = points.astype(object)  # A data frame would round its integers to floats.
    if hasattr(points, "__array__") or isinstance(points, memoryview):
        array = np.asarray(points)
        if array.dtype.kind not in "fiuO":
            raise TypeError(f"coordinates must be real numbers, not {array.dtype}")
        if array.dtype.kind == "O" or array.itemsize > 8:
            if not array.size:
                return array.astype(np.float64)
            return _from_rows(list(array)) if array.ndim in (1, 2) else array
        wide = np.float32 if array.dtype.kind == "f" and array.itemsize == 2 else array.dtype
        return array.astype(np.dtype(wide).newbyteorder("="), copy=False)

    rows = _listed(points)
    if rows and all(type(row) is np.ndarray for row in rows):
        if len({(row.dtype, row.shape) for row in rows}) == 1:
            return _convert(np.array(rows))
    elif all(type(row) in (tuple, list) for row in rows) and len(set(map(len, rows))) <= 1:
        types = {type(number) for row in rows for number in row}
        if types <= {float, np.float64}:
            return np.array(rows, np.float64)
        if types <= {float, np.float64, int}:
            # NumPy makes floats of all, if any is one. Below 2^53 that has rounded nothing.
            array = np.array(rows)
            if array.dtype.kind in "iu" or (array.dtype.kind == "f" and abs(array).max() < 2**53):
                return array
    return _from_rows(rows)


def _from_rows(rows: list[Any]) -> Coordinates:
    exact: list[list[Fraction]] = []
    for index, row in enumerate(rows):
        if isinstance(row, numbers.Number):
            raise Error(f"point {index} is one number, not a row of coordinates")
        place = f"a coordinate of point {index}"
        exact.append([as_fraction(x, place, index) for x in _listed(row, f"point {index}")])
        if len(exact[-1]) != len(exact[0]):
            counts = f"{len(exact[-1])} coordinates, but point 0 has {len(exact[0])}"
            raise Error(f"point {index} has {counts}")
    array = np.array(exact, object)
    floats = nearest_floats(array)
    return floats if (floats == array).all() else array
