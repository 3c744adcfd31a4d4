"""Reads what another program says is a hull."""

from __future__ import annotations

from numbers import Real
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from ._arrays import Coordinates, Floats, Indices, as_points
from ._errors import Error
from ._hulls import Hull, Hull3


class Measures(NamedTuple):
    """What a hull of SciPy's says beside its faces. `corners` are those of each equation."""

    equations: Floats
    corners: Floats
    volume: float | None
    area: float | None


class Claim(NamedTuple):
    """Indices into `vertices`, or else into the input. In space, where each face ends."""

    vertices: Coordinates | None
    indices: NDArray[np.int64]
    ends: NDArray[np.int64]
    unoriented: bool = False
    measures: Measures | None = None


def as_claim(claim: Any, points: Coordinates) -> Claim:
    axes = points.shape[1]
    if isinstance(claim, Hull | Hull3):
        faces = claim.faces if isinstance(claim, Hull3) else []
        listed = _of_faces(faces) if faces else _of_ring(claim.indices)
        return _at_corners(listed, claim.indices, claim.vertices, points)
    if hasattr(claim, "simplices") and hasattr(claim, "neighbors"):
        if axes == 2 or not len(claim.simplices):
            listed = _of_ring(claim.vertices)
        else:
            listed = _of_faces(claim.simplices)
        listed = _at_corners(listed, claim.vertices, claim.points[claim.vertices], points)
        return listed._replace(unoriented=axes == 3, measures=_measures_of(claim, axes))
    if axes == 2 and hasattr(claim, "__geo_interface__"):
        claim = _ring_of(claim.__geo_interface__)
    if axes == 3 and hasattr(claim, "vertices") and hasattr(claim, "faces"):
        return _of_faces(claim.faces)._replace(vertices=as_points(claim.vertices, 3))
    if not hasattr(claim, "__array__"):
        if (
            isinstance(claim, str)
            or not hasattr(claim, "__iter__")
            and not hasattr(claim, "__getitem__")
        ):
            raise TypeError(f"a {type(claim).__name__} is neither a hull, nor indices, nor points")
        claim = list(claim)
    if not len(claim) or np.ndim(claim[0]) == 0:
        return _of_ring(claim)
    if axes == 2:
        return _of_ring([])._replace(vertices=as_points(claim, 2))
    if len(claim) == 2 and len(claim[0]) and np.ndim(claim[0][0]) == 1:
        return _of_faces(claim[1])._replace(vertices=as_points(claim[0], 3))
    return _of_faces(claim)


def as_separation(answer: Any) -> bool | float:
    """Whether two bodies meet, or their signed distance."""
    if isinstance(answer, bool | np.bool_):
        return bool(answer)
    if isinstance(answer, Real):
        return float(answer)
    raise TypeError(f"a {type(answer).__name__} is neither a bool nor a number")


def _measures_of(hull: Any, axes: int) -> Measures:
    equations = np.asarray(getattr(hull, "equations", []), float).reshape(-1, axes + 1)
    corners = np.asarray(hull.points[hull.simplices], float).reshape(-1, axes, axes)
    if 0 < len(equations) < len(corners):
        raise Error(f"the claim has {len(equations)} equations for {len(corners)} simplices")
    # Rows that close a thin set in belong to no face.
    spare = np.full((max(len(equations) - len(corners), 0), axes, axes), np.nan)
    corners = np.concatenate([corners, spare])
    volume, area = (
        float(getattr(hull, name)) if hasattr(hull, name) else None for name in ("volume", "area")
    )
    return Measures(equations, corners, volume, area)


def _ring_of(geometry: Any) -> Any:
    """The points of a GeoJSON geometry."""
    kind, coordinates = geometry["type"], geometry.get("coordinates", ())
    if kind == "Feature":
        return _ring_of(geometry["geometry"])
    if not len(coordinates) and not geometry.get("geometries"):
        return []
    if kind == "Point":
        return [coordinates]
    if kind in ("LineString", "LinearRing", "MultiPoint"):
        return coordinates
    if kind == "Polygon" and len(coordinates) == 1:
        return coordinates[0]
    raise Error(f"a {kind}{' with holes' * (kind == 'Polygon')} is no convex hull")


def _at_corners(claim: Claim, indices: Indices, corners: Coordinates, points: Coordinates) -> Claim:
    """A hull of other points than these is judged by where its corners are."""
    corners = as_points(corners, points.shape[1])
    if (indices < len(points)).all() and points[indices].tolist() == corners.tolist():
        return claim
    if points.shape[1] == 2:
        return _of_ring([])._replace(vertices=corners)
    order = np.argsort(indices)
    return Claim(corners, order[np.searchsorted(indices[order], claim.indices)], claim.ends)


def _integers(indices: Any) -> NDArray[np.int64]:
    array = np.asarray(indices)
    if array.size and array.dtype.kind not in "iu":
        raise TypeError(f"the indices of a claim must be integers, not {array.dtype}")
    return array.astype(np.int64).ravel()


def _of_ring(ring: Any) -> Claim:
    indices = _integers(ring)
    return Claim(None, indices, np.array([len(indices)] if len(indices) else [], np.int64))


def _of_faces(faces: Any) -> Claim:
    if isinstance(faces, np.ndarray) and faces.ndim == 2:
        ends = faces.shape[1] * np.arange(1, len(faces) + 1, dtype=np.int64)
        return Claim(None, _integers(faces), ends)
    joined = _integers([index for face in faces for index in face])
    return Claim(None, joined, np.cumsum([len(face) for face in faces], dtype=np.int64))
