"""What exacthull raises for a bad value. A bad type is a TypeError."""

from __future__ import annotations


class Error(ValueError):
    """The base of the others; by itself, a senseless argument or terms that cannot be met."""


class NonFiniteError(Error):
    """A number is NaN or infinite."""

    index: int | None = None
    """The first such point, if the number is a coordinate of one."""


class NotSimpleError(Error):
    """The algorithm needs a simple polyline or polygon."""

    edges: tuple[tuple[int, int], tuple[int, int]]
    """Two that meet, by the indices of their ends."""


class InputError(Error):
    """A file cannot be read."""

    line: int = 0
    """From 1; 0 when the fault is not in one line."""


class FacetLimitError(Error):
    """A result in any dimension has more facets or vertices than the limit allows."""
