# Installation: the libraries, the command, their CMake and pkg-config files, and the .deb.
# Every installed path is relative, so the tree can be moved.

include(CMakePackageConfigHelpers)

install(TARGETS exacthull exacthull_oracle_library exacthull_c exacthull_cgal
  EXPORT exacthull-targets)
foreach(folder IN LISTS header_folders)
  install(DIRECTORY "${folder}/" TYPE INCLUDE OPTIONAL)
endforeach()
# The templates that <exacthull/cgal.hpp> runs on a caller's kernel.
set(detail "${CMAKE_INSTALL_INCLUDEDIR}/exacthull/detail")
install(DIRECTORY algorithms/hull_2/generic algorithms/hull_2/papers DESTINATION "${detail}/hull_2")
install(DIRECTORY algorithms/hull_3 DESTINATION "${detail}" PATTERN compiled EXCLUDE)
if(TARGET exacthull_command)
  install(TARGETS exacthull_command)
endif()

# The manual, and whatever it links to outside its folder.
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC PATTERN __pycache__ EXCLUDE)
file(GLOB pages docs/*.md)
set(linked "")
foreach(page IN LISTS pages)
  file(READ "${page}" text)
  string(REGEX MATCHALL "\\(\\.\\./[A-Za-z0-9_./-]+" links "${text}")
  list(TRANSFORM links REPLACE "^\\(\\.\\./" "")
  list(APPEND linked ${links})
endforeach()
list(REMOVE_DUPLICATES linked)
foreach(path IN LISTS linked)
  cmake_path(GET path PARENT_PATH folder)
  if(IS_DIRECTORY "${PROJECT_SOURCE_DIR}/${path}")
    install(DIRECTORY "${path}" DESTINATION "${CMAKE_INSTALL_DOCDIR}/${folder}")
  else()
    install(FILES "${path}" DESTINATION "${CMAKE_INSTALL_DOCDIR}/${folder}")
  endif()
endforeach()

set(package_dir "${CMAKE_INSTALL_LIBDIR}/cmake/exacthull")
get_target_property(library_type exacthull TYPE)
install(EXPORT exacthull-targets NAMESPACE exacthull:: DESTINATION "${package_dir}")
configure_file(cmake/exacthull-config.cmake.in exacthull-config.cmake @ONLY)
write_basic_package_version_file(exacthull-config-version.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/FindExacthullNumbers.cmake "${PROJECT_BINARY_DIR}/exacthull-config.cmake"
  "${PROJECT_BINARY_DIR}/exacthull-config-version.cmake" DESTINATION "${package_dir}")

# Sets `result` to the -L and -l flags for these library files.
function(exacthull_link_flags result)
  set(flags "")
  foreach(file IN LISTS ARGN)
    cmake_path(GET file PARENT_PATH folder)
    cmake_path(GET file STEM name)
    if(NOT folder IN_LIST CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES)
      list(APPEND flags "-L${folder}")
    endif()
    string(REGEX REPLACE "^lib" "-l" flag "${name}")
    list(APPEND flags "${flag}")
  endforeach()
  list(JOIN flags " " flags)
  set(${result} "${flags}" PARENT_SCOPE)
endfunction()

function(exacthull_pkg_config name description)
  cmake_parse_arguments(PARSE_ARGV 2 pc "" "REQUIRES;CFLAGS;LIBS" "")
  set(here "${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig")
  cmake_path(RELATIVE_PATH CMAKE_INSTALL_FULL_INCLUDEDIR BASE_DIRECTORY "${here}"
    OUTPUT_VARIABLE to_headers)
  configure_file(cmake/exacthull.pc.in ${name}.pc @ONLY)
  install(FILES "${PROJECT_BINARY_DIR}/${name}.pc" DESTINATION "${CMAKE_INSTALL_LIBDIR}/pkgconfig")
endfunction()

# The dependencies are named as flags, because Requires would hand on their compiler flags too.
exacthull_link_flags(numbers_flags
  "${EXACTHULL_MPFR_LIBRARY}" "${EXACTHULL_GMPXX_LIBRARY}" "${EXACTHULL_GMP_LIBRARY}")
set(core_flags "-L\${libdir} -lexacthull")
if(NOT BUILD_SHARED_LIBS)
  get_target_property(highway hwy::hwy LOCATION)
  exacthull_link_flags(highway_flags "${highway}")
  list(JOIN cxx_runtime " -l" runtime_flags)
  string(APPEND core_flags " ${highway_flags} ${numbers_flags} -l${runtime_flags} -pthread")
endif()
exacthull_pkg_config(exacthull "${PROJECT_DESCRIPTION}"
  CFLAGS "-I\${includedir}" LIBS "${core_flags}")
exacthull_pkg_config(exacthull-oracle "Audits of hull implementations, and degenerate cases"
  REQUIRES "exacthull = ${PROJECT_VERSION}" LIBS "-L\${libdir} -lexacthull-oracle")
exacthull_pkg_config(exacthull-cgal "${PROJECT_DESCRIPTION} of CGAL points"
  REQUIRES "exacthull = ${PROJECT_VERSION}" CFLAGS -frounding-math LIBS "${numbers_flags}")

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_STRIP_FILES ON)
  set(CPACK_PACKAGE_CONTACT "exacthull maintainers" CACHE STRING "The Maintainer of the .deb")
  set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "A C++ and C library, and a command that computes, measures, verifies and\naudits hulls.")
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION math)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libassimp5)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS libcgal-dev)
  if(BUILD_SHARED_LIBS)
    set(CPACK_DEBIAN_PACKAGE_GENERATE_SHLIBS ON)
  else()
    # Whoever links the static library links these as well.
    set(CPACK_DEBIAN_PACKAGE_DEPENDS "libgmp-dev, libmpfr-dev, libhwy-dev")
  endif()
  include(CPack)
endif()
