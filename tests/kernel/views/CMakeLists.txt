find_package(Eigen3 REQUIRED NO_MODULE)

exacthull_test(points SOURCES points_test.cpp LIBRARIES exacthull_kernel Eigen3::Eigen)

# What must not compile, and the reason that the compiler must give.
add_library(refused_control OBJECT refused.cpp)
target_link_libraries(refused_control PRIVATE exacthull_kernel)
exacthull_configure(refused_control)

set(check_syntax "${CMAKE_CXX_COMPILER}" -std=c++20 -fsyntax-only
  "-I${PROJECT_SOURCE_DIR}/kernel/include" "-I${PROJECT_SOURCE_DIR}/algorithms/include"
  -idirafter "${EXACTHULL_CGAL_INCLUDE_DIR}" -idirafter "${EXACTHULL_BOOST_INCLUDE_DIR}")

function(expect_refusal reason)
  foreach(name IN LISTS ARGN)
    add_test(NAME refused.${name}
      COMMAND ${check_syntax} -DREFUSED_${name} "${CMAKE_CURRENT_SOURCE_DIR}/refused.cpp")
    set_tests_properties(refused.${name} PROPERTIES PASS_REGULAR_EXPRESSION "error[^\n]*${reason}")
  endforeach()
endfunction()

expect_refusal("would lose digits"
  long_double int128 number_class strided_long_double projected_long_double)
expect_refusal("x and y have different types" mixed_pair mixed_arrays)
expect_refusal("exactly two elements" three_elements)
expect_refusal("use Points::rows or Points::columns" dynamic_matrix)
expect_refusal("predicates are not exact" rounding_kernel)

foreach(flag fast-math finite-math-only)
  add_test(NAME refused.${flag} COMMAND ${check_syntax} -f${flag} -x c++
    "${PROJECT_SOURCE_DIR}/algorithms/include/exacthull/cgal.hpp")
  set_tests_properties(refused.${flag} PROPERTIES
    PASS_REGULAR_EXPRESSION "error[^\n]*-ffast-math[^\n]*no longer be exact")
endforeach()
