# A rounded distance is within 2^-41 of its size. It is the root of a quotient, of which each part is
# within distance_error; or in the plane an area that is, over the root of a rounded squared length.
#
# From kernel/constructions/distances.hpp: distance_error
# Fails in kernel/constructions/distances.hpp: distance_error = 0x1p-42 => distance_error = 0x1p-41

of_intervals = sqrt(1 + b * distance_error) / sqrt(1 + a * distance_error) * (1 + e1) * (1 + e2) / (1 + e3);
# Of the length: two differences, a product and a sum. Its underflow is less than one rounding more.
length = sqrt((1 + e1) * (1 + e1) * (1 + e2) * (1 + e3) * (1 + e4)) * (1 + e5);
of_filter = (1 + e6) / ((1 + a * distance_error) * length);

{
  |a| <= 1 /\ |b| <= 1 /\ |e1| <= 1b-53 /\ |e2| <= 1b-53 /\ |e3| <= 1b-53 /\ |e4| <= 1b-53 /\
  |e5| <= 1b-53 /\ |e6| <= 1b-53
  ->
  |of_intervals - 1| <= 1b-41 /\ |of_filter - 1| <= 1b-41
}
