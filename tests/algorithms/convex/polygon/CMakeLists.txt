exacthull_test(measures
  SOURCES agreement.cpp agreement_test.cpp brute_force.cpp known_values_test.cpp numbers_test.cpp
  LIBRARIES exacthull_algorithms exacthull_corpus)
if(CMAKE_CXX_FLAGS MATCHES "-fsanitize=")
  set_tests_properties(measures PROPERTIES ENVIRONMENT EXACTHULL_SANITIZED=1)
endif()
