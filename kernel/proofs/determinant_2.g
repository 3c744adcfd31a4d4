# The static filter of the planar determinant D = ux vy - uy vx, for differences that were each rounded
# once. Its value is D (1 + relative) + absolute, so one that exceeds the bound has the sign of D if the
# absolute error does not.
#
# Fails in kernel/predicates/determinant_2-inl.hpp: filter_factor = 0x1p-51 => filter_factor = 0x1.7p-52
# Fails in kernel/predicates/determinant_2-inl.hpp: filter_floor = 0x1p-1022 => filter_floor = 0x1p-1074
# Fails in kernel/predicates/determinant_2-inl.hpp: (abs(left) + abs(right)) => abs(left + right)
# Fails in kernel/predicates/determinant_2-inl.hpp: right = uy * vx => right = uy * vy
#
# A size of 2^-1000 or more, in units in which it is 1; and any less:
# Case: size in [1, 1] /\ unit in [0, 1b1000]
# Case: |left| <= 1b-1000 /\ |right| <= 1b-1000 /\ |left - right| <= 1b-999 /\ unit in [1, 1]

left = ux * vy;
right = uy * vx;
size = |left| + |right|;
for_sign = {{value.absolute}} / {{bound}};
# The ellipse and a rounded distance use the value itself.
for_value = {{value.error}} / {{bound}};

{
  {{roundings}} /\ |left| <= 1 /\ |right| <= 1 /\ |left - right| <= 1 /\ CASE
  ->
  {{value.exact}} - (ux * vy - vx * uy) in [0, 0] /\ |for_sign| <= 1 /\ |for_value| <= 2
}

{{value.exact}} - (ux * vy - vx * uy) -> 0;
$ left in 32;
