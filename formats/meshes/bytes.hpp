#pragma once

// Binary data. Nothing here allocates more than has arrived, whatever a header promises.

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

#include "formats/text/source.hpp"

namespace exacthull::formats::meshes {

/// How a number is stored.
struct Scalar {
  enum class Kind { signed_integer, unsigned_integer, floating };

  Kind kind = Kind::floating;
  std::size_t size = 4;
  bool big_endian = false;

  /// Integers of 1, 2, 4 or 8 bytes, and IEEE 754 numbers of 2, 4 or 8.
  [[nodiscard]] bool exists() const;
  /// With a signed integer's sign extended.
  [[nodiscard]] std::uint64_t bits(const char* bytes) const;
  /// Exact, but for an integer beyond 2^53.
  [[nodiscard]] double value(const char* bytes) const;
};

constexpr Scalar little_uint32{Scalar::Kind::unsigned_integer, 4};

/// What a header says that the file holds.
struct Promise {
  std::uint64_t count;
  std::string things;  ///< "triangles".

  /// The cause to give when the file ends after `found` of them.
  [[nodiscard]] std::string broken(std::uint64_t found) const;
};

/// A window that moves over a source. A view that it returns lasts until the next call.
class Bytes {
 public:
  explicit Bytes(Source source) : source_(std::move(source)) {}

  [[nodiscard]] const std::string& name() const { return source_.name; }
  [[nodiscard]] const std::string& path() const { return source_.path; }
  [[nodiscard]] std::optional<std::uint64_t> size() const { return source_.size; }
  [[nodiscard]] std::uint64_t offset() const { return offset_; }

  /// The next `size` bytes, or all that are left.
  std::string_view peek(std::size_t size) {
    while (buffer_.size() - begin_ < size && extend()) continue;
    return std::string_view(buffer_).substr(begin_, size);
  }

  std::string_view take(std::size_t size) {
    const std::string_view taken = peek(size);
    begin_ += taken.size();
    offset_ += taken.size();
    return taken;
  }

  /// The bytes of the thing of number `index`, or a part of them. Fails if the file ends first.
  const char* take(std::size_t size, const Promise& promise, std::uint64_t index) {
    const std::string_view taken = take(size);
    if (taken.size() < size) fail(promise.broken(index));
    return taken.data();
  }

  /// Whether there were so many.
  bool skip(std::uint64_t size);

  /// Fails at once if the file's size is known, and too small for things of `size` bytes each.
  void expect(const Promise& promise, std::size_t size) const;
  /// Fails unless all that is left is padding: zero bytes and white space.
  void expect_end(const Promise& promise);

  /// The lines of text up to and with the first that begins with `word`; empty if there is none
  /// near the top. Consumes nothing.
  std::string_view header_through(std::string_view word);

  /// What is left. It must not outlive this object.
  Source rest();

  /// Throws InputError, with the current byte as the place.
  [[noreturn]] void fail(const std::string& cause) const { fail(offset_, cause); }
  [[noreturn]] void fail(std::uint64_t offset, const std::string& cause) const;

 private:
  bool extend();

  Source source_;
  std::string buffer_;
  std::size_t begin_ = 0;
  std::uint64_t offset_ = 0;
  bool ended_ = false;
};

}  // namespace exacthull::formats::meshes
