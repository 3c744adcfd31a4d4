exacthull_test(algorithms
  SOURCES automatic_test.cpp battery.cpp cost_test.cpp hull_test.cpp kernels.cpp online_test.cpp
          simple_test.cpp
  LIBRARIES exacthull_algorithms exacthull_corpus CGAL::CGAL hwy::hwy)

exacthull_test(memory
  SOURCES groups_test.cpp memory_test.cpp ../../support/allowance.cpp
  LIBRARIES exacthull_algorithms exacthull_corpus)

exacthull_test(cgal SOURCES cgal_test.cpp LIBRARIES exacthull::cgal exacthull::oracle)
target_compile_options(cgal_test PRIVATE -O0)
