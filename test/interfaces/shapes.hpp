// The shapes that C++ interfaces take. test/unit/harness-drafts.test.ts has harnesses drafted for them.
#pragma once
#include <cstdint>
#include <iosfwd>
#include <memory>
#include <optional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace shapes {
inline namespace v2 {
struct Error : std::runtime_error {
  using std::runtime_error::runtime_error;
};
struct SyntaxError : Error {
  using Error::Error;
};
enum class Dialect { Plain, Strict, Loose };
struct Options {
  bool allow_comments = false;
  bool owns_input = false;
};

class Value {
 public:
  static Value parse(const std::string &text, Dialect dialect = Dialect::Plain);
  std::string dump(int indent = -1) const;
  std::string as_string() const;
  friend std::ostream &operator<<(std::ostream &out, const Value &value);

 private:
  static Value parse_hidden(const std::string &text);
};

class Reader {
 public:
  explicit Reader(const Options &options);
  bool read(std::istream &in, Value &out, std::vector<std::string> *warnings);
};

class Decoder {
 public:
  virtual ~Decoder();
  virtual bool decode(const std::vector<uint8_t> &bytes) = 0;
  static std::unique_ptr<Decoder> create();
};

class Tokenizer {
 public:
  explicit Tokenizer(std::string_view text);
  bool next();
};

std::optional<Value> try_parse(std::string_view text) noexcept;

template <typename Letter>
int scan(const Letter *text, std::size_t size) {
  return size > 0 && text[0] == 'x';
}

template <typename Number = double>
class basic_table {
 public:
  template <typename Iterator>
  static basic_table load(Iterator first, Iterator last) {
    if (first == last) throw SyntaxError("empty");
    return {};
  }
  std::string to_string() const { return ""; }
};
using table = basic_table<>;

namespace detail {
int parse_digits(const char *text, std::size_t size);
}
}  // namespace v2
}  // namespace shapes
