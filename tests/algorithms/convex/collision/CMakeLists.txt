find_package(Eigen3 CONFIG REQUIRED)
exacthull_test(collision
  SOURCES agreement_test.cpp corpus_test.cpp known_values_test.cpp reference.cpp
    ../polyhedron/shapes.cpp ../../../support/allowance.cpp
  LIBRARIES exacthull_algorithms exacthull_corpus Eigen3::Eigen)
