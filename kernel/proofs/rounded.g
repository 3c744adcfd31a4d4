# The steps of an induction over any polynomial in Rounded<N>. The invariant is
#
#     |true - value| <= N * rounded_unit * magnitude        |value| <= magnitude
#
# The second part holds because rounding is monotone. Each step takes units in which the result's
# magnitude is 1 before it is rounded, and shows one side: the model is symmetric.
#
# From kernel/numbers/rounded.hpp: rounded_unit rounded_floor most_roundings
# Fails in kernel/numbers/rounded.hpp: rounded_unit = 0x1.001p-53 => rounded_unit = 0x1p-53
# Fails in kernel/numbers/rounded.hpp: rounded_floor = 0x1p-900 => rounded_floor = 0x1p-1022
# Fails in kernel/numbers/rounded.hpp: return j + k + 1 => return j + k
# Fails in kernel/numbers/rounded.hpp: a.value - b.value, a.magnitude + b.magnitude => a.value - b.value, a.magnitude - b.magnitude

J = j * most_roundings;
K = k * most_roundings;

# A sum or difference. Both operands satisfy the invariant with the greater count, J.
mb = 1 - ma;
a = s1 * ma;
b = s2 * mb;
true_a = a + x1 * J * rounded_unit * ma;
true_b = b + x2 * J * rounded_unit * mb;
sum_spare = {{sum.count}} * rounded_unit * {{sum.magnitude}} - (true_a + true_b - {{sum.value}});
difference_spare =
  {{sum.count}} * rounded_unit * {{difference.magnitude}} - (true_b - true_a - {{difference.value}});

# The difference of two coordinates, and a rounded difference of integers alike.
first_spare = {{first.count}} * rounded_unit * {{first.magnitude}} - (p - q - {{first.value}});

# A product. That of the magnitudes is `part` of the result's, and rounded_floor is the rest.
part = mc * md;
unit = (1 - part) / rounded_floor;
c = s1 * mc;
d = s2 * md;
true_product = (c + x1 * J * rounded_unit * mc) * (d + x2 * K * rounded_unit * md);
product_spare =
  {{product.count}} * rounded_unit * {{product.magnitude}} - (true_product - {{product.value}});

# The magnitude of a polynomial that has a product is at least rounded_floor.
bound_spare = {{bound}} - J * rounded_unit * whole;

{
  {{roundings}} /\ j in [0, 1] /\ k in [0, 1] /\ |s1| <= 1 /\ |s2| <= 1 /\ |x1| <= 1 /\ |x2| <= 1 /\
  ma in [0, 1] /\ mc in [0, 1] /\ md in [1, 1] /\ |p - q| in [1, 1] /\ whole in [1, 1]
  ->
  sum_spare >= 0 /\ difference_spare >= 0 /\ first_spare >= 0 /\ product_spare >= 0 /\
  bound_spare >= 0
}

a + b -> 1 - ((1 - s1) * ma + (1 - s2) * mb);
a + b -> ((1 + s1) * ma + (1 + s2) * mb) - 1;
b - a -> 1 - ((1 + s1) * ma + (1 - s2) * mb);
b - a -> ((1 - s1) * ma + (1 + s2) * mb) - 1;
sum_spare ->
  J * rounded_unit * ((1 - x1) * ma + (1 - x2) * mb) + rounded_unit +
  (J + 1) * rounded_unit * {{sum.magnitude.relative}} + {{sum.value.error}};
difference_spare ->
  J * rounded_unit * ((1 + x1) * ma + (1 - x2) * mb) + rounded_unit +
  (J + 1) * rounded_unit * {{difference.magnitude.relative}} + {{difference.value.error}};
first_spare -> rounded_unit * {{first.magnitude}} + {{first.value.error}};
product_spare ->
  J * rounded_unit * (1 - x1 * s2 * part) + K * rounded_unit * (1 - x2 * s1 * part) + rounded_unit -
  x1 * x2 * J * K * rounded_unit * rounded_unit * part + {{product.value.error}} +
  (J + K + 1) * rounded_unit * ({{product.magnitude.relative}} + {{product.magnitude.absolute}});
bound_spare -> rounded_unit * whole + {{bound.error}};
