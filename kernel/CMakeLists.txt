exacthull_module(exacthull_kernel
  constructions/*.cpp culling/*.cpp numbers/*.cpp predicates/*.cpp sorting/*.cpp views/*.cpp)
target_include_directories(exacthull_kernel PUBLIC include)
target_link_libraries(exacthull_kernel PUBLIC exacthull::numbers PRIVATE hwy::hwy)

# CGAL is header-only, and only one file includes it; its flags stay on that file.
target_include_directories(exacthull_kernel SYSTEM PRIVATE ${exacthull_cgal_include_dirs})
# Boost 1.74 does not know that libc++ has dropped std::unary_function.
target_compile_definitions(exacthull_kernel PRIVATE BOOST_NO_CXX98_FUNCTION_BASE=)
set_source_files_properties(predicates/cgal.cpp PROPERTIES
  COMPILE_OPTIONS "-frounding-math;-O2")

# Every target is compiled, whatever -march says, and one is chosen at run time. Vectors of no fixed
# size cannot be members of a struct, so SVE machines use NEON. Highway 1.0 does not compile when
# -march implies AVX3_DL, unless that target is off.
set(unused_targets "HWY_SVE|HWY_SVE2|HWY_SVE_256|HWY_SVE2_128|HWY_RVV|HWY_AVX3_DL")
file(GLOB vector_sources CONFIGURE_DEPENDS culling/*.cpp sorting/rank_sort.cpp)
set_source_files_properties(${vector_sources} PROPERTIES COMPILE_DEFINITIONS
  "HWY_COMPILE_ALL_ATTAINABLE;HWY_DISABLED_TARGETS=(${unused_targets})")
