#include "mutation/mutator_scheduler.h"
#include "mutation/nesting.h"
#include "mutation/reducer.h"
#include "mutation/sweep.h"
#include "samples.h"

using namespace leveret;

TEST_CASE("every mutator changes some inputs, stays within its room, and leaves alone what it declines") {
  Random random(1);
  Dictionary dictionary({"token"}, {"string"});
  dictionary.learn({{1, LEVERET_BYTES, "0", "wanted"}}, "0");
  dictionary.learn_edit("12345", "12abc5");
  for (const auto* table : {&byte_mutators(), &token_mutators(), &quantity_mutators(), &edit_mutators()}) {
    for (const Mutator& mutator : *table) {
      CAPTURE(mutator.name);
      int changes = 0;
      for (int round = 0; round < 1000; round++) {
        const Bytes before = random_bytes(random, 20, 16) + (round % 2 ? "(a 12)" : "");
        const Bytes donor = random_bytes(random, 20, 16) + (round % 3 ? "[[b]]" : "");
        const std::vector<ByteView> donors = {donor};
        // Exactly this large, so that AddressSanitizer sees a write past it.
        std::vector<char> room(before.size() + random.below(20) + 1);
        Mutant mutant{room.data(), before.copy(room.data(), before.size()), room.size(), random, dictionary, donors};
        const bool applied = mutator.apply(mutant);
        REQUIRE(mutant.size <= mutant.capacity);
        REQUIRE((applied || mutant.view() == before));
        changes += mutant.view() != before;
      }
      CHECK(changes > 100);
    }
  }
}

TEST_CASE("an edit that found an edge is made again behind the same bytes, wherever those stand") {
  Random random(6);
  Dictionary dictionary({}, {});
  dictionary.learn_edit("..method=none;", "..method=LZW;");
  const std::vector<ByteView> donors;
  Bytes input = "name=x;method=zlib;";
  Mutant mutant{input.data(), input.size(), input.size(), random, dictionary, donors};
  REQUIRE(edit_mutators().front().apply(mutant));
  CHECK(mutant.view() == "name=x;method=LZW;");
}

TEST_CASE("a mutator that finds edges is drawn more, and one that finds none is still drawn") {
  const std::vector<Mutator> table = {{"fruitful", [](Mutant&) { return true; }, 1},
                                      {"barren", [](Mutant&) { return true; }, 1}};
  MutatorScheduler scheduler({&table});
  Random random(7);
  const Dictionary dictionary({}, {});
  const std::vector<ByteView> donors;
  Mutant mutant{nullptr, 0, 0, random, dictionary, donors};
  int barren_draws = 0;
  for (int round = 0; round < 40000; round++) {
    const MutatorScheduler::Used used = scheduler.stack(mutant, 1);
    scheduler.credit(used, 1000, used == 1 && random.one_in(100));
    barren_draws += round >= 30000 && used == 2;
  }
  CHECK(barren_draws > 500);
  CHECK(barren_draws < 2500);
}

TEST_CASE("a run starts from the weights that the last one ended with") {
  const std::vector<Mutator> table = {{"fruitful", [](Mutant&) { return true; }, 1},
                                      {"barren", [](Mutant&) { return true; }, 1},
                                      {"added since", [](Mutant&) { return true; }, 1}};
  const MutatorScheduler scheduler({&table}, {{"fruitful", 4}, {"barren", 0.25}, {"removed since", 9}});
  Random random(7);
  const Dictionary dictionary({}, {});
  const std::vector<ByteView> donors;
  Mutant mutant{nullptr, 0, 0, random, dictionary, donors};
  std::map<MutatorScheduler::Used, int> draws;
  for (int round = 0; round < 10000; round++) draws[scheduler.stack(mutant, 1)]++;
  CHECK(draws[1] > 4 * draws[4]);
  CHECK(draws[4] > 4 * draws[2]);
  CHECK(draws[2] > 0);
}

TEST_CASE("a dictionary takes up another's lessons, but no edit whose context cannot lie before it") {
  Dictionary earlier({}, {});
  earlier.learn("token");
  earlier.learn_edit("..method=none;", "..method=LZW;");
  earlier.learn_yields({{"fruitful", 4}});
  Lessons lessons = earlier.lessons();
  lessons.edits.push_back({"context", {2, 1, "x"}});
  Dictionary later({}, {});
  later.learn(lessons);
  const Lessons kept = later.lessons();
  CHECK(kept.tokens == std::vector<Bytes>{"token"});
  REQUIRE(kept.edits.size() == 1);
  CHECK(kept.edits[0].patch.inserted == "LZW");
  CHECK(kept.yields == lessons.yields);
}

TEST_CASE("every mutator has a bit of its own") {
  CHECK(byte_mutators().size() + token_mutators().size() + quantity_mutators().size() + edit_mutators().size() <=
        8 * sizeof(MutatorScheduler::Used));
}

namespace {

std::vector<Bytes> sweep_all(const Bytes& input, const std::function<uint32_t(ByteView)>& path_of,
                             std::vector<Bytes>* keywords = nullptr) {
  Sweep sweep(input, Dictionary({"ab", "\xff", "0"}, {}), 100);
  std::vector<Bytes> tried;
  for (Batch batch; sweep.add_byte_flips(batch, 7); batch.clear()) {
    for (size_t index = 0; index < batch.size(); index++) sweep.record_flip(path_of(tried.emplace_back(batch[index])));
  }
  const std::vector<Bytes> found = sweep.finish_flips(path_of(input));
  if (keywords) *keywords = found;
  for (Batch batch; sweep.add_mutations(batch, 100); batch.clear()) {
    for (size_t index = 0; index < batch.size(); index++) tried.emplace_back(batch[index]);
  }
  return tried;
}

}  // namespace

