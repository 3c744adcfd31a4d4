exacthull_test(verify SOURCES verify_test.cpp verify_3_test.cpp mutations_test.cpp
  LIBRARIES exacthull_algorithms exacthull_verify exacthull_corpus)

exacthull_test(audit SOURCES audit_test.cpp audit_findings_test.cpp cgal_hull.cpp
  LIBRARIES exacthull_audit exacthull_flawed)
target_include_directories(audit_test SYSTEM PRIVATE
  $<TARGET_PROPERTY:CGAL::CGAL,INTERFACE_INCLUDE_DIRECTORIES>)
exacthull_test(audit_power SOURCES audit_power_test.cpp audit_pairs_test.cpp LIBRARIES exacthull_audit)
set_source_files_properties(cgal_hull.cpp PROPERTIES COMPILE_OPTIONS -frounding-math)

# What tests/interfaces/command/test_audit.py audits. It is started thousands of times and crashes on purpose,
# so it is static, and has no sanitizers.
add_executable(mock_hull mock_hull.cpp)
exacthull_configure(mock_hull)
target_compile_options(mock_hull PRIVATE -fno-sanitize=all)
target_link_options(mock_hull PRIVATE -fno-sanitize=all -static)
set_target_properties(mock_hull PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
