# How the project's own code is compiled. Nothing here reaches a consumer.

function(exacthull_configure target)
  target_compile_features(${target} PUBLIC cxx_std_20)
  target_include_directories(${target} PRIVATE "${PROJECT_SOURCE_DIR}")
  if(exacthull_include_check)
    add_dependencies(${target} ${exacthull_include_check})
  endif()
  set_target_properties(${target} PROPERTIES CXX_EXTENSIONS OFF CXX_SCAN_FOR_MODULES OFF)
  # The error bounds count one rounding an operation, whatever flags a parent project has set.
  target_compile_options(${target} PRIVATE
    -fno-fast-math -ffp-contract=off -Wall -Wextra -Wpedantic -Wshadow -Wconversion
    -Wno-missing-field-initializers
    $<IF:$<BOOL:${EXACTHULL_WERROR}>,-Werror,-Wno-error>)
  # At -O3, GCC 12 sees overlapping copies inside std::string where there are none.
  if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
    target_compile_options(${target} PRIVATE -Wno-restrict)
  endif()
  # In a unity build GCC takes every source file for a header.
  target_compile_options(${target} PRIVATE $<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>)
  # Clang 19 reports a deprecated call inside libstdc++ 12's stable_sort. GCC keeps the warning.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)
endfunction()

# For code that spends its time in what it calls. This halves the time of its compilation.
function(exacthull_optimise_lightly target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()

# Adds a top folder, none of whose code is compiled until its includes have been checked.
function(exacthull_folder folder)
  list(FIND exacthull_folders ${folder} place)
  math(EXPR count "${place} + 1")
  list(SUBLIST exacthull_folders 0 ${count} allowed)
  set(script "${CMAKE_CURRENT_FUNCTION_LIST_DIR}/check_includes.cmake")
  set(stamp "${PROJECT_BINARY_DIR}/${folder}.checked")
  file(GLOB_RECURSE code CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.hpp ${folder}/*.h)
  add_custom_command(OUTPUT "${stamp}"
    COMMAND "${CMAKE_COMMAND}" "-Droot=${PROJECT_SOURCE_DIR}" "-Dallowed=${allowed}" -P "${script}"
    COMMAND "${CMAKE_COMMAND}" -E touch "${stamp}"
    DEPENDS "${script}" ${code} COMMENT "Checking the includes of ${folder}/" VERBATIM)
  set(exacthull_include_check exacthull_${folder}_includes)
  add_custom_target(${exacthull_include_check} DEPENDS "${stamp}")
  add_subdirectory(${folder})
endfunction()

# A module is a private static library. The command and the tests link modules directly, and the
# installed libraries are assembled from their objects. Its sources are files, or patterns that
# reach into subfolders.
function(exacthull_module target)
  set(patterns ${ARGN})
  set(files ${ARGN})
  list(FILTER patterns INCLUDE REGEX "\\*\\.cpp$")
  list(FILTER files EXCLUDE REGEX "\\*\\.cpp$")
  if(patterns)
    file(GLOB_RECURSE matches CONFIGURE_DEPENDS ${patterns})
    list(APPEND files ${matches})
  endif()
  add_library(${target} STATIC EXCLUDE_FROM_ALL ${files})
  exacthull_configure(${target})
  # Link-time optimisation would mix code that is compiled with different flags.
  set_target_properties(${target} PROPERTIES
    POSITION_INDEPENDENT_CODE ON CXX_VISIBILITY_PRESET hidden VISIBILITY_INLINES_HIDDEN ON
    INTERPROCEDURAL_OPTIMIZATION OFF)
  target_compile_options(${target} PRIVATE -fno-lto -fexceptions -frtti)
  # A parent project that names no build type has not asked for a slow library.
  if(NOT CMAKE_CXX_FLAGS MATCHES "(^| )-O")
    target_compile_options(${target} PRIVATE $<$<CONFIG:>:-O2>)
  endif()
endfunction()
