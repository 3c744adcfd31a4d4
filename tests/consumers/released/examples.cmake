# Takes the place of a release's top CMakeLists.txt, so that its own rules build and check its
# examples against an installation.
cmake_minimum_required(VERSION 3.22)
project(released_examples LANGUAGES C CXX)

set(CGAL_DO_NOT_WARN_ABOUT_CMAKE_BUILD_TYPE TRUE)
find_package(exacthull REQUIRED COMPONENTS oracle cgal)

list(APPEND CMAKE_MODULE_PATH "${PROJECT_SOURCE_DIR}/cmake")
enable_testing()
add_subdirectory(docs/examples)
