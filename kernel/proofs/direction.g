# Direction::surely_below. The true direction is within the radii r of v; take units in which the largest
# coordinate of v is 1. If the rounded height of p is below the threshold that q gives, the true rise
# from p to q is positive.
#
# From kernel/predicates/cube_bounds.hpp: height_error
# From kernel/predicates/direction.hpp: usual_error
# Fails in kernel/predicates/cube_bounds.hpp: height_error = 0x1p-47 => height_error = 0x1p-50
# Fails in kernel/predicates/cube_bounds.hpp: 3 * error => 1 * error
# Fails in kernel/predicates/cube_bounds.hpp: v[1].error + v[2].error => v[1].error

rx = ax * 2 * usual_error;
ry = ay * 2 * usual_error;
rz = az * 2 * usual_error;
rise = ((vx + sx * rx) * (qx - px) + (vy + sy * ry) * (qy - py) + (vz + sz * rz) * (qz - pz)) / size;
spare = rise - ({{threshold}} - {{low}});

{
  {{roundings}} /\ unit in [1, 1] /\ size in [1, 1] /\ |vx| <= 1 /\ |vy| <= 1 /\ |vz| <= 1 /\
  ax in [0, 1] /\ ay in [0, 1] /\ az in [0, 1] /\ |sx| <= 1 /\ |sy| <= 1 /\ |sz| <= 1 /\
  |px| <= 1 /\ |py| <= 1 /\ |pz| <= 1 /\ |qx| <= 1 /\ |qy| <= 1 /\ |qz| <= 1
  ->
  spare >= 0
}

spare ->
  (rx * (3 + sx * (qx - px)) + ry * (3 + sy * (qy - py)) + rz * (3 + sz * (qz - pz))) / size +
  height_error * unit + {{low.error}} - {{threshold.error}}
  { size <> 0 };
