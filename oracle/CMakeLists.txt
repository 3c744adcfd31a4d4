# The checker links the kernel alone. Of algorithms/ it sees only two headers: the enumerations of
# options.hpp, and the BVH, which no hull uses.
exacthull_module(exacthull_verify verify/*.cpp)
target_include_directories(exacthull_verify PUBLIC
  include "${PROJECT_SOURCE_DIR}/algorithms/include")
target_link_libraries(exacthull_verify PUBLIC exacthull_kernel)

file(GLOB engine CONFIGURE_DEPENDS audit/*.cpp)
exacthull_module(exacthull_audit ${engine})
target_link_libraries(exacthull_audit PUBLIC exacthull_algorithms exacthull_corpus exacthull_verify)

# Only the command audits other processes, and writes files.
if(EXACTHULL_BUILD_COMMAND)
  exacthull_module(exacthull_audit_files audit/program/*.cpp audit/reports/*.cpp)
  target_link_libraries(exacthull_audit_files PUBLIC exacthull_audit exacthull_formats)
  exacthull_optimise_lightly(exacthull_audit_files)
endif()
