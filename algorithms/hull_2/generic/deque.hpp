#pragma once

#include <algorithm>
#include <bit>
#include <cstddef>
#include <memory_resource>
#include <vector>

namespace exacthull::detail {

/// Melkman's deque: a ring buffer that allocates only when asked to. So a caller can do all that
/// may fail before it changes anything, which std::deque does not allow.
template <class T>
class Deque {
 public:
  explicit Deque(std::pmr::memory_resource* memory) : slots_(memory) {}
  Deque(const Deque& other) : Deque(other, other.slots_.size()) {}
  Deque(Deque&&) noexcept = default;
  Deque& operator=(const Deque&) = delete;
  Deque& operator=(Deque&&) = delete;
  ~Deque() = default;

  [[nodiscard]] std::size_t size() const { return end_ - begin_; }
  [[nodiscard]] const T& operator[](std::size_t i) const { return at(begin_ + i); }
  [[nodiscard]] const T& from_back(std::size_t i) const { return at(end_ - 1 - i); }

  /// The first `count` items.
  template <class List>
  void append_to(List& list, std::size_t count) const {
    const Slot* const first = slots_.data() + (begin_ & mask_);
    const std::size_t straight = std::min(count, slots_.size() - (begin_ & mask_));
    list.insert(list.end(), first, first + straight);
    list.insert(list.end(), slots_.data(), slots_.data() + (count - straight));
  }

  /// Makes room for two more items than `extra`, and gives memory back when most of it is unused.
  void prepare(std::size_t extra = 0) {
    const std::size_t needed = size() + extra + 2;
    if (needed > mask_ || mask_ > 32 * needed) [[unlikely]] {
      resize(std::bit_ceil(4 * needed));
    }
  }

  void push_front(const T& item) { slots_[--begin_ & mask_].item = item; }
  void push_back(const T& item) { slots_[end_++ & mask_].item = item; }
  void pop_front(std::size_t count) { begin_ += count; }
  void pop_back(std::size_t count) { end_ -= count; }

 private:
  /// Left unset, so that room which is never used costs nothing.
  struct Slot {
    Slot() {}  // NOLINT(modernize-use-equals-default): that would set the item to zero.
    operator const T&() const { return item; }
    T item;
  };

  Deque(const Deque& other, std::size_t capacity)
      : slots_(capacity, other.slots_.get_allocator()),
        end_(other.size()),
        mask_(capacity > 0 ? capacity - 1 : 0) {
    for (std::size_t i = 0; i < end_; ++i) slots_[i].item = other[i];
  }

  [[nodiscard]] const T& at(std::size_t place) const { return slots_[place & mask_].item; }

  [[gnu::noinline]] void resize(std::size_t capacity) {
    Deque moved(*this, capacity);
    slots_.swap(moved.slots_);
    begin_ = 0;
    end_ = moved.end_;
    mask_ = moved.mask_;
  }

  std::pmr::vector<Slot> slots_;
  std::size_t begin_ = 0;
  std::size_t end_ = 0;
  std::size_t mask_ = 0;
};

}  // namespace exacthull::detail
