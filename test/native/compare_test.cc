#include <numeric>

#include "integers.h"
#include "mutation/checksums.h"
#include "mutation/numerals.h"
#include "mutation/stored_checksum.h"
#include "samples.h"
#include "search/frontier.h"

using namespace leveret;

namespace {

Compare integers(uint32_t site, leveret_compare_kind kind, uint64_t left, uint64_t right) {
  return {site, kind, encode_integer(left, 8, Order::kLittle), encode_integer(right, 8, Order::kLittle)};
}

Compare constant(uint32_t site, uint64_t wanted, uint64_t found) {
  return integers(site, LEVERET_CONSTANT_LEFT, wanted, found);
}

// In the order of the turns that a goal would have.
std::vector<Bytes> patch_in_turns(const Bytes& input, const Compare& compare, uint8_t relations, size_t focus = 0,
                                  bool decodes = false) {
  std::vector<Bytes> results;
  PatchSearch search{relations, focus, 100, 0, 1.5, decodes};
  for (;;) {
    Patches patches = find_patches(input, compare, search);
    for (const EncodedRun& run : find_encoded_runs(decodes ? input : Bytes()))
      add_patches_within(run, input, compare, search, patches);
    for (const Patch& patch : patches.list) results.push_back(patch.applied_to(input));
    if (!patches.next_odds) return results;
    search.least_odds = search.most_odds;
    search.most_odds = *patches.next_odds * 1.1;
  }
}

bool has(const std::vector<Bytes>& inputs, const Bytes& wanted) {
  return std::find(inputs.begin(), inputs.end(), wanted) != inputs.end();
}

std::shared_ptr<TracedInput> traced(const char* data) {
  Parent parent;
  parent.data = std::make_shared<const Bytes>(data);
  return std::make_shared<TracedInput>(TracedInput{parent});
}

std::vector<uint32_t> sites_in_order(Frontier& frontier) {
  std::vector<uint32_t> sites;
  while (!frontier.empty()) sites.push_back(frontier.take().compare.site);
  return sites;
}

// Bit by bit, and so not as the engine does it.
uint32_t crc32(ByteView bytes) {
  uint32_t state = ~0U;
  for (const char byte : bytes) {
    state ^= static_cast<uint8_t>(byte);
    for (int bit = 0; bit < 8; bit++) state = state & 1 ? state >> 1 ^ 0xedb88320 : state >> 1;
  }
  return ~state;
}

Compare passed(uint64_t value) { return integers(1, LEVERET_INTEGERS, value, value); }

}  // namespace

TEST_CASE("an operand is replaced in the encoding in which the input holds it") {
  using namespace std::string_literals;
  const Compare names = {1, LEVERET_BYTES, "Root", "Old"};
  const struct {
    const char* encoding;
    Compare compare;
    Bytes before;
    Bytes after;
  } rows[] = {
      {"LEB128", constant(1, 624485, 300), "<\xac\x02>", "<\xe5\x8e\x26>"},
      {"a varint of one byte", constant(1, 300, 7), "<\x07>", "<\xac\x02>"},
      {"the highest bits first", constant(1, 16384, 300), "<\x82\x2c>", "<\x81\x80\0>"s},
      {"zigzag", constant(1, -65, 150), "<\xac\x02>", "<\x81\x01>"},
      {"UTF-16LE", names, "O\0l\0d\0>"s, "R\0o\0o\0t\0>"s},
      {"UTF-16BE in a fixed field", names, "\0O\0L\0D\0\0......"s, "\0R\0o\0o\0t\0\0\0..."s},
      {"hexadecimal", constant(1, 0xfeed, 0x4a4b), ":4142434445464748494A4B4C;", ":414243444546474849FEED4C;"},
      {"base64", names, "-\nVGhlIG5hbWUgaXMgbm8gbG9uZ2Vy\r\nIE9sZC4=\n-",
       "-\nVGhlIG5hbWUgaXMgbm8gbG9uZ2Vy\r\nIFJvb3Qu\n-"},
  };
  for (const auto& row : rows) {
    CAPTURE(row.encoding);
    CHECK(has(patch_in_turns(row.before, row.compare, kEqual, 0, true), row.after));
    CHECK(!has(patch_in_turns(row.before, row.compare, kEqual), row.after));
  }
}

TEST_CASE("an operand of any width and byte order is found and replaced") {
  Random random(2);
  for (size_t width = 1; width <= 8; width++) {
    for (const Order order : kOrders) {
      const uint64_t found = truncate_integer(random.next(), width), wanted = truncate_integer(random.next(), width);
      const std::vector<Bytes> results =
          patch_in_turns("<" + encode_integer(found, width, order) + ">", constant(1, wanted, found), kAnyRelation);
      CHECK(std::set<Bytes>(results.begin(), results.end()).size() == results.size());
      for (const int step : {-1, 0, 1}) CHECK(has(results, "<" + encode_integer(wanted + step, width, order) + ">"));
    }
  }
}

