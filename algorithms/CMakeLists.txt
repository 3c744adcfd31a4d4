exacthull_module(exacthull_algorithms *.cpp)
target_link_libraries(exacthull_algorithms PUBLIC exacthull_kernel Threads::Threads)
target_include_directories(exacthull_algorithms PUBLIC include)

# Packing x and y into one vector goes through memory, and the load then waits for both stores.
target_compile_options(exacthull_algorithms PRIVATE -fno-tree-slp-vectorize)
# A square root is then one instruction.
target_compile_options(exacthull_algorithms PRIVATE -fno-math-errno)
