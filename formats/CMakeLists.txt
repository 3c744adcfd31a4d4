# The C++ libraries read and write no files, so who embeds them needs none of these packages.
if(NOT EXACTHULL_BUILD_COMMAND)
  return()
endif()

find_package(FastFloat CONFIG REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.10 CONFIG REQUIRED)
# utfcpp is header-only, and its CMake package has had several names.
find_path(EXACTHULL_UTFCPP_INCLUDE_DIR utf8.h PATH_SUFFIXES utf8cpp utfcpp REQUIRED)
# Not every distribution gives liblzf a CMake package.
find_path(EXACTHULL_LZF_INCLUDE_DIR lzf.h PATH_SUFFIXES liblzf REQUIRED)
find_library(EXACTHULL_LZF_LIBRARY lzf REQUIRED)

exacthull_module(exacthull_formats *.cpp)
target_include_directories(exacthull_formats SYSTEM PRIVATE
  "${EXACTHULL_LZF_INCLUDE_DIR}" "${EXACTHULL_UTFCPP_INCLUDE_DIR}")
target_link_libraries(exacthull_formats
  PUBLIC exacthull_algorithms exacthull_corpus
  PRIVATE FastFloat::fast_float Iconv::Iconv nlohmann_json::nlohmann_json "${EXACTHULL_LZF_LIBRARY}")

# Scenes load assimp when they are read, so nothing links it. Without it they are refused.
# Its own CMake package would demand the development files of all that it links.
find_path(EXACTHULL_ASSIMP_INCLUDE_DIR assimp/cimport.h)
find_library(EXACTHULL_ASSIMP_LIBRARY assimp)
if(EXACTHULL_ASSIMP_INCLUDE_DIR AND EXACTHULL_ASSIMP_LIBRARY MATCHES "\\.(so|dylib)$")
  file(REAL_PATH "${EXACTHULL_ASSIMP_LIBRARY}" assimp)
  string(REGEX REPLACE "(\\.so\\.[0-9]+)[.0-9]*$" "\\1" assimp "${assimp}")
  target_include_directories(exacthull_formats SYSTEM PRIVATE "${EXACTHULL_ASSIMP_INCLUDE_DIR}")
  target_compile_definitions(exacthull_formats PRIVATE "EXACTHULL_ASSIMP=\"${assimp}\"")
  target_link_libraries(exacthull_formats PRIVATE ${CMAKE_DL_LIBS})
else()
  message(WARNING "assimp was not found, so the command will refuse COLLADA and glTF")
endif()
target_include_directories(exacthull_formats SYSTEM PRIVATE "${EXACTHULL_BOOST_INCLUDE_DIR}")
# Boost 1.74 warns of its own global placeholders, and looks for std::unary_function in libc++.
target_compile_definitions(exacthull_formats PRIVATE BOOST_BIND_GLOBAL_PLACEHOLDERS BOOST_NO_CXX98_FUNCTION_BASE=)
# Their time goes into assimp, and that of their compilation into the parsers of XML and JSON.
set_source_files_properties(scenes/collada.cpp scenes/gltf.cpp PROPERTIES COMPILE_OPTIONS -Og)
