#include "feedback/cover.h"
#include "feedback/coverage_map.h"
#include "feedback/fault_filter.h"
#include "samples.h"
#include "scan.h"

using namespace leveret;

namespace {

struct Scanned {
  Features features;
  uint64_t edge_set_hash;
  uint32_t path_hash;
  bool novel;
};

Scanned scan_with(leveret_scan_function* function, std::vector<uint8_t> counters, const std::vector<uint8_t>& seen) {
  const auto count = static_cast<uint32_t>(counters.size() / LEVERET_BLOCK);
  std::vector<uint32_t> blocks(count + 1);
  std::vector<uint8_t> buckets(counters.size());
  leveret_scan scan{blocks.data(), buckets.data(), 0, 0, 0, 0};
  function(&scan, counters.data(), count, 0, seen.data());
  CHECK(counters == std::vector<uint8_t>(counters.size()));
  Features features(scan.edges);
  leveret_list_features(&scan, features.data(), nullptr);
  return {features, scan.edge_set_hash, leveret_hash_path(&scan), scan.novel != 0};
}

}  // namespace

TEST_CASE("every count falls in its bucket") {
  const int lowest_counts[] = {1, 2, 3, 4, 8, 16, 32, 128};
  std::vector<uint8_t> counters(256);
  Features expected;
  for (int count = 1; count < 256; count++) {
    counters[count] = count;
    expected.push_back(count * 8 + (std::upper_bound(lowest_counts, lowest_counts + 8, count) - lowest_counts - 1));
  }
  for (auto* function : {leveret_scan_portable, leveret_choose_scan()}) {
    CHECK(scan_with(function, counters, std::vector<uint8_t>(256)).features == expected);
  }
}

TEST_CASE("the vectorised scan and the portable one agree") {
#ifdef __x86_64__
  REQUIRE((leveret_choose_scan() != leveret_scan_portable) == (__builtin_cpu_supports("avx2") != 0));
#endif
  Random random(1);
  for (int round = 0; round < 300; round++) {
    std::vector<uint8_t> counters(LEVERET_BLOCK * random.between(1, 40)), seen(counters.size(), 0xff);
    for (size_t hits = random.below(200); hits > 0; hits--) counters[random.below(counters.size())] = random.next();
    for (size_t holes = random.below(50); holes > 0; holes--) seen[random.below(seen.size())] = random.next();
    const Scanned portable = scan_with(leveret_scan_portable, counters, seen),
                  fast = scan_with(leveret_choose_scan(), counters, seen);
    CHECK(portable.features == fast.features);
    CHECK(portable.edge_set_hash == fast.edge_set_hash);
    CHECK(portable.path_hash == fast.path_hash);
    CHECK(portable.novel == fast.novel);
    CHECK(fast.novel == std::any_of(fast.features.begin(), fast.features.end(),
                                    [&](Feature feature) { return !(seen[edge_of(feature)] & bucket_bit(feature)); }));
  }
}

TEST_CASE("a trace gives back its features") {
  Random random(2);
  for (int round = 0; round < 200; round++) {
    const Features features = random_features(random, 50, size_t{1} << random.between(1, 26));
    Features unpacked;
    Trace(features).for_each([&](Feature feature) { unpacked.push_back(feature); });
    CHECK(unpacked == features);
  }
}

TEST_CASE("a cover has every feature or every edge, and no input to spare") {
  Random random(3);
  for (int round = 0; round < 200; round++) {
    const bool of_edges = round % 2 == 1;
    const auto counted = [&](Feature feature) { return of_edges ? edge_of(feature) : feature; };
    std::vector<Trace> traces(random.below(40));
    std::vector<CoverCandidate> candidates;
    std::set<Feature> all;
    for (Trace& trace : traces) {
      trace = Trace(random_features(random, 12, 60));
      trace.for_each([&](Feature feature) { all.insert(counted(feature)); });
      candidates.push_back({&trace, random.below(100)});
    }
    const std::vector<size_t> chosen = of_edges ? choose_edge_cover(candidates) : choose_cover(candidates);
    const auto covered_without = [&](size_t left_out) {
      std::set<Feature> covered;
      for (const size_t index : chosen)
        traces[index].for_each([&](Feature feature) {
          if (index != left_out) covered.insert(counted(feature));
        });
      return covered;
    };
    CHECK(covered_without(SIZE_MAX) == all);
    for (const size_t index : chosen) CHECK(covered_without(index) != all);
  }
}

TEST_CASE("an unstable edge is never new again") {
  CoverageMap map;
  CHECK(map.add({8, 16}).edges == 2);
  CHECK(map.mask_differences({8, 16}, {8, 17}));
  map.forget({8, 16});
  CHECK(map.add({8, 16, 23}).features == Features{8});
}

TEST_CASE("a fault passes with a new edge, without a common one, or at a new site") {
  using Verdict = FaultFilter::Verdict;
  FaultFilter filter;
  CHECK(filter.add(1, {8, 16}) == Verdict::kNewSite);
  CHECK(filter.add(1, {8, 19}) == Verdict::kSeen);
  CHECK(filter.add(1, {8, 16, 24}) == Verdict::kNewTrace);
  CHECK(filter.add(1, {8, 16}) == Verdict::kSeen);
  CHECK(filter.add(1, {8, 24}) == Verdict::kNewTrace);
  CHECK(filter.add(1, {8}) == Verdict::kSeen);
  CHECK(filter.add(2, {8}) == Verdict::kNewSite);
}
