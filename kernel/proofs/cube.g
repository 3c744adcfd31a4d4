# Heights and squared distances in a unit cube. p and q are true places, which are rounded once.
#
# From kernel/predicates/cube_bounds.hpp: cube_error normal_error
# Fails in kernel/predicates/cube_bounds.hpp: cube_error = 0x1p-42 => cube_error = 0x1p-44
# Fails in kernel/predicates/cube_bounds.hpp: normal_error = 0x1p-48 => normal_error = 0x1p-45
# Fails in kernel/predicates/cube_bounds.hpp: (anchor_height + cube_error) => anchor_height
# Fails in kernel/predicates/cube_bounds.hpp: normals.high[k] * w[k] => normals.low[k] * w[k]
# Fails in kernel/predicates/cube_bounds.hpp: box.high - p => box.high + p
# Fails in kernel/predicates/cube_bounds.hpp: -(p + box.high)), {}) => -(p + box.high)), p + box.low)

# A vector whose largest coordinate is 1 is at least 1 long, so making it a unit vector at most doubles
# the length of its error, and adds five roundings. That much is each coordinate of n off by.
tilt = 4 * normal_error + 5b-53;
height = nx * (px - qx) + ny * (py - qy) + nz * (pz - qz);
square = (px - qx) * (px - qx) + (py - qy) * (py - qy) + (pz - qz) * (pz - qz);
opposite = (px + qx) * (px + qx) + (py + qy) * (py + qy) + (pz + qz) * (pz + qz);
# A search takes cube_error off a rounded number, which is rounded again.
usable = cube_error - 1b-49;

{
  {{roundings}} /\ unit in [1, 1] /\ |offset| <= 2 /\
  |nx| <= 1.01 /\ |ny| <= 1.01 /\ |nz| <= 1.01 /\ |px| <= 1.01 /\ |py| <= 1.01 /\ |pz| <= 1.01 /\
  |qx| <= 1.01 /\ |qy| <= 1.01 /\ |qz| <= 1.01
  ->
  # The height of p over a plane through q.
  {{height.exact}} - height in [0, 0] /\ |{{height.error}}| + 6 * tilt - usable <= 0 /\
  # The BVH of normals never prunes a plane that reaches the floor. q is the anchor. Where n is inside
  # the box, or another plane is higher at the anchor, the rounded bound is no less.
  {{low.bound}} - {{stored}} >= 0 /\ {{high.bound}} - {{stored}} >= 0 /\
  # The farthest pair is never pruned: it is compared with one other squared distance. Where q is inside
  # the box, or another point has a greater radius, the rounded bounds are no less.
  {{square.exact}} - square in [0, 0] /\ 2 * |{{square.error}}| - usable <= 0 /\
  {{low.corner.exact}} - square in [0, 0] /\ 2 * |{{low.corner.error}}| - usable <= 0 /\
  {{high.corner.exact}} - square in [0, 0] /\ 2 * |{{high.corner.error}}| - usable <= 0 /\
  {{low.radius.exact}} - square in [0, 0] /\ 2 * |{{low.radius.error}}| - usable <= 0 /\
  {{high.radius.exact}} - square in [0, 0] /\ 2 * |{{high.radius.error}}| - usable <= 0 /\
  # Where the box reaches across -p, the bound exceeds the squared distance by |p + q|^2.
  {{across.radius.exact}} - (square + opposite) in [0, 0] /\ 2 * |{{across.radius.error}}| - usable <= 0
}

{{height.exact}} - height -> 0;
{{low.bound}} - {{stored}} -> cube_error * unit + {{low.bound.error}} - {{stored.error}};
{{high.bound}} - {{stored}} -> cube_error * unit + {{high.bound.error}} - {{stored.error}};
{{square.exact}} - square -> 0;
{{across.radius.exact}} - (square + opposite) -> 0;
{{low.radius.exact}} - square -> 0;
{{high.radius.exact}} - square -> 0;
