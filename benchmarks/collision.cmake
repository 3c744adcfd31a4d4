# The package of FCL 0.7 names Eigen, but does not look for it.
find_package(Eigen3 CONFIG REQUIRED)
find_package(fcl REQUIRED)
add_executable(collision_bench collision.cpp collision_fcl.cpp)
exacthull_configure(collision_bench)
set_target_properties(collision_bench PROPERTIES UNITY_BUILD OFF)
target_link_libraries(collision_bench PRIVATE exacthull_formats fcl)

# Coal brings an Eigen of its own, which must not meet FCL's.
set(coal "${PROJECT_SOURCE_DIR}/build/coal")
file(GLOB installed CONFIGURE_DEPENDS "${coal}/lib/libcoal.so")
if(installed)
  add_library(coal_peer SHARED collision_coal.cpp)
  set_target_properties(coal_peer PROPERTIES CXX_STANDARD 20 CXX_VISIBILITY_PRESET hidden)
  target_include_directories(coal_peer SYSTEM PRIVATE
    "${PROJECT_SOURCE_DIR}" "${coal}/include" "${coal}/include/eigen3")
  target_link_libraries(coal_peer PUBLIC "${coal}/lib/libcoal.so")
  target_link_libraries(collision_bench PRIVATE coal_peer)
  target_compile_definitions(collision_bench PRIVATE EXACTHULL_HAS_COAL)
endif()
