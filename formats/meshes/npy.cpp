// NumPy's .npy: a signature, a version, a Python dictionary with the keys descr, fortran_order and
// shape, then the array. Its last axis holds a point's coordinates.

#include <algorithm>

#include "formats/meshes/mesh_readers.hpp"
#include "formats/meshes/records.hpp"
#include "formats/tables/columns.hpp"
#include "formats/text/characters.hpp"
#include "formats/text/limits.hpp"
#include "formats/text/scanner.hpp"

namespace exacthull::formats::meshes {
namespace npy {
namespace {

constexpr std::string_view signature = "\x93NUMPY";

struct Array {
  Scalar type;
  bool by_columns = false;
  std::string shape;  ///< As written.
  Promise rows{1, "rows"};
  std::size_t columns = 0;
  /// The lengths of all axes but the last.
  std::vector<std::size_t> lengths{};
};

[[noreturn]] void refuse(const Bytes& bytes, const std::string& cause) {
  throw InputError(bytes.name(), 0, cause);
}

std::string read_dictionary(Bytes& bytes) {
  const auto take = [&](std::size_t size) {
    const std::string_view taken = bytes.take(size);
    if (taken.size() < size) bytes.fail("the file ends within its NumPy header");
    return taken;
  };
  if (!is_npy(bytes.take(signature.size()))) bytes.fail(0, "this does not begin as a .npy file");
  const int version = static_cast<unsigned char>(take(2)[0]);
  if (version < 1 || version > 3) {
    bytes.fail(signature.size(), "version " + std::to_string(version) + " of .npy is not known");
  }
  const Scalar length{Scalar::Kind::unsigned_integer, version == 1 ? 2U : 4U};
  const std::uint64_t size = length.bits(take(length.size).data());
  if (size > limits::token / 2) bytes.fail("a header of " + counted(size, "byte") + " is too long");
  return std::string(take(size));
}

/// The text from the value of `key` on.
std::string_view value_of(std::string_view dictionary, const std::string& key, const Bytes& bytes) {
  const std::size_t at =
      std::min(dictionary.find('\'' + key + '\''), dictionary.find('"' + key + '"'));
  const std::string_view rest =
      at == dictionary.npos ? "" : trim_front(dictionary.substr(at + key.size() + 2));
  if (!rest.starts_with(':')) refuse(bytes, "the NumPy header has no '" + key + "'");
  return trim_front(rest.substr(1));
}

Scalar type_of(std::string_view value, const Bytes& bytes) {
  using enum Scalar::Kind;
  if (value.starts_with('[')) {
    refuse(bytes, "this array has named fields; save numpy.column_stack of the coordinates");
  }
  const std::string_view quoted = value.substr(std::min<std::size_t>(1, value.size()));
  const std::string_view name = quoted.substr(0, quoted.find_first_of("'\""));
  if (name.size() == 3 && is_among(name[0], "<>|") && is_among(name[1], "fiu") &&
      is_digit(name[2])) {
    const Scalar type{name[1] == 'f'   ? floating
                      : name[1] == 'i' ? signed_integer
                                       : unsigned_integer,
                      static_cast<std::size_t>(name[2] - '0'), name[0] == '>'};
    if (type.exists() && (name[0] != '|' || type.size == 1)) return type;
  }
  refuse(bytes, "this array's type is " + excerpt(name) +
                    "; integers, float16, float32 and float64 are read");
}

void read_shape(std::string_view value, const Bytes& bytes, Array& array) {
  const std::size_t end = value.find(')');
  if (!value.starts_with('(') || end == value.npos) refuse(bytes, "the array's shape is no tuple");
  array.shape = excerpt(value.substr(0, end + 1));
  std::vector<std::size_t> lengths;
  for (std::string_view rest = value.substr(1, end - 1); !trim(rest).empty();) {
    const std::size_t comma = std::min(rest.find(','), rest.size());
    std::string_view word = trim(rest.substr(0, comma));
    if (word.ends_with('L')) word.remove_suffix(1);  // As Python 2 wrote it.
    const std::optional<std::size_t> length = whole_number(word);
    if (!length) refuse(bytes, array.shape + " is no shape of an array");
    lengths.push_back(*length);
    rest.remove_prefix(std::min(comma + 1, rest.size()));
  }
  if (lengths == std::vector<std::size_t>{0}) lengths.push_back(2);  // numpy.array([])
  if (lengths.size() < 2 || lengths.back() < 2) {
    refuse(bytes, "this array has the shape " + array.shape + ", but points need (n, 2) or (n, 3)");
  }
  array.columns = lengths.back();
  std::size_t size = array.type.size;
  for (const std::size_t length : lengths) {
    if (__builtin_mul_overflow(size, length, &size)) {
      refuse(bytes, "no file holds an array of the shape " + array.shape);
    }
  }
  array.rows.count = size / array.type.size / array.columns;
  array.lengths.assign(lengths.begin(), lengths.end() - 1);
}

Array read_header(Bytes& bytes) {
  const std::string dictionary = read_dictionary(bytes);
  Array array{.type = type_of(value_of(dictionary, "descr", bytes), bytes)};
  const std::string_view order = value_of(dictionary, "fortran_order", bytes);
  array.by_columns = order.starts_with("True");
  if (!array.by_columns && !order.starts_with("False")) {
    refuse(bytes, "the NumPy header's 'fortran_order' is neither True nor False");
  }
  read_shape(value_of(dictionary, "shape", bytes), bytes, array);
  return array;
}

Columns columns_of(const Array& array, const Bytes& bytes, const Sink& sink) {
  const std::optional<Columns> given = numbered_columns(sink.options());
  const std::string shape = "this array has the shape " + array.shape;
  if (!given && array.columns > 3) {
    refuse(bytes, shape + "; if each row is a point, choose its coordinates with --columns, and " +
                      "if each column is one, save the transpose");
  }
  const Columns columns = given.value_or(Columns::leading(sink.axes()));
  if (columns.last() >= array.columns) {
    refuse(bytes, shape + ", and so no column " + std::to_string(columns.last() + 1));
  }
  if (array.columns > limits::columns) {
    refuse(bytes, shape + ", past the limit of " + counted(limits::columns, "column"));
  }
  return columns;
}

Record record_of(const Array& array, const Columns& columns) {
  Record record{.size = array.columns * array.type.size,
                .types = {array.type, array.type, array.type}};
  for (std::size_t axis = 0; axis < columns.axes(); ++axis) {
    record.places[axis] = columns[axis] * array.type.size;
  }
  return record;
}

/// Points are numbered as reshape(-1, columns) numbers them, the last axis fastest. In Fortran's
/// order the first is, so the whole array is held.
void read_transposed(Bytes& bytes, const Array& array, const Record& record, Sink& sink) {
  const std::uint64_t count = array.rows.count;
  const Promise promise{count * record.size, "bytes of data"};
  bytes.expect(promise, 1);
  const std::string_view data = bytes.take(promise.count);
  if (data.size() < promise.count) bytes.fail(promise.broken(data.size()));
  for (std::uint64_t point = 0; point < count; ++point) {
    std::uint64_t place = 0;
    std::uint64_t rest = point;
    for (std::size_t axis = array.lengths.size(); axis-- > 0; rest /= array.lengths[axis]) {
      place = place * array.lengths[axis] + rest % array.lengths[axis];
    }
    std::array<const char*, 3> at{};
    for (std::size_t axis = 0; axis < 3 && record.places[axis] != absent; ++axis) {
      at[axis] = &data[record.places[axis] * count + place * array.type.size];
    }
    sink.point(at, record.types);
  }
}

}  // namespace
}  // namespace npy

bool is_npy(std::string_view head) { return head.starts_with(npy::signature); }

std::size_t npy_columns(const Opening& opening) {
  Bytes bytes(text_source(std::string(opening.name), opening.head));
  return npy::read_header(bytes).columns;
}

void read_npy(Bytes& bytes, Sink& sink) {
  const npy::Array array = npy::read_header(bytes);
  const Record record = npy::record_of(array, npy::columns_of(array, bytes, sink));
  if (array.by_columns && array.lengths.size() > 1) {
    npy::read_transposed(bytes, array, record, sink);
  } else if (array.by_columns) {
    read_by_columns(bytes, record, array.rows.count, sink);
  } else {
    read_by_rows(bytes, record, array.rows, sink);
  }
  bytes.expect_end(array.rows);
}

}  // namespace exacthull::formats::meshes
