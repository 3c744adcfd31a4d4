exacthull_test(kernel
  SOURCES cascade_test.cpp culling_test.cpp predicates_test.cpp
  LIBRARIES exacthull_kernel hwy::hwy)
exacthull_test(public_kernel
  SOURCES incidence_test.cpp signs_test.cpp ../support/allowance.cpp
  LIBRARIES exacthull_kernel hwy::hwy)
