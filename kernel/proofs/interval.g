# Each radius of an Interval covers the radii of its operands, and the rounding of its own value:
# 2^-53 of the value's size, and 2^-1075 if it underflows. Its `need` is all but the last.
#
# From kernel/numbers/interval.hpp: growth floor
# From kernel/numbers/dyadic.hpp: magnitude_error
# Fails in kernel/numbers/interval.hpp: unit_roundoff = 0x1p-53 => unit_roundoff = 0x1p-54
# Fails in kernel/numbers/interval.hpp: growth = 1 + 0x1p-48 => growth = 1 + 0x1p-52
# Fails in kernel/numbers/interval.hpp: floor = 0x1p-1022 => floor = 0x1p-1074
# Fails in kernel/numbers/interval.hpp: (abs(b.value) + b.error) => abs(b.value)
# Fails in kernel/numbers/interval.hpp: value - around(value, error).error => value - error
# Fails in kernel/numbers/dyadic.hpp: magnitude_error = 0x1p-50 => magnitude_error = 0x1p-51
#
# The operations share no variable. Needs of 2^-1000 or more, in units in which they are 1; and any
# less. The value of `lower` and `upper` has either sign.
# Case: unit in [0, 1b1000] /\ size in [1, 1] /\ a - |a| in [0, 0]
# Case: unit in [0, 1b1000] /\ size in [1, 1] /\ a + |a| in [0, 0]
# Case: unit in [1, 1] /\ size in [0, 1b-1000] /\ a - |a| in [0, 0]
# Case: unit in [1, 1] /\ size in [0, 1b-1000] /\ a + |a| in [0, 0]

least = 1b-1075 * unit;
own = 0x1p-53 * |a|;
around_need = ra + own;
sum_need = (rc + rd) + 0x1p-53 * |c + d|;
difference_need = (rf + rg) + 0x1p-53 * |f - g|;
first = |p| * rq;
second = rp * (|q| + rq);
product_need = (first + second) + 0x1p-53 * |p * q|;

around_spare = {{around.radius}} - around_need - least;
sum_spare = {{sum.radius}} - sum_need;
difference_spare = {{difference.radius}} - difference_need;
product_spare = {{product.radius}} - product_need - least;
lower_spare = (a - ra) - {{lower}};
upper_spare = {{upper}} - (a + ra);

# A Magnitude of a rational: GMP truncates its numerator and its denominator, and they are divided.
magnitude = (1 + g1) * (1 + g3) / (1 + g2);

{
  {{roundings}} /\ |g1| <= 1b-52 /\ |g2| <= 1b-52 /\ |g3| <= 1b-53 /\ CASE /\
  around_need - size in [0, 0] /\ sum_need - size in [0, 0] /\ difference_need - size in [0, 0] /\
  product_need - size in [0, 0] /\
  # No term of a need is negative, so none exceeds 1.
  ra in [0, 1] /\ rc + rd in [0, 1] /\ rf + rg in [0, 1] /\ first in [0, 1] /\ second in [0, 1] /\
  first + second in [0, 1] /\ |a| <= 1b53 /\ |c + d| <= 1b53 /\ |f - g| <= 1b53 /\ |p * q| <= 1b53
  ->
  {{sum.value.exact}} - (d + c) in [0, 0] /\ {{difference.value.exact}} + (g - f) in [0, 0] /\
  {{product.value.exact}} - q * p in [0, 0] /\
  around_spare >= 0 /\ sum_spare >= 0 /\ difference_spare >= 0 /\ product_spare >= 0 /\
  lower_spare >= 0 /\ upper_spare >= 0 /\
  |1 / magnitude - 1| - magnitude_error * (1 - 1b-53) <= 0
}

{{sum.value.exact}} - (d + c) -> 0;
{{difference.value.exact}} + (g - f) -> 0;
{{product.value.exact}} - q * p -> 0;
around_spare ->
  around_need * (growth * (1 + {{around.radius.relative}}) - 1) +
  unit * (floor * (1 + {{around.radius.relative}}) - 1b-1075) + {{around.radius.absolute}};
sum_spare ->
  sum_need * (growth * (1 + {{sum.radius.relative}}) - 1) +
  unit * floor * (1 + {{sum.radius.relative}}) + {{sum.radius.absolute}};
difference_spare ->
  difference_need * (growth * (1 + {{difference.radius.relative}}) - 1) +
  unit * floor * (1 + {{difference.radius.relative}}) + {{difference.radius.absolute}};
product_spare ->
  product_need * (growth * (1 + {{product.radius.relative}}) - 1) +
  unit * (floor * (1 + {{product.radius.relative}}) - 1b-1075) + {{product.radius.absolute}};
lower_spare ->
  around_need * (growth * (1 + {{lower.relative}}) - 1) + unit * floor * (1 + {{lower.relative}}) -
  {{lower.absolute}} + (own - a * {{lower.relative}});
upper_spare ->
  around_need * (growth * (1 + {{upper.relative}}) - 1) + unit * floor * (1 + {{upper.relative}}) +
  {{upper.absolute}} + (own + a * {{upper.relative}});
own - a * {{lower.relative}} -> |a| * (0x1p-53 - {{lower.relative}}) - (a - |a|) * {{lower.relative}};
own - a * {{lower.relative}} -> |a| * (0x1p-53 + {{lower.relative}}) - (a + |a|) * {{lower.relative}};
own + a * {{upper.relative}} -> |a| * (0x1p-53 + {{upper.relative}}) + (a - |a|) * {{upper.relative}};
own + a * {{upper.relative}} -> |a| * (0x1p-53 - {{upper.relative}}) + (a + |a|) * {{upper.relative}};
