find_package(Eigen3 CONFIG REQUIRED)
exacthull_test(hull_d
  SOURCES filters_test.cpp hull_test.cpp reference.cpp region_test.cpp
  LIBRARIES exacthull_algorithms Eigen3::Eigen)