TEST_CASE("a sweep tries no input twice, and has AFL's mutations") {
  const Bytes input("\x00\xff\x00\x30\x30\x10", 6);
  const std::vector<Bytes> tried = sweep_all(input, [](ByteView) { return 0; });
  const std::set<Bytes> distinct(tried.begin(), tried.end());
  CHECK(distinct.size() == tried.size());
  CHECK(distinct.count(input) == 0);
  for (const char* start : {"\x80\xff\x00\x30", "\x01\x22\x00\x30", "\x00\x22\x01\x30", "\xff\x00\xff\xcf",
                            "\x7f\xff\xff\xff", "ab\x00\x30"}) {
    CHECK(distinct.count(Bytes(start, 4) + "\x30\x10") == 1);
  }
  CHECK(distinct.count(input + "ab") == 1);
}

TEST_CASE("a sweep skips the bytes that make no difference, and learns a keyword from those that fail alike") {
  const Bytes input = "KEYWORD" + Bytes(60, '.');
  std::vector<Bytes> keywords;
  const std::vector<Bytes> tried = sweep_all(
      input, [](ByteView bytes) { return bytes.substr(0, 7) == "KEYWORD"; }, &keywords);
  CHECK(keywords == std::vector<Bytes>{"KEYWORD"});
  CHECK(std::count_if(tried.begin(), tried.end(), [](const Bytes& bytes) { return bytes[40] != '.'; }) == 1);
}

TEST_CASE("the reducer leaves what is needed, and makes the rest plain") {
  Random random(3);
  for (int round = 0; round < 30; round++) {
    const Bytes input =
        random_bytes(random, 300, 10) + "<" + random_bytes(random, 50, 10) + "xyz>" + random_bytes(random, 300, 10);
    Reducer reducer(input, [](Batch& batch) -> Reducer::Verdict {
      for (size_t index = 0; index < batch.size(); index++) {
        const size_t open = batch[index].find('<'), close = batch[index].find('>');
        if (open < close && close != ByteView::npos && close - open > 2) return {index, index + 1};
      }
      return {std::nullopt, batch.size()};
    });
    reducer.minimize();
    CHECK(reducer.input() == "<00>");
  }
}

TEST_CASE("the reducer leaves no byte that could go, even one that only filling has freed") {
  Random random(4);
  for (int round = 0; round < 10; round++) {
    // Every capital is needed. While the input starts with "!", so is every other byte.
    Bytes input = "!", capitals;
    for (size_t count = 200 + random.below(200); count > 0; count--) {
      capitals += static_cast<char>('A' + random.below(26));
      input += capitals.back() + Bytes(random.below(2), 'x');
    }
    Reducer reducer(input, [&](Batch& batch) -> Reducer::Verdict {
      for (size_t index = 0; index < batch.size(); index++) {
        const ByteView candidate = batch[index];
        Bytes kept;
        std::copy_if(candidate.begin(), candidate.end(), std::back_inserter(kept), isupper);
        if (kept == capitals && (candidate[0] == '0' || candidate.size() == input.size())) return {index, index + 1};
      }
      return {std::nullopt, batch.size()};
    });
    reducer.minimize();
    CHECK(reducer.input() == "0" + capitals);
  }
}

TEST_CASE("the reducer edits like places together, and leaves the odd one among them") {
  Random random(5);
  for (int round = 0; round < 10; round++) {
    // Each of the fields needs a digit, and one needs all of its own.
    const size_t fields = 200 + random.below(200), odd = random.below(fields);
    Bytes input, wanted;
    for (size_t field = 0; field < fields; field++) {
      input += field == odd ? "777, " : std::to_string(random.between(100, 666)) + ", ";
      wanted += field == odd ? "777," : "0,";
    }
    size_t accepted = 0;
    Reducer reducer(input, [&](Batch& batch) -> Reducer::Verdict {
      for (size_t index = 0; index < batch.size(); index++) {
        Bytes text = "," + Bytes(batch[index]);
        text.erase(std::remove(text.begin(), text.end(), ' '), text.end());
        const bool whole = static_cast<size_t>(std::count(text.begin(), text.end(), ',')) == fields + 1;
        if (!whole || text.find(",,") != Bytes::npos || text.find(",777,") == Bytes::npos) continue;
        accepted++;
        return {index, index + 1};
      }
      return {std::nullopt, batch.size()};
    });
    reducer.minimize();
    CHECK(reducer.input() == wanted);
    // One by one, it takes more than one for each field.
    CHECK(accepted < fields / 3);
  }
}

TEST_CASE("what opens a level is repeated, and its brackets are closed again") {
  const std::vector<std::tuple<Bytes, size_t, std::vector<Bytes>>> cases = {
      {"x[1]y", 1, {"x[[[1]]]y"}},       {"{a:{b:1}}", 0, {"{{{a:{b:1}}}}", "{a:{a:{a:{b:1}}}}"}},
      {"<a>text", 0, {"<a><a><a>text"}}, {"f(f(1", 0, {"f(f(f(f(1))"}},
      {"----1", 0, {"------1"}},         {"plain", 0, {}},
  };
  for (const auto& [input, at, expected] : cases) {
    std::vector<Bytes> deeper;
    for (const Nesting& nesting : find_nestings(input, at)) deeper.push_back(nesting.deepen(input, 2));
    CHECK(deeper == expected);
  }
}
