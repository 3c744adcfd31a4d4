find_package(CLI11 2.1 CONFIG REQUIRED)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(exacthull_command ${sources})
target_link_libraries(exacthull_command PRIVATE CLI11::CLI11 exacthull_audit_files)
exacthull_configure(exacthull_command)
exacthull_optimise_lightly(exacthull_command)
set_target_properties(exacthull_command PROPERTIES
  OUTPUT_NAME exacthull RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}/bin")
# The parser runs once, and optimising it would triple the time that this file takes to compile.
set_source_files_properties(main.cpp PROPERTIES
  COMPILE_DEFINITIONS "EXACTHULL_VERSION=\"${PROJECT_VERSION}\"" COMPILE_OPTIONS -O0)
