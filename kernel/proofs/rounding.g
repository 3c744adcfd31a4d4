# The model of one operation that symbol.hpp and the other scripts use, from Gappa's own definition of a double.
# With |e| <= 2^-53 and |k| <= 1, an exact result x and its rounded value r satisfy both
#
#     r = x (1 + e) + k 2^-1075        and        x = r (1 + e) + k 2^-1075
#
# A sum of doubles has k = 0, being a multiple of 2^-1074. An operation that is fused into the next
# has e = k = 0.

@rnd = float<ieee_64, ne>;

{
  |large| in [1b-1021, 1b1024] /\ |small| <= 1b-1021 /\ binade in [1, 2]
  ->
  |rnd(large) -/ large| <= 1b-53 /\ |rnd(small) - small| <= 1b-1075 /\
  # The second form on one binade, which stands for all normal ones.
  |(binade - rnd(binade)) / rnd(binade)| <= 1b-53
}
