add_executable(solids_bench "${CMAKE_CURRENT_LIST_DIR}/solids.cpp"
  "${CMAKE_CURRENT_LIST_DIR}/solids_boxes.cpp" "${CMAKE_CURRENT_LIST_DIR}/solids_cgal.cpp"
  "${PROJECT_SOURCE_DIR}/tests/algorithms/convex/polyhedron/shapes.cpp"
  "${PROJECT_SOURCE_DIR}/tests/support/reference.cpp")
exacthull_configure(solids_bench)
target_compile_definitions(solids_bench PRIVATE BOOST_ALLOW_DEPRECATED_HEADERS CGAL_NDEBUG)
target_link_libraries(solids_bench PRIVATE exacthull_algorithms CGAL::CGAL)
