"""Exact convex hulls, collision queries and half-spaces, and an oracle for other programs' hulls.

>>> convex_hull([(0, 0), (2, 0), (1, 0), (1, 1e-300)])
<Hull: polygon of 3 corners, indices [0, 1, 3]>
"""

from . import _core
from ._any_dimension import HullD, RegionD, convex_hull_d, half_space_intersection
from ._collision import (
    Distance,
    FirstContact,
    Proximity,
    distance,
    first_contact,
    intersects,
    proximity,
    transformed,
    within,
)
from ._convex import Ball, Dimension, HalfSpaces, Location, hausdorff_distance
from ._corpus import Body, Case, PairCase, cases, pair_cases
from ._errors import Error, FacetLimitError, InputError, NonFiniteError, NotSimpleError
from ._files import read_points
from ._groups import Hulls, convex_hulls
from ._hulls import Box, Hull, Hull3, Mesh, convex_hull
from ._kernel import (
    Construction,
    Incidence,
    Sign,
    Solutions,
    circumcenter,
    compare_distance,
    in_circle,
    in_sphere,
    intersect_line_plane,
    intersect_lines,
    intersect_planes,
    locate_in_ring,
    locate_in_triangle,
    locate_on_segment,
    orientation,
    orientations,
    project_on_line,
    project_on_plane,
    relate_segment_triangle,
    relate_segments,
    ring_orientation,
)
from ._oracle import AuditError, Fault, Finding, PairFinding, Verdict, audit, audit_pairs, verify
from ._poses import Pose, Pose2

__version__ = _core.version

__all__ = [
    "AuditError",
    "Ball",
    "Body",
    "Box",
    "Case",
    "Construction",
    "Dimension",
    "Distance",
    "Error",
    "FacetLimitError",
    "Fault",
    "Finding",
    "FirstContact",
    "HalfSpaces",
    "Hull",
    "Hull3",
    "HullD",
    "Hulls",
    "Incidence",
    "InputError",
    "Location",
    "Mesh",
    "NonFiniteError",
    "NotSimpleError",
    "PairCase",
    "PairFinding",
    "Pose",
    "Pose2",
    "Proximity",
    "RegionD",
    "Sign",
    "Solutions",
    "Verdict",
    "audit",
    "audit_pairs",
    "cases",
    "circumcenter",
    "compare_distance",
    "convex_hull",
    "convex_hull_d",
    "convex_hulls",
    "distance",
    "first_contact",
    "half_space_intersection",
    "hausdorff_distance",
    "in_circle",
    "in_sphere",
    "intersect_line_plane",
    "intersect_lines",
    "intersect_planes",
    "intersects",
    "locate_in_ring",
    "locate_in_triangle",
    "locate_on_segment",
    "orientation",
    "orientations",
    "pair_cases",
    "project_on_line",
    "project_on_plane",
    "proximity",
    "read_points",
    "relate_segment_triangle",
    "relate_segments",
    "ring_orientation",
    "transformed",
    "verify",
    "within",
]
