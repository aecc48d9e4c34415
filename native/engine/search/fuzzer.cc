#include "search/fuzzer.h"

#include <malloc.h>

#include <thread>

namespace leveret {

Fuzzer::Fuzzer(Settings settings, std::vector<Seed> seeds)
    : state_(std::move(settings), std::move(seeds)),
      jobs_(state_.settings.builds[0].sharing == Sharing::kFreely ? state_.settings.jobs : 1) {
  state_.dictionary.learn(state_.settings.lessons);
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
    if (state_.settings.pause_on_fault && state_.faults.has_candidates()) return false;
    if (jobs_[number]->stages.step()) continue;
    // Another job may yet queue a first parent, or hand back executions or seeds.
    const bool others_busy = --busy_jobs_ > 0;
    if (others_busy) std::this_thread::sleep_for(std::chrono::milliseconds(1));
    if (!others_busy || state_.settings.replay_only || !state_.has_budget()) return true;
    busy_jobs_++;
  }
  return false;
}

// Each turn's threads may get another of glibc's arenas, and every arena keeps what its largest batches took.
void Fuzzer::return_free_memory() {
  if (now() < next_return_at_) return;
  next_return_at_ = now() + tuning::kMemoryReturnInterval;
#ifdef __GLIBC__
  malloc_trim(0);
#endif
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
  return_free_memory();
  for (const std::exception_ptr& error : errors) {
    if (error) std::rethrow_exception(error);
  }
  return finished == jobs_.size();
}

void Fuzzer::finish() {
  state_.deadline.set(now() + kSecond / 4);
  for (std::unique_ptr<Job>& job : jobs_) {
    if (job) job->stages.finish();
    job.reset();
  }
  state_.generation++;
}

Statistics Fuzzer::statistics() {
  const Corpus::Census census = state_.corpus.census();
  const Nanos last_find = state_.last_find;
  return {state_.executions,
          state_.barren_executions(),
          state_.sanitizer_executions,
          state_.faults.count(),
          state_.mutator_failures,
          state_.spoiled_children,
          census.edges,
          census.unstable_edges,
          census.saved,
          census.favoured,
          state_.seeds.waiting() + state_.seeds.postponed(),
          census.changed_lines_reached,
          last_find ? now() - last_find : -1,
          state_.tallies.by_name()};
}

Harvest Fuzzer::harvest() {
  // The fates first: a seed that has passed by then is in the corpus, or adds nothing to it.
  Harvest harvest;
  harvest.seed_fates = state_.seeds.fates();
  harvest.inputs = state_.corpus.cover();
  harvest.lessons = state_.dictionary.lessons();
  return harvest;
}

void Fuzzer::add_seeds(std::vector<Bytes> seeds) {
  for (Bytes& data : seeds) state_.seeds.add(std::move(data));
}

// Under gcc an edge's place is known only once it has run, so the inputs that varied run again.
std::vector<Location> Fuzzer::locate_unstable_edges(Nanos limit) {
  state_.deadline.set(now() + limit);
  const auto executor = start_executor(state_.settings.builds[state_.settings.search_build], state_.deadline);
  for (int round = 0; round < 8; round++)
    run_each(*executor, state_.corpus.unstable_samples(), LEVERET_LOCATE_EDGES, [](auto&&...) {});
  std::vector<Location> locations;
  for (const uint32_t edge : state_.corpus.unstable_edges()) {
    if (Location location = executor->locate_edge(edge); !location.module.empty())
      locations.push_back(std::move(location));
  }
  return locations;
}

}  // namespace leveret
