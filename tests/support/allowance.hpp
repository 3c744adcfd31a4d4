#pragma once

#include <gmp.h>

#include <cstddef>
#include <cstdint>
#include <optional>

/// How many more times operator new succeeds on this thread; nothing for always.
extern thread_local std::optional<std::size_t> allowance;

/// Whether `work` uses neither operator new nor GMP's allocator.
template <class Work>
bool allocates_nothing(const Work& work) {
  static void* (*allocate)(std::size_t) = nullptr;
  static bool used = false;
  void* (*reallocate)(void*, std::size_t, std::size_t) = nullptr;
  void (*release)(void*, std::size_t) = nullptr;
  mp_get_memory_functions(&allocate, &reallocate, &release);
  const auto noting = [](std::size_t size) {
    used = true;
    return allocate(size);
  };
  mp_set_memory_functions(noting, reallocate, release);
  used = false;
  allowance = SIZE_MAX;
  work();
  used = used || allowance != SIZE_MAX;
  allowance.reset();
  mp_set_memory_functions(allocate, reallocate, release);
  return !used;
}
