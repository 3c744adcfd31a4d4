find_package(Boost CONFIG REQUIRED COMPONENTS unit_test_framework)

exacthull_module(exacthull_test_support support/main.cpp support/reference.cpp
  support/reference_3.cpp)
target_include_directories(exacthull_test_support PUBLIC "${PROJECT_SOURCE_DIR}/algorithms/include")
set_target_properties(exacthull_test_support PROPERTIES UNITY_BUILD OFF)
target_compile_definitions(exacthull_test_support PUBLIC BOOST_TEST_DYN_LINK)
target_link_libraries(exacthull_test_support PUBLIC Boost::unit_test_framework exacthull_kernel)

# exacthull_test(NAME SOURCES ... LIBRARIES ...) adds the Boost.Test program NAME_test.
function(exacthull_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "" "SOURCES;LIBRARIES")
  add_executable(${name}_test ${arg_SOURCES})
  exacthull_configure(${name}_test)
  # Test macros expand to much code, and optimising it hard would only slow the build.
  target_compile_options(${name}_test PRIVATE -O1)
  target_link_libraries(${name}_test PRIVATE exacthull_test_support ${arg_LIBRARIES})
  add_test(NAME ${name} COMMAND ${name}_test)
endfunction()

# Each folder with a CMakeLists.txt is a group of tests.
file(GLOB_RECURSE groups CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */CMakeLists.txt)
list(FILTER groups EXCLUDE REGEX "^consumers/.*/")
foreach(group IN LISTS groups)
  cmake_path(GET group PARENT_PATH folder)
  add_subdirectory("${folder}")
endforeach()
