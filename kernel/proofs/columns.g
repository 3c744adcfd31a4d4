# The column filter, in steps of its lattice. `place` is where a coordinate truly is, after the
# translation and the scaling. `snapped` is the whole number that stands for it.
#
# From kernel/culling/columns.cpp: last margin
# Fails in kernel/culling/columns.cpp: margin = 2 => margin = 1
# Fails in kernel/culling/columns.cpp: last = 65535 => last = 0x1p18

# A rounded difference, a rounded or fused product that may underflow, and a rounding by `half`.
scaled = place * (1 + e1) * (1 + e2) + k * 1b-1075;
snapped = scaled + half;

# A side's limit on z is an exact number times a rounded inverse. It is used only up to this size.
limit = true_limit * (1 + e3) * (1 + e4);

# Of a side: each coordinate of its normal, and its room at a corner of a column.
normal = 2 * last * last;
room = 3 * normal * (last + margin) + 2 * normal * (2 * last);

{
  |place| <= 1b17 /\ |true_limit| <= 1b17 /\ |half| <= 0.5 /\ |k| <= 1 /\
  |e1| <= 1b-53 /\ |e2| <= 1b-53 /\ |e3| <= 1b-53 /\ |e4| <= 1b-53
  ->
  # The point moves, the sample moves, and the limit is off. The margin exceeds their sum.
  margin - (2 * |snapped - place| + |limit - true_limit|) >= 1b-10 /\
  # Doubles hold every whole number that occurs.
  room <= 1b53
}

snapped - place -> place * ((1 + e1) * (1 + e2) - 1) + k * 1b-1075 + half;
limit - true_limit -> true_limit * ((1 + e3) * (1 + e4) - 1);
