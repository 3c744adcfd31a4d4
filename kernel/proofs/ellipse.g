# A point that the sieve finds in the ellipse is strictly inside the polygon.
#
# For the center c and the stretch s, let Q = (p.x - c.x)^2 + s (p.y - c.y)^2. For an edge from a
# with direction d, let L = d.x^2 + s d.y^2 and C = d x (c - a). By the Cauchy-Schwarz inequality,
# a point of the edge's line has Q >= C^2 s / L. So it is enough that C > 0 and Q L < C^2 s.
#
# All points are first multiplied by a power of two. For the corners that is exact. A tested point
# may move by 2^-1075, which changes Q by less than 2^-700 of the limit: far below the slack proved.
#
# From kernel/culling/core.cpp: moderate_least moderate_greatest ellipse_shrink
# Fails in kernel/culling/core.cpp: ellipse_shrink = 1 - 0x1p-40 => ellipse_shrink = 1 - 0x1p-50
# Fails in kernel/culling/core.cpp: moderate_least = 0x1p-300 => moderate_least = 0x1p-350
# Fails in kernel/culling/core.cpp: moderate_greatest = 0x1p300 => moderate_greatest = 0x1p400

s = t * moderate_greatest;

# Q and L are computed alike, as (true * factor + underflow) * (1 + e). The factor's first term has
# three roundings, and its second four; this one of four roundings covers both.
q_factor = (1 + e1) * (1 + e1) * (1 + e2) * (1 + e3);
l_factor = (1 + e4) * (1 + e4) * (1 + e5) * (1 + e6);
q_underflow = (k1 + s * k2 * (1 + e3) + k3) * 1b-1075;
l_underflow = (k4 + s * k5 * (1 + e6) + k6) * 1b-1075;

# `quotient` is the least computed C^2 s / L, or moderate_greatest if that is less. It and the
# computed L are at least moderate_least, so their inverses are r1 and r2 over that. The computed Q
# is `below` times the limit, quotient * ellipse_shrink, and is finite.
Q_over_quotient =
  (below * ellipse_shrink * (1 + e7) / (1 + e8) - q_underflow * r1 / moderate_least) / q_factor;
L_over_computed = (1 / (1 + e9) - l_underflow * r2 / moderate_least) / l_factor;

# For C the code takes value - 2 * bound, which determinant_2.g shows to be at most C. Rounded by e10, it
# is moderate, hence positive. A division that overflows only makes the quotient less.
quotient_over_true = (1 + e10) * (1 + e10) * (1 + e11) * (1 + e12) * (1 + e13) * L_over_computed;

{
  t in [0, 1] /\ below in [0, 1] /\ r1 in [0, 1] /\ r2 in [0, 1] /\
  |e1| <= 1b-53 /\ |e2| <= 1b-53 /\ |e3| <= 1b-53 /\ |e4| <= 1b-53 /\ |e5| <= 1b-53 /\
  |e6| <= 1b-53 /\ |e7| <= 1b-53 /\ |e8| <= 1b-53 /\ |e9| <= 1b-53 /\ |e10| <= 1b-53 /\
  |e11| <= 1b-53 /\ |e12| <= 1b-53 /\ |e13| <= 1b-53 /\
  |k1| <= 1 /\ |k2| <= 1 /\ |k3| <= 1 /\ |k4| <= 1 /\ |k5| <= 1 /\ |k6| <= 1
  ->
  Q_over_quotient * quotient_over_true - 1 <= -1b-100 /\
  # The product C^2 s neither underflows nor overflows.
  moderate_least * moderate_least * moderate_least >= 1b-1021 /\
  moderate_greatest * moderate_greatest * moderate_greatest <= 1b1023
}