TEST_CASE("every place of an ambiguous operand has its turn, the nearest to the focus first") {
  const std::vector<Bytes> results = patch_in_turns(Bytes(60, 'a'), constant(1, 'b', 'a'), kEqual, 40);
  REQUIRE(results.size() == 60);
  std::set<size_t> places;
  for (const Bytes& result : results) places.insert(result.find('b'));
  CHECK(places.size() == 60);
  CHECK(results.front().find('b') == 40);
  CHECK(results.back().find('b') == 0);
}

TEST_CASE("an operand that stands in a few places is also changed in all at once") {
  CHECK(has(patch_in_turns("w=\x08 h=\x08 t=\x08", constant(1, 64, 8), kEqual), "w=@ h=@ t=@"));
}

TEST_CASE("a field is found though a header's length was added to it or taken from it, unless any field would do") {
  for (const Order order : kOrders) {
    const auto input = [&](uint64_t field) { return "head" + encode_integer(field, 4, order) + "tail"; };
    for (const int shift : {-44, 8, 70})
      CHECK(has(patch_in_turns(input(0x4b5a69f0), constant(1, 100, 0x4b5a69f0 + shift), kEqual), input(100 - shift)));
    CHECK(patch_in_turns(input(0x4b5a69f0), constant(1, 100, 0x4b5a79f0), kEqual).empty());
    CHECK(patch_in_turns(input(30), constant(1, 100, 38), kEqual).empty());
  }
}

TEST_CASE("a string that is empty because its field holds zeros is written over them") {
  const Bytes record = Bytes("name") + Bytes(6, 0) + "rest";
  CHECK(has(patch_in_turns(record, {1, LEVERET_BYTES, "ok", ""}, kEqual), Bytes("name\0\0\0\0okrest", 14)));
}

TEST_CASE("a compare that has never been met goes before one that has, and a loop's goes last") {
  Frontier frontier;
  frontier.add(traced("first"), {constant(1, 7, 6), constant(1, 7, 7), constant(1, 7, 8)});
  sites_in_order(frontier);
  std::vector<Compare> compares = {constant(1, 7, 5)};
  for (uint64_t index = 0; index <= 9; index++) compares.push_back(integers(2, LEVERET_INTEGERS, index, 9));
  compares.push_back(constant(3, 7, 5));
  frontier.add(traced("second"), compares);
  const std::vector<uint32_t> sites = sites_in_order(frontier);
  CHECK(sites.front() == 3);
  CHECK(std::count(sites.begin(), sites.end(), 1) == 1);
  CHECK(sites.back() == 2);
}

TEST_CASE("a goal falls back once another input has met it") {
  Frontier frontier;
  frontier.add(traced("first"), {constant(1, 7, 5)});
  frontier.add(traced("second"), {constant(2, 7, 5), constant(2, 7, 4)});
  frontier.add(traced("third"), {constant(1, 7, 7), constant(1, 7, 9)});
  const std::vector<uint32_t> sites = sites_in_order(frontier);
  CHECK(std::vector(sites.begin(), sites.begin() + 2) == std::vector<uint32_t>{2, 2});
}

TEST_CASE("the frontier holds no more than its limit, and keeps the likeliest") {
  Frontier frontier;
  const auto slow = traced("slow");
  slow->expense = 50;
  frontier.add(traced("quick"), {constant(0, 7, 5)});
  for (uint32_t site = 1; site < 2 * tuning::kMostGoals; site++) frontier.add(slow, {constant(site, 7, 5)});
  const std::vector<uint32_t> sites = sites_in_order(frontier);
  CHECK(sites.size() < tuning::kMostGoals);
  CHECK(sites.front() == 0);
}

TEST_CASE("a checksum is told from a search for a key, and is mended from what the target computed") {
  const Bytes input = "\x12\x34\x56\x78 data";
  CHECK(find_checksums(input, {integers(1, LEVERET_INTEGERS, 0x11111112, 0x12345678), passed(0x12345678)}).empty());
  const std::vector<Compare> checksums = find_checksums(input, {passed(0x12345678)});
  REQUIRE(checksums.size() == 1);
  const std::optional<Patch> fix =
      mend_checksum(input, checksums[0], integers(1, LEVERET_INTEGERS, 0x9abcdef0, 0x12345678));
  REQUIRE(fix);
  CHECK(fix->applied_to(input) == "\x9a\xbc\xde\xf0 data");
}

