# cmake -Doutput=FILE -P embed.cmake writes the definition of case_files().

file(GLOB paths "${CMAKE_CURRENT_LIST_DIR}/planar/cases/*.xy"
  "${CMAKE_CURRENT_LIST_DIR}/spatial/cases/*.xyz" "${CMAKE_CURRENT_LIST_DIR}/pairs/*.pair")
set(entries "")
foreach(path IN LISTS paths)
  get_filename_component(name "${path}" NAME)
  file(READ "${path}" text)
  if(NOT name MATCHES "^[a-z0-9-]+\\.(xyz?|pair)$" OR text MATCHES "\\)case\"")
    message(FATAL_ERROR "${path}: a case is named with a-z, 0-9 and '-', "
      "and does not contain )case\"")
  endif()
  string(APPEND entries "    {\"${name}\", R\"case(${text})case\"},\n")
endforeach()

file(WRITE "${output}" "#include \"degenerate_cases/case_text.hpp\"

std::span<const exacthull::corpus::CaseFile> exacthull::corpus::case_files() {
  static constexpr CaseFile files[] = {
${entries}  };
  return files;
}
")
