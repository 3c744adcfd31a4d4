# The height of fan.g in twice the precision, from exact differences. Again a term at a time:
# Case: {{xyz}}
# Case: {{xzy}}
# Case: {{yxz}}
# Case: {{yzx}}
# Case: {{zxy}}
# Case: {{zyx}}
#
# Fails in kernel/culling/heights-inl.hpp: fan_refined_factor = 0x1p-98 => fan_refined_factor = 0x1p-102
# Fails in kernel/culling/heights-inl.hpp: (two.tail + all.tail)) => all.tail)

ux_tail = ux * a1; uy_tail = uy * a2; uz_tail = uz * a3;
vx_tail = vx * b1; vy_tail = vy * b2; vz_tail = vz * b3;
wx_tail = wx * c1; wy_tail = wy * c2; wz_tail = wz * c3;
Ux = ux + ux_tail; Uy = uy + uy_tail; Uz = uz + uz_tail;
Vx = vx + vx_tail; Vy = vy + vy_tail; Vz = vz + vz_tail;
Wx = wx + wx_tail; Wy = wy + wy_tail; Wz = wz + wz_tail;
D = Ux * (Vy * Wz - Vz * Wy) + Uy * (Vz * Wx - Vx * Wz) + Uz * (Vx * Wy - Vy * Wx);
dropped = D - {{fine.exact}};

{
  {{roundings}} /\ unit in [0, 0] /\ CASE /\
  |a1| <= 1b-53 /\ |a2| <= 1b-53 /\ |a3| <= 1b-53 /\ |b1| <= 1b-53 /\ |b2| <= 1b-53 /\
  |b3| <= 1b-53 /\ |c1| <= 1b-53 /\ |c2| <= 1b-53 /\ |c3| <= 1b-53
  ->
  # The value is D (1 + relative) and this, so one that exceeds the bound has the sign of D.
  |{{fine.absolute}} - dropped * (1 + {{fine.relative}})| - {{bound}} <= 0
}

dropped ->
  {{tail_x.exact}} * wx_tail + (uy_tail * vz_tail - uz_tail * vy_tail) * Wx +
  {{tail_y.exact}} * wy_tail + (uz_tail * vx_tail - ux_tail * vz_tail) * Wy +
  {{tail_z.exact}} * wz_tail + (ux_tail * vy_tail - uy_tail * vx_tail) * Wz;
