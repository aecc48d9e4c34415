#include "search/runner.h"

#include "execution/cost.h"

namespace leveret {

Runner::Runner(State& state, uint32_t mutator_seed) : state_(state) {
  const Settings& settings = state.settings;
  for (size_t build = 0; build < settings.builds.size(); build++) {
    const Executor& started = *executors_.emplace_back(start_executor(settings.builds[build], state.deadline));
    for (const Bytes& token : started.tokens()) state.dictionary.learn(token);
    if (build != settings.search_build && started.has(LEVERET_HAS_SANITIZER)) sanitizer_builds_.push_back(build);
    if (settings.leak_checker && !leak_build_ && started.has(LEVERET_HAS_LEAK_CHECK)) leak_build_ = build;
  }
  for (const Command& host : settings.mutator_hosts) {
    post_processes_ |= mutators_.emplace_back(host, mutator_seed, state.deadline).has(LEVERET_MUTATOR_POST_PROCESS);
  }
}

Bytes Runner::as_executed(ByteView input) {
  Bytes bytes(input);
  for (ExternalMutator& mutator : mutators_) {
    if (mutator.has(LEVERET_MUTATOR_POST_PROCESS)) bytes = mutator.call(LEVERET_MUTATOR_POST_PROCESS, 0, bytes).bytes;
  }
  return bytes;
}

void Runner::WarmUp::measure(const Results& results) {
  for (size_t index = 0; index < results.size() && inputs < tuning::kWarmUpInputs; index++) {
    slowest = std::max<Nanos>(slowest, results[index].ok() ? results[index].nanos : 0);
    // The full timeout is not waited for twice.
    inputs = results[index].status == Status::kTimeout ? tuning::kWarmUpInputs : inputs + 1;
  }
}

CanaryWatch& Runner::watch_on(Executor& executor) {
  return watches_.try_emplace(&executor, executor, state_.settings.repeatable).first->second;
}

Results Runner::run_on(Executor& executor, Batch& batch, RunOptions options) {
  WarmUp& warm_up = warm_ups_[&executor];
  options.timeout = std::max(options.timeout, warm_up.shortest_timeout());
  if (state_.settings.repeatable) options.patience = options.timeout = kNever;
  Batch processed;
  const bool rewrite = post_processes_ && !options.mutation;
  for (size_t index = 0; rewrite && index < batch.size() && processed.bytes().size() < LEVERET_MAX_INPUT; index++) {
    processed.add(as_executed(batch[index]));
  }
  // An entry is traced and examined only once.
  options.unspoiled |= batch.size() == 1 && state_.spoiled_children > 0;
  CanaryWatch& watch = watch_on(executor);
  Results results = watch.run(rewrite ? processed : batch, options);
  state_.spoiled_children += watch.take_spoiled_count();
  warm_up.measure(results);
  if (!state_.settings.repeatable) return results;

  const Nanos factor = executor.has(LEVERET_HAS_SANITIZER) ? tuning::kModelSanitizerFactor : 1;
  modelled_time_ += 20 * kMicrosecond;
  for (size_t index = 0; index < results.size(); index++) {
    modelled_time_ += factor * (cost_of(results[index], batch[index].size()) +
                                (results[index].ok() ? overhead() : tuning::kModelForkCost));
    if (results[index].status == Status::kTimeout) modelled_time_ += state_.settings.builds[0].timeout;
  }
  return results;
}

Results Runner::run(size_t build, Batch& batch, const RunOptions& options) {
  Results results = run_on(*executors_[build], batch, options);
  if (results.build_up && results.size() > 0 && build_ups_++ < tuning::kMostBuildUps)
    state_.faults.pass_on({as_executed(batch[results.size() - 1]), build, *results.build_up},
                          FaultFilter::Verdict::kNewSite);
  for (auto& [input, fault] : watch_on(*executors_[build]).take_faults()) {
    const FaultFilter::Verdict verdict = state_.faults.filter(build, fault, {});
    if (verdict != FaultFilter::Verdict::kSeen)
      state_.faults.pass_on({std::move(input), build, std::move(fault)}, verdict);
  }
  if (executors_[build]->has(LEVERET_HAS_SANITIZER)) state_.sanitizer_executions += results.size();
  return results;
}

Results Runner::check_for_leaks(Batch& batch) {
  if (!state_.settings.leak_checker) return {};
  if (!leak_checker_) leak_checker_ = start_executor(*state_.settings.leak_checker, state_.deadline);
  Results results = run_on(*leak_checker_, batch, {LEVERET_CHECK_LEAKS});
  for (const Outcome& outcome : results.outcomes) {
    if (outcome.has(LEVERET_KEPT_MEMORY) || !outcome.ok()) modelled_time_ += tuning::kModelLeakCheckCost;
  }
  return results;
}

std::vector<uint32_t> Runner::reached_lines(ByteView input) {
  if (!state_.settings.line_watcher) return {};
  if (!line_watcher_) line_watcher_ = start_executor(*state_.settings.line_watcher, state_.deadline);
  Batch batch(input);
  const Results results = run_on(*line_watcher_, batch, {LEVERET_TRACE_ALL, tuning::kSeedTimeout});
  std::vector<uint32_t> lines;
  for (const Feature feature : results.all_features) {
    if (edge_of(feature) < state_.settings.line_weights.size()) lines.push_back(edge_of(feature));
  }
  return lines;
}

Nanos Runner::cost_of(const Outcome& outcome, size_t input_size) const {
  return execution_cost(outcome, input_size, state_.settings.repeatable);
}

Nanos Runner::overhead() const {
  return executors_[state_.settings.search_build]->has(LEVERET_HAS_HARNESS) ? 0 : tuning::kModelForkCost;
}

}  // namespace leveret
