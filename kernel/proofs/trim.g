# The half-plane of left_of() holds no point p on or right of the line from f to t. A point's height is
# a sum of a term for x and one for y, and so are its error and the margin. It is therefore enough to
# follow one term at a time, in units in which the reach r and the line's direction are 1:
# Case: |fy - ty| in [1, 1] /\ tx - fx in [0, 0]
# Case: |tx - fx| in [1, 1] /\ fy - ty in [0, 0]
#
# From kernel/culling/heights-inl.hpp: trim_factor trim_floor
# Fails in kernel/culling/heights-inl.hpp: trim_factor = 0x1p-48 => trim_factor = 0x1p-51
# Fails in kernel/culling/heights-inl.hpp: trim_floor = 0x1p-1022 => trim_floor = 0x1p-1073
# Fails in kernel/culling/heights-inl.hpp: from.y) + margin => from.y) - margin

scale = 1 / (rx + ry);
true_height = ((tx - fx) * (py - fy) - (ty - fy) * (px - fx)) * scale;
margin = trim_factor * (|(fy - ty) * scale| * rx + |(tx - fx) * scale| * ry) + trim_floor * (1 + (rx + ry));

# Underflow is not homogeneous, so it is counted by hand, in units of 1 + rx + ry: that of a and b,
# times a difference of coordinates, and that of eight products.
underflow = (2 * (1 + 1b-30) + 8) * 1b-1075;

{
  {{roundings}} /\ unit in [0, 0] /\ rx in [1, 1] /\ ry in [1, 1] /\ CASE /\
  |px| <= 0x1.00000004p0 /\ |py| <= 0x1.00000004p0 /\ |fx| <= 0x1.00000004p0 /\ |fy| <= 0x1.00000004p0
  ->
  {{height.exact}} - (true_height - margin) in [0, 0] /\
  {{height.absolute}} - margin * (1 + {{height.relative}}) <= 0 /\ 2 * underflow - trim_floor <= 0
}

{{height.exact}} - (true_height - margin) -> 0 { rx + ry <> 0 };
