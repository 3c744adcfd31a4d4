# cmake -Droot=CHECKOUT -Dallowed=FOLDERS -P check_includes.cmake fails when the last of the folders
# includes a file of the project from outside them. Public headers need no check: a target sees only
# those of the targets that it links.
cmake_minimum_required(VERSION 3.22)

list(GET allowed -1 folder)
file(GLOB_RECURSE files RELATIVE "${root}"
  "${root}/${folder}/*.cpp" "${root}/${folder}/*.hpp" "${root}/${folder}/*.h")
foreach(file IN LISTS files)
  file(STRINGS "${root}/${file}" lines REGEX "^ *# *include *[<\"][^>\"]*/")
  foreach(line IN LISTS lines)
    string(REGEX MATCH "[<\"]([^>\"]*)" _ "${line}")
    cmake_path(SET header NORMALIZE "${CMAKE_MATCH_1}")
    if(header MATCHES "^\\.\\./")
      cmake_path(GET file PARENT_PATH here)
      cmake_path(SET header NORMALIZE "${here}/${header}")
    endif()
    string(REGEX MATCH "^[^/]*" top "${header}")
    if(NOT top IN_LIST allowed AND (top STREQUAL ".." OR EXISTS "${root}/${header}"))
      list(JOIN allowed ", " names)
      message(SEND_ERROR "${file} includes ${header}, but may include only from ${names}")
    endif()
  endforeach()
endforeach()
