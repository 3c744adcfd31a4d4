# The planar determinant D in twice the precision. The formula is homogeneous in each factor, so take
# units in which vx and vy are 1 in size, and |ux| + |uy| is 1.
#
# From kernel/predicates/determinant_2.hpp: window_least window_greatest
# Fails in kernel/predicates/determinant_2-inl.hpp: refined_factor = 0x1p-101 => refined_factor = 0x1p-104
# Fails in kernel/predicates/determinant_2-inl.hpp: (left.tail - right.tail) + mixed => mixed
# Fails in kernel/predicates/determinant_2.hpp: window_least = 0x1p-450 => window_least = 0x1p-460
# Fails in kernel/predicates/determinant_2.hpp: window_greatest = 0x1p450 => window_greatest = 0x1p510

# Coordinates in the window are multiples of `grain`, so all products are multiples of its square.
grain = window_least * 1b-52;
ux_tail = ux * a;
uy_tail = uy * b;
vx_tail = vx * c;
vy_tail = vy * d;
D = (ux + ux_tail) * (vy + vy_tail) - (uy + uy_tail) * (vx + vx_tail);
heads = {{left.head}} - {{right.head}};
dropped = D - {{value.exact}};

{
  {{roundings}} /\ |a| <= 1b-53 /\ |b| <= 1b-53 /\ |c| <= 1b-53 /\ |d| <= 1b-53 /\ unit in [0, 0] /\
  |vx| in [1, 1] /\ |vy| in [1, 1] /\ |ux| <= 1 /\ |uy| <= 1 /\ |ux| + |uy| in [1, 1]
  ->
  # Where the heads nearly cancel, a value that exceeds the bound has the sign of D.
  (|heads| <= 1b-50 -> |({{value.absolute}} - dropped * (1 + {{value.relative}})) / {{bound}}| <= 1) /\
  # Elsewhere both have the sign of the heads.
  |({{value.exact}} - heads) + {{value.error}}| <= 15b-54 /\ |({{value.exact}} - heads) + dropped| <= 15b-54 /\
  # No product is subnormal, hence the unit of 0; and no sum of 16 of them overflows. The bound itself
  # may underflow, but then the error, a multiple of grain^2, is less than that: it is zero.
  grain * grain >= 1b-1022 /\ 16 * (2 * window_greatest) * (2 * window_greatest) <= 1b1023
}

dropped -> ux_tail * vy_tail - uy_tail * vx_tail;
{{value.exact}} - heads ->
  ({{left.tail}} - {{right.tail}}) + (ux * vy * (a + d) - uy * vx * (b + c));
$ ux in 32;
