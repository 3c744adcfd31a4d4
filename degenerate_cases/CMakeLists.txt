# The cases are compiled in, so that an installed program needs no data files.
file(GLOB case_files CONFIGURE_DEPENDS */cases/*.xy */cases/*.xyz pairs/*.pair)
set(embedded "${CMAKE_CURRENT_BINARY_DIR}/case_files.cpp")
add_custom_command(OUTPUT "${embedded}"
  COMMAND "${CMAKE_COMMAND}" "-Doutput=${embedded}" -P "${CMAKE_CURRENT_SOURCE_DIR}/embed.cmake"
  DEPENDS embed.cmake planar/cases spatial/cases pairs ${case_files}
  COMMENT "Embedding the corpus" VERBATIM)

exacthull_module(exacthull_corpus *.cpp "${embedded}")
set_source_files_properties("${embedded}" PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(exacthull_corpus PUBLIC include)
target_link_libraries(exacthull_corpus PUBLIC exacthull_kernel)
