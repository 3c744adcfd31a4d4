# The height of a point above a plane of a fan: a sum of six terms, each a product of three
# differences. Each error below is a sum over those terms, and so is the bound. It is therefore
# enough to follow one term, in units in which its rounded size is 1.
#
# From kernel/culling/fan.hpp: fan_factor fan_refined_factor fan_least fan_greatest
# Fails with fan_factor = 0x1p-50
# Fails with fan_refined_factor = 0x1p-101
# Fails with fan_least = 0x1p-260
# Fails with fan_greatest = 0x1p340

# The differences are head * (1 + b), head * (1 + c) and head * (1 + d). The product of the first
# two heads is its rounded value times 1 + a1.
heads = 1 + a1;
D = heads * (1 + b) * (1 + c) * (1 + d);

# Rounded: one subtraction in the normal, and at most three roundings in the dot product.
height = (1 + e1) * (1 + e2) * (1 + e3) * (1 + e4);
size = (1 + f1) * (1 + f2) * (1 + f3) * (1 + f4);

# In twice the precision. An exact sum or product leaves a2 to a5 of itself in its tail.
normal = 1 - a2;
cross = (heads * c * (1 + e1) + heads * b * (1 + e2)) * (1 + e3) * (1 + e4);
normal_tail = ((a2 + a1 * (1 + e5)) * (1 + e6) + cross) * (1 + e7);
term = normal * (1 - a3);
tail = (normal_tail + (normal * d + normal * a3) * (1 + e8)) * (1 + e9);
two = term * (1 - a4);
low = (tail * (1 + e10) * (1 + e11) + (term * a4 + two * a5) * (1 + e12)) * (1 + e13);
error = D - (two * (1 - a5) + low);

after_tail = (1 + e9) * (1 + e10) * (1 + e11) * (1 + e13);
after_cross = (1 + e3) * (1 + e4) * (1 + e7) * after_tail;

# All coordinates are multiples of `grain`, and so all products and sums are of its cube.
grain = fan_least * 1b-52;
widest = 2 * fan_greatest;

{
  |a1| <= 1b-53 /\ |a2| <= 1b-53 /\ |a3| <= 1b-53 /\ |a4| <= 1b-53 /\ |a5| <= 1b-53 /\
  |b| <= 1b-53 /\ |c| <= 1b-53 /\ |d| <= 1b-53 /\
  |f1| <= 1b-53 /\ |f2| <= 1b-53 /\ |f3| <= 1b-53 /\ |f4| <= 1b-53 /\
  |e1| <= 1b-53 /\ |e2| <= 1b-53 /\ |e3| <= 1b-53 /\ |e4| <= 1b-53 /\ |e5| <= 1b-53 /\
  |e6| <= 1b-53 /\ |e7| <= 1b-53 /\ |e8| <= 1b-53 /\ |e9| <= 1b-53 /\ |e10| <= 1b-53 /\
  |e11| <= 1b-53 /\ |e12| <= 1b-53 /\ |e13| <= 1b-53 /\ |e14| <= 1b-53
  ->
  |(D - height) / (fan_factor * size)| <= 1 /\
  # The last sum is rounded by e14.
  |error * (1 + e14) / (fan_refined_factor * size)| <= 1 /\
  # Nothing is subnormal, not even a bound, and nothing overflows.
  grain * grain * grain * fan_refined_factor >= 1b-1022 /\ 8 * widest * widest * widest <= 1b1023
}

error ->
  d * (a1 + a2 + heads * (b + c + b * c)) + heads * b * c +
  heads * c * (1 - (1 + e1) * after_cross) + heads * b * (1 - (1 + e2) * after_cross) +
  a1 * (1 - (1 + e5) * (1 + e6) * (1 + e7) * after_tail) +
  a2 * (1 - (1 + e6) * (1 + e7) * after_tail) +
  normal * (d + a3) * (1 - (1 + e8) * after_tail) +
  (term * a4 + two * a5) * (1 - (1 + e12) * (1 + e13));
