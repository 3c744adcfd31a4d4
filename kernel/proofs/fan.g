# The height of a point above a plane of a fan: a sum of six terms, each a product of three rounded
# differences. Its error is a sum over those terms, and so is the bound. It is therefore enough to follow
# one term at a time, in units in which it is 1:
# Case: {{xyz}}
# Case: {{xzy}}
# Case: {{yxz}}
# Case: {{yzx}}
# Case: {{zxy}}
# Case: {{zyx}}
#
# From kernel/culling/fan.hpp: fan_least fan_greatest
# From kernel/culling/heights-inl.hpp: fan_refined_factor
# Fails in kernel/culling/heights-inl.hpp: fan_factor = 0x1p-49 => fan_factor = 0x1p-51
# Fails in kernel/culling/heights-inl.hpp: abs(u[0] * v[2]) => abs(u[0] * v[1])
# Fails in kernel/numbers/vector.hpp: (k + 1) % 3, (k + 2) % 3 => (k + 2) % 3, (k + 1) % 3
# Fails in kernel/culling/fan.hpp: fan_least = 0x1p-250 => fan_least = 0x1p-260
# Fails in kernel/culling/fan.hpp: fan_greatest = 0x1p250 => fan_greatest = 0x1p340

D = ux * (vy * wz - vz * wy) + uy * (vz * wx - vx * wz) + uz * (vx * wy - vy * wx);
# All coordinates are multiples of `grain`, and so all products and sums are of its cube.
grain = fan_least * 1b-52;
widest = 2 * fan_greatest;

{
  {{roundings}} /\ unit in [0, 0] /\ CASE
  ->
  {{height.exact}} - D in [0, 0] /\ |{{height.error}}| - {{bound}} <= 0 /\
  # Nothing is subnormal, not even a bound, hence the unit of 0; and nothing overflows.
  grain * grain * grain * fan_refined_factor >= 1b-1022 /\ 8 * widest * widest * widest <= 1b1023
}

{{height.exact}} - D -> 0;
