#include <cstdlib>
#include <filesystem>

#include "samples.h"
#include "search/fuzzer.h"

using namespace leveret;

namespace {

Entry entry_of(size_t size, Nanos cost, uint32_t depth = 0) {
  Entry entry;
  entry.data = std::make_shared<const Bytes>(size, 'x');
  entry.cost = cost;
  entry.depth = depth;
  return entry;
}

struct TestTarget {
  TestTarget() {
    std::string folder = std::filesystem::temp_directory_path() / "leveret-native-XXXXXX";
    program = {{std::getenv("LEVERET_TEST_TARGET"), {}, {}, ""},
               Protocol::kLeveret,
               mkdtemp(folder.data()),
               kSecond,
               256 << 20};
  }
  ~TestTarget() { std::filesystem::remove_all(program.scratch_directory); }

  Program program;
  Deadline deadline;
};

}  // namespace

TEST_CASE("the favoured set is the cheapest entry for each edge that is not covered yet") {
  Queue queue({});
  queue.add(entry_of(100, 100), {8, 16, 24});
  queue.add(entry_of(1, 100), {8, 16});
  queue.add(entry_of(10, 1000), {16});
  queue.add(entry_of(100, 1), {16, 24});
  queue.refresh();
  CHECK(std::vector<bool>{queue[0].favoured, queue[1].favoured, queue[2].favoured, queue[3].favoured} ==
        std::vector<bool>{false, true, false, true});
}

TEST_CASE("energy goes to fast, small, deep and rare entries, and each schedule has its own lean") {
  const auto gains = [](Schedule schedule, const std::function<void(Entry&, ParentScheduler&)>& change) {
    Queue queue({});
    for (uint32_t index = 0; index < 20; index++) queue.add(entry_of(100, 1000), {index * 8});
    ParentScheduler scheduler(schedule);
    const double before = scheduler.weigh(queue, queue[0]);
    change(queue[0], scheduler);
    return scheduler.weigh(queue, queue[0]) / before;
  };
  CHECK(gains(Schedule::kExplore, [](Entry& entry, auto&) { entry.cost = 100; }) > 1);
  CHECK(gains(Schedule::kExplore, [](Entry& entry, auto&) { entry.data = entry_of(5, 0).data; }) > 1);
  CHECK(gains(Schedule::kExplore, [](Entry& entry, auto&) { entry.depth = 9; }) > 1);
  const auto rarer = [](Entry& entry, auto&) { entry.rarity = 9; };
  const auto barren = [](Entry& entry, auto&) { entry.barren_visits = 99; };
  const auto newest = [](Entry& entry, auto&) { entry.index = 19; };
  const auto trodden = [](Entry& entry, ParentScheduler& scheduler) {
    entry.favoured = false;
    for (int count = 0; count < 999; count++) scheduler.count_path(entry.edge_set_hash);
  };
  CHECK(gains(Schedule::kExplore, rarer) > 1);
  CHECK(gains(Schedule::kRare, rarer) > gains(Schedule::kExplore, rarer));
  CHECK(gains(Schedule::kExploit, barren) > gains(Schedule::kExplore, barren));
  CHECK(gains(Schedule::kMmopt, newest) > gains(Schedule::kExplore, newest));
  CHECK(gains(Schedule::kFast, trodden) < gains(Schedule::kExplore, trodden));
  CHECK(gains(Schedule::kCoe, trodden) < gains(Schedule::kFast, trodden));
}

TEST_CASE("an aimed entry gets most visits, and the others keep a share") {
  Queue queue({1.0});
  for (uint32_t index = 0; index < 50; index++) queue.add(entry_of(10, 1000), {index * 8});
  queue.set_lines(7, {0});
  ParentScheduler scheduler(Schedule::kExplore);
  Random random(1);
  int visits = 0;
  for (int draw = 0; draw < 1000; draw++) visits += scheduler.choose(queue, random) == 7;
  CHECK(visits > 700);
  CHECK(visits < 800);
}

TEST_CASE("a weight that falls counts at once, and so does a new entry") {
  Queue queue({});
  for (uint32_t index = 0; index < 2000; index++) queue.add(entry_of(10, 1000), {0, 8 + index * 8});
  Features many;
  for (uint32_t edge = 3000; edge < 9000; edge++) many.push_back(edge * 8);
  ParentScheduler scheduler(Schedule::kExplore);
  Random random(1);
  const auto visits_to_the_last = [&] {
    int visits = 0;
    for (int draw = 0; draw < 50; draw++) visits += scheduler.choose(queue, random) == queue.size() - 1;
    return visits;
  };
  visits_to_the_last();
  queue.add(entry_of(10, 1000), many);
  CHECK(visits_to_the_last() > 25);
  queue[2000].barren_visits = 9999;
  CHECK(visits_to_the_last() < 5);
}

TEST_CASE("the inputs that share a slow find's feature are tried ever more seldom, until it has had its turn") {
  LargeAllocations waiting(true);
  const auto tries_among = [&](Feature feature, int inputs) {
    int tries = 0;
    for (; inputs > 0; inputs--) tries += waiting.is_worth_trying(feature);
    return tries;
  };
  waiting.add_find(8, "large", 4096, nullptr);
  waiting.add_slow_find(16, "slow", nullptr);
  CHECK(tries_among(8, 100) == 100);
  CHECK(tries_among(16, 100) == 6);
  waiting.add_slow_find(16, "as slow", nullptr);
  CHECK(tries_among(16, 100) == 1);
  CHECK(waiting.take_leanest_find().input == "large");
  CHECK(waiting.take_leanest_find().input == "slow");
  CHECK(tries_among(16, 100) == 100);
}

TEST_CASE_FIXTURE(TestTarget, "a batch goes on past a crash, a hang and a blow-up, and blames the right inputs") {
  Batch batch;
  for (const char* input : {"a", "CRASH", "b", "HANG", "c", "GROW", "a"}) batch.add(input);
  const Results results = start_executor(program, deadline)->run(batch, {LEVERET_TRACE_ALL});
  std::vector<Status> statuses;
  for (const Outcome& outcome : results.outcomes) statuses.push_back(outcome.status);
  CHECK(statuses == std::vector<Status>{Status::kOk, Status::kCrash, Status::kOk, Status::kTimeout, Status::kOk,
                                        Status::kOutOfMemory, Status::kOk});
  CHECK(!results.features(1).empty());
  CHECK(results.features(0) == results.features(6));
}

TEST_CASE_FIXTURE(TestTarget, "a program that cannot be started is an error") {
  program.command.path = "/nonexistent";
  CHECK_THROWS_AS(start_executor(program, deadline), Error);
}

TEST_CASE_FIXTURE(TestTarget, "two jobs spend one budget and find the crash") {
  Settings settings;
  settings.builds = {program};
  settings.jobs = 2;
  settings.execution_limit = 30000;
  Fuzzer fuzzer(settings, {});
  while (!fuzzer.run(20 * kMillisecond, kNever)) fuzzer.harvest();
  CHECK(fuzzer.statistics().executions == 30000);
  const std::vector<CrashCandidate> candidates = fuzzer.take_candidates();
  CHECK(std::any_of(candidates.begin(), candidates.end(),
                    [](const CrashCandidate& candidate) { return candidate.input == "CRASH"; }));
}
