# The half-plane of left_of() holds no point on or right of its line. A point's height is a sum of a
# term for x and one for y, and so are its error and the margin. It is therefore enough to follow one
# term, in units in which |a| * reach is 1. The last addition keeps the sign.
#
# From kernel/culling/trim.hpp: trim_factor trim_floor
# Fails with trim_factor = 0x1p-51
# Fails with trim_floor = 0x1p-1073

# `point` and `from` are a times their coordinates, and a is a rounded difference times the scale.
true_term = (point - from) / ((1 + e1) * (1 + e2));
margin = trim_factor * (1 + f1) * (1 + f2) * (1 + f3);
on_point = (1 + e3) * (1 + e4);
on_offset = (1 + e5) * (1 + e6);
on_from = (1 + e7) * (1 + e8) * on_offset;
term = point * on_point - from * on_from - margin * on_offset;

# Underflow, in units of 1 + reach.x + reach.y: that of a and b, times a difference of coordinates,
# and that of eight products.
underflow = (2 * (1 + 1b-30) + 8) * 1b-1075;

{
  |point| <= 0x1.00000004p0 /\ |from| <= 0x1.00000004p0 /\
  |f1| <= 1b-53 /\ |f2| <= 1b-53 /\ |f3| <= 1b-53 /\ |e1| <= 1b-53 /\ |e2| <= 1b-53 /\
  |e3| <= 1b-53 /\ |e4| <= 1b-53 /\ |e5| <= 1b-53 /\ |e6| <= 1b-53 /\ |e7| <= 1b-53 /\ |e8| <= 1b-53
  ->
  term - true_term <= 0 /\ 2 * underflow - trim_floor <= 0
}

term - true_term ->
  point * (on_point - 1 / ((1 + e1) * (1 + e2))) - from * (on_from - 1 / ((1 + e1) * (1 + e2))) -
  margin * on_offset
  { 1 + e1 <> 0, 1 + e2 <> 0 };
