exacthull_test(spatial
  SOURCES filters_test.cpp hull_test.cpp ../../support/allowance.cpp
  LIBRARIES exacthull_algorithms exacthull_corpus hwy::hwy)

exacthull_test(cgal_3 SOURCES cgal_test.cpp LIBRARIES exacthull::cgal exacthull::oracle)
target_compile_options(cgal_3_test PRIVATE -O0)
# Clang 19 refuses unused templates in the meshes of CGAL 5, unless it reads them only when used.
target_compile_options(cgal_3_test PRIVATE
  $<$<CXX_COMPILER_ID:Clang>:-fdelayed-template-parsing -Wno-delayed-template-parsing-in-cxx20>)
