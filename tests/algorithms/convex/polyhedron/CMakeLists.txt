exacthull_test(polyhedra
  SOURCES agreement_test.cpp known_values_test.cpp shapes.cpp slivers_test.cpp
    ../../../support/allowance.cpp
  LIBRARIES exacthull_algorithms)