TEST_CASE("a CRC is found before, behind and away from its bytes, and is put right in a mutant") {
  const auto stored = [](const Bytes& body, size_t width, Order order) {
    return encode_integer(crc32(body), width, order);
  };
  const std::function<Bytes(const Bytes&)> layouts[] = {
      [&](const Bytes& body) { return "head" + body + stored(body, 4, Order::kBig) + "tail"; },
      [&](const Bytes& body) { return "head" + stored(body, 4, Order::kLittle) + "gap" + body + "tail"; },
      [&](const Bytes& body) { return "head" + stored(body, 2, Order::kLittle) + body + "tail"; },
      [&](const Bytes& body) { return stored(body, 4, Order::kLittle) + Bytes(40, '-') + body; }};
  REQUIRE(crc32("123456789") == 0xcbf43926);
  Random random(8);
  for (size_t layout = 0; layout < std::size(layouts); layout++) {
    CAPTURE(layout);
    const Bytes body = "<" + random_bytes(random, 50) + ">", other = "[" + body.substr(1),
                input = layouts[layout](body);
    const StoredChecksums crcs = locate_checksums(input, {passed(truncate_integer(crc32(body), layout == 2 ? 2 : 4))});
    REQUIRE(crcs.size() == 1);
    Bytes mutant = input;
    mutant[crcs[0].start] = '[';
    CHECK(inherit_checksums(crcs, input.size(), mutant).empty());
    update_checksums(crcs, input, mutant.data(), mutant.size());
    CHECK(mutant == layouts[layout](other));
    CHECK(inherit_checksums(crcs, input.size(), "moved" + mutant).size() == 1);
  }
}

TEST_CASE("a sum of bytes is found in binary and in text, and is put right in a mutant") {
  const auto sum = [](ByteView bytes) { return std::accumulate(bytes.begin(), bytes.end(), uint32_t{0}); };
  // Each gives an input and its sum.
  const std::function<std::pair<Bytes, uint32_t>(const Bytes&)> layouts[] = {
      [&](const Bytes& body) { return std::pair(body + encode_integer(sum(body), 2, Order::kBig), sum(body)); },
      [&](const Bytes& body) { return std::pair("=" + spell(sum(";" + body), 10) + ";" + body, sum(";" + body)); },
      [&](const Bytes& body) {
        const Bytes blank = (body + Bytes(64, ' ')).substr(0, 64);
        return std::pair(Bytes(blank).replace(40, 7, "00" + spell(sum(blank), 8) + '\0') + "more", sum(blank));
      },
  };
  for (size_t layout = 0; layout < std::size(layouts); layout++) {
    CAPTURE(layout);
    const auto [input, value] = layouts[layout]("some bytes");
    const StoredChecksums sums = locate_checksums(input, find_checksums(input, {passed(value)}));
    REQUIRE(sums.size() == 1);
    Bytes mutant = Bytes(input).replace(input.find("some"), 4, "Some");
    update_checksums(sums, input, mutant.data(), mutant.size());
    CHECK(mutant == layouts[layout]("Some bytes").first);
  }
}

TEST_CASE("a number in a padded field keeps its width") {
  const std::tuple<Bytes, uint64_t, uint64_t, Bytes> cases[] = {
      {"a000123b", 123, 45678, "a045678b"},
      {"a123    b", 123, 45678, "a45678  b"},
      {"a0123b", 123, 7, "a0007b"},
      {"a00777 b", 0777, 012345, "a12345 b"},
  };
  for (const auto& [input, found, wanted, result] : cases)
    CHECK(has(patch_in_turns(input, constant(1, wanted, found), kEqual), result));
  CHECK(!overwrite_numeral("a123b", 1, 3, "7"));
  CHECK(!overwrite_numeral("a123 b", 1, 3, "4567"));
}

TEST_CASE("CRCs never reach outside a mutant of any length, and one that has moved is left alone") {
  const Bytes body = "some bytes", input = "head" + body + encode_integer(crc32(body), 4, Order::kBig);
  const StoredChecksums crcs = locate_checksums(input, {passed(crc32(body))});
  REQUIRE(crcs.size() == 1);
  for (size_t cut = 1; cut <= input.size(); cut++) {
    // Exactly this large, so that AddressSanitizer sees a read past it.
    std::vector<char> rest(input.begin() + cut, input.end());
    update_checksums(crcs, input, rest.data(), rest.size());
    CHECK(inherit_checksums(crcs, input.size(), {rest.data(), rest.size()}).size() == (cut <= 4));
  }
  Bytes longer = "new" + input;
  update_checksums(crcs, input, longer.data(), longer.size());
  CHECK(longer == "new" + input);
}
