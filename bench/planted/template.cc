// Expands a template's directives. "(" starts a section, and "!" an included template.
#include <cassert>
#include <cstdint>
#include <map>
#include <memory>
#include <stdexcept>
#include <string>
#include <vector>

namespace page {

volatile int result;

[[noreturn]] void fail(const std::string &why) { throw std::runtime_error(why); }

template <typename Cell>
class Row {
 public:
  explicit Row(size_t width) : cells_(width) {}
  Cell cell(size_t column) const {
    return cells_[column];  // bug: c4 c5 C4
  }

 private:
  std::vector<Cell> cells_;
};

struct Filter {
  virtual ~Filter() = default;
  virtual int apply(int value) const { return value + 1; }
};

class Renderer {
 public:
  void render(const std::string &text) {
    if (text.empty()) return;
    if (text[0] == '(') return render(text.substr(1));
    if (text[0] == '!') return include(text.substr(1));
    directive(text[0], text.substr(1));
  }

 private:
  void include(const std::string &text) {
    const auto inner = [&] { Renderer().render(text); };
    inner();
  }

  int variable(const std::string &name) const {
    return variables_.at(name);  // bug: vx Vy
  }

  static int number(const std::string &text) {
    return std::stoi(text);  // bug: nx n99999999999
  }

  void repeat(size_t times) {
    std::vector<int> items(1);
    const volatile int &first = items[0];
    items.resize(times * 100);
    result = first;  // bug: r1 r55
  }

  void apply_filter(const std::string &name) {
    result = filters_[name]->apply(1);  // bug: fupper flower
  }

  int expand(int depth) { return depth < 0 ? 0 : (result = 1) + substitute(depth) + result; }  // bug: e e1

  int substitute(int depth) { return expand(depth + 1) + result; }

  void pad(size_t width) {
    const volatile char *spaces = nullptr;
    {
      char buffer[16] = "    ";
      spaces = buffer;
    }
    result = spaces[width];  // bug: p p12
  }

  void directive(char kind, const std::string &argument) {
    const size_t digit = argument.empty() ? 0 : argument[0] - '0';
    if (kind == 'c') result = Row<int>(4).cell(digit);
    if (kind == 'C') result = Row<short>(4).cell(digit);
    if (kind == 'v') result = variable(argument);
    if (kind == 'V') result = variable("outer." + argument);
    if (kind == 'n') result = number(argument);
    if (kind == 'r') repeat(argument.size());
    if (kind == 'f') apply_filter(argument);
    if (kind == 'e') result = expand(static_cast<int>(argument.size()));
    if (kind == 'p') pad(argument.size());
    if (kind == ')') fail("no section is open");  // bug: ) )x
    if (kind == '?') fail("no such directive");   // bug: ? ?x
    if (kind == 'i') {
      assert(!argument.empty());    // bug: i
      assert(argument.size() < 3);  // bug: i123 i12345
    }
  }

  std::map<std::string, int> variables_;
  std::map<std::string, std::unique_ptr<Filter>> filters_;
};

}  // namespace page

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  page::Renderer().render(std::string(reinterpret_cast<const char *>(data), size));
  return 0;
}
