# The targets that consumers link, assembled from the modules.

# Sets `result` to the given modules and all modules that they link.
function(exacthull_closure result)
  set(found "")
  set(pending ${ARGN})
  while(pending)
    list(POP_FRONT pending module)
    if(module MATCHES "^exacthull_" AND TARGET ${module} AND NOT module IN_LIST found)
      list(APPEND found ${module})
      get_target_property(links ${module} LINK_LIBRARIES)
      if(links)
        list(APPEND pending ${links})
      endif()
    endif()
  endwhile()
  set(${result} ${found} PARENT_SCOPE)
endfunction()

set(export_map "${CMAKE_CURRENT_LIST_DIR}/exports.map")

function(exacthull_library target alias file)
  list(TRANSFORM ARGN REPLACE ".+" "$<TARGET_OBJECTS:\\0>" OUTPUT_VARIABLE objects)
  add_library(${target} ${objects})
  add_library(exacthull::${alias} ALIAS ${target})
  set_target_properties(${target} PROPERTIES
    LINKER_LANGUAGE CXX EXPORT_NAME ${alias} OUTPUT_NAME ${file} LINK_DEPENDS "${export_map}"
    VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR})
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_link_libraries(${target} PRIVATE exacthull::numbers Threads::Threads)
  # With -ffast-math on its link line, a shared library turns on flush-to-zero in every process.
  target_link_options(${target} PRIVATE
    -fno-fast-math "LINKER:--version-script=${export_map}" LINKER:--exclude-libs,ALL)
endfunction()

set(header_folders kernel algorithms degenerate_cases oracle interfaces/c)
list(TRANSFORM header_folders REPLACE ".+" "${PROJECT_SOURCE_DIR}/\\0/include")
set(include_interface
  "$<BUILD_INTERFACE:${header_folders}>"
  "$<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>")

exacthull_closure(core_modules exacthull_algorithms exacthull_verify exacthull_c_interface)
exacthull_library(exacthull exacthull exacthull ${core_modules})
target_include_directories(exacthull PUBLIC "${include_interface}")
target_link_libraries(exacthull PRIVATE hwy::hwy)

exacthull_closure(oracle_modules exacthull_audit exacthull_corpus)
list(REMOVE_ITEM oracle_modules ${core_modules})
exacthull_library(exacthull_oracle_library oracle exacthull-oracle ${oracle_modules})
target_link_libraries(exacthull_oracle_library PUBLIC exacthull)
if(BUILD_SHARED_LIBS)
  # The shared core hides its internals, so the oracle takes its own copy of those that it calls.
  target_link_libraries(exacthull_oracle_library PRIVATE ${core_modules})
  set_property(TARGET exacthull_oracle_library APPEND PROPERTY INSTALL_RPATH "$ORIGIN")
endif()
if(NOT EXACTHULL_INSTALL)
  set_target_properties(exacthull_oracle_library PROPERTIES EXCLUDE_FROM_ALL ON)
endif()

# The same library, for C and for C++ before C++20: it asks for no language standard.
add_library(exacthull_c INTERFACE)
add_library(exacthull::c ALIAS exacthull_c)
set_target_properties(exacthull_c PROPERTIES EXPORT_NAME c)
target_include_directories(exacthull_c INTERFACE "${include_interface}")
target_link_libraries(exacthull_c INTERFACE $<LINK_ONLY:exacthull::exacthull>)
set(cxx_runtime ${CMAKE_CXX_IMPLICIT_LINK_LIBRARIES})
list(FILTER cxx_runtime INCLUDE REGEX "^(stdc\\+\\+|c\\+\\+|m)$")
list(REMOVE_DUPLICATES cxx_runtime)
if(NOT BUILD_SHARED_LIBS)
  # A project that has enabled only C links with the C compiler.
  list(TRANSFORM cxx_runtime REPLACE ".+" "$<$<LINK_LANGUAGE:C>:\\0>" OUTPUT_VARIABLE for_c)
  target_link_libraries(exacthull PRIVATE ${for_c})
endif()

# CGAL's own target where the consumer has found it; otherwise what that target would bring.
add_library(exacthull_cgal INTERFACE)
add_library(exacthull::cgal ALIAS exacthull_cgal)
set_target_properties(exacthull_cgal PROPERTIES EXPORT_NAME cgal)
target_link_libraries(exacthull_cgal INTERFACE
  exacthull exacthull::numbers Threads::Threads $<TARGET_NAME_IF_EXISTS:CGAL::CGAL>)
target_include_directories(exacthull_cgal SYSTEM INTERFACE
  "$<BUILD_INTERFACE:${exacthull_cgal_include_dirs}>")
target_compile_options(exacthull_cgal INTERFACE $<$<COMPILE_LANG_AND_ID:CXX,GNU>:-frounding-math>)
