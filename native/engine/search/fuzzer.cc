#include "search/fuzzer.h"

#include <numeric>
#include <thread>

#include "feedback/cover.h"

namespace leveret {

Fuzzer::Fuzzer(Settings settings, std::vector<Seed> seeds)
    : state_(std::move(settings), std::move(seeds)),
      jobs_(state_.settings.builds[0].sharing == Sharing::kFreely ? state_.settings.jobs : 1) {
  for (const Bytes& token : state_.settings.learned_tokens) state_.dictionary.learn(token);
  // Small seeds first: a later one is kept only if it adds something.
  std::vector<size_t>& order = state_.waiting_seeds;
  order.resize(state_.seeds.size());
  std::iota(order.rbegin(), order.rend(), 0);
  std::stable_sort(order.begin(), order.end(), [&](size_t one, size_t other) {
    const Seed &left = state_.seeds[one], &right = state_.seeds[other];
    return left.urgent != right.urgent ? right.urgent : left.data.size() > right.data.size();
  });
}

// Returns true when this job has run out of work.
bool Fuzzer::work(size_t number, Nanos pause_at) {
  if (!jobs_[number]) {
    auto job = std::make_unique<Job>(state_, number);
    // A target that the deadline caught starting has not said what it offers.
    if (state_.deadline.passed()) return false;
    jobs_[number] = std::move(job);
  }
  while (!state_.deadline.passed() && now() < pause_at) {
    if (state_.settings.pause_on_fault && state_.faults.has_leads()) return false;
    if (jobs_[number]->rota.step()) continue;
    // Another job may yet queue a first parent, or hand back executions or seeds.
    const bool others_busy = --busy_jobs_ > 0;
    if (others_busy) std::this_thread::sleep_for(std::chrono::milliseconds(1));
    if (!others_busy || state_.settings.replay_only || !state_.has_budget()) return true;
    busy_jobs_++;
  }
  return false;
}

bool Fuzzer::run(Nanos duration, Nanos limit) {
  state_.deadline.set(now() + limit);
  const Nanos pause_at = now() + duration;
  busy_jobs_ = jobs_.size();
  std::atomic<size_t> finished{0};
  std::vector<std::exception_ptr> errors(jobs_.size());
  std::vector<std::thread> threads;
  threads.reserve(jobs_.size());
  for (size_t number = 0; number < jobs_.size(); number++) {
    threads.emplace_back([&, number] {
      try {
        finished += work(number, pause_at);
      } catch (...) {
        errors[number] = std::current_exception();
        state_.deadline.set(0);
      }
    });
  }
  for (std::thread& thread : threads) thread.join();
  for (const std::exception_ptr& error : errors) {
    if (error) std::rethrow_exception(error);
  }
  return finished == jobs_.size();
}

void Fuzzer::finish() {
  state_.deadline.set(now() + kSecond / 4);
  for (std::unique_ptr<Job>& job : jobs_) {
    if (job) job->rota.finish();
    job.reset();
  }
  state_.generation++;
}

Statistics Fuzzer::statistics() {
  const uint64_t faults = state_.faults.count();
  const std::lock_guard lock(state_.mutex);
  const Queue& queue = state_.queue;
  return {state_.executions,
          state_.sanitizer_executions,
          faults,
          state_.mutator_failures,
          queue.edge_count(),
          state_.coverage.unstable_edges().size(),
          queue.saved_count(),
          queue.favoured_count(),
          state_.waiting_seeds.size(),
          queue.reached_aim(),
          state_.last_find ? now() - state_.last_find : -1,
          state_.tallies};
}

Harvest Fuzzer::harvest() {
  // Entries never move and their traces never change, so the cover is chosen without the lock.
  std::vector<CoverCandidate> candidates;
  std::vector<std::pair<Parent, bool>> entries;
  Harvest harvest;
  std::unique_lock lock(state_.mutex);
  for (size_t index = 0; index < state_.queue.size(); index++) {
    const Entry& entry = state_.queue[index];
    if (!entry.saved()) continue;
    candidates.push_back({&entry.trace, entry.data->size()});
    entries.emplace_back(entry, entry.studied || entry.claimed[static_cast<size_t>(Task::kSolve)]);
  }
  harvest.seed_fates = state_.seed_fates;
  lock.unlock();

  for (const size_t index : choose_cover(candidates))
    harvest.inputs.push_back({*entries[index].first.data, entries[index].second});
  const GrowingList<Bytes>& learned = state_.dictionary.learned();
  for (size_t index = 0; index < learned.size(); index++) harvest.tokens.push_back(learned[index]);
  return harvest;
}

void Fuzzer::add_seeds(std::vector<Bytes> seeds) {
  const std::lock_guard lock(state_.mutex);
  for (Bytes& data : seeds) {
    state_.waiting_seeds.push_back(state_.seeds.size());
    state_.seeds.push_back({std::move(data), true});
    state_.seed_fates.push_back(SeedFate::kUnreached);
  }
}

// Under gcc an edge's place is known only once it has run, so the inputs that varied run again.
std::vector<Location> Fuzzer::locate_unstable_edges(Nanos limit) {
  state_.deadline.set(now() + limit);
  const auto executor = start_executor(state_.settings.builds[state_.settings.search_build], state_.deadline);
  for (int round = 0; round < 8; round++)
    run_each(*executor, state_.unstable_samples, LEVERET_LOCATE_EDGES, [](auto&&...) {});
  std::vector<Location> locations;
  for (const uint32_t edge : state_.coverage.unstable_edges()) {
    if (Location location = executor->locate_edge(edge); !location.module.empty())
      locations.push_back(std::move(location));
  }
  return locations;
}

}  // namespace leveret
