cmake_minimum_required(VERSION 3.22)
project(installed LANGUAGES CXX)

find_package(exacthull 0.3 REQUIRED)
if(TARGET CGAL::CGAL)
  message(FATAL_ERROR "exacthull looked for CGAL without being asked")
endif()
# Asking again, and for components, is harmless.
set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
find_package(exacthull REQUIRED COMPONENTS oracle cgal)

add_executable(hello ../hello.cpp)
target_link_libraries(hello PRIVATE exacthull::exacthull)

add_executable(cxx17 ../from_c.c)
set_source_files_properties(../from_c.c PROPERTIES LANGUAGE CXX)
set_target_properties(cxx17 PROPERTIES CXX_STANDARD 17)
target_compile_options(cxx17 PRIVATE -fno-exceptions -fno-rtti)
target_link_libraries(cxx17 PRIVATE exacthull::c)

add_executable(fast_tour ../tour.cpp ../tour_inputs.cpp ../tour_main.cpp)
target_link_libraries(fast_tour PRIVATE exacthull::oracle)
add_executable(fast_math ../fast_math.cpp)
target_link_libraries(fast_math PRIVATE CGAL::CGAL exacthull::exacthull)
foreach(target fast_math fast_tour)
  target_compile_options(${target} PRIVATE -O3 -ffast-math -march=native -DNDEBUG)
  target_link_options(${target} PRIVATE -ffast-math)
endforeach()
