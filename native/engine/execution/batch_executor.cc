#include "execution/batch_executor.h"

#include <sys/wait.h>

#include <csignal>
#include <cstdio>
#include <utility>

#include "execution/watchdog.h"

namespace leveret {

BatchExecutor::BatchExecutor(const Program& program, const Deadline& deadline)
    : program_(program), deadline_(deadline) {
  const InputFile file = name_input_file(program);
  program_.command = file.command;
  std::vector<std::string>& environment = program_.command.environment;
  environment.emplace_back(LEVERET_SERVE_VARIABLE "=1");
  environment.push_back(LEVERET_FILE_VARIABLE "=" + file.path);
  if (file.on_stdin) environment.emplace_back(LEVERET_STDIN_VARIABLE "=1");
  program_.command.dies_with_us = true;
  std::optional<Turn> turn;
  try {
    if (take_turn(turn)) start_server();
  } catch (const Error&) {
    Turn::withdraw(this);
    throw;
  }
}

// False when the deadline came first.
bool BatchExecutor::take_turn(std::optional<Turn>& turn) {
  if (program_.sharing == Sharing::kFreely) return true;
  Occupant* const occupant = this;
  return turn.emplace(deadline_, program_.sharing == Sharing::kNever ? occupant : nullptr).taken();
}

void BatchExecutor::vacate() {
  server_.reset();
  remove_lock_files();
  vacated_ = true;
}

void BatchExecutor::remove_lock_files() const {
  for (const std::string& path : program_.lock_files) (void)std::remove(path.c_str());
}

// A target that has closed its socket may still be starting.
bool BatchExecutor::restarts_to_fork_early() {
  const Nanos until = now() + tuning::kStartTimeout;
  while (server_->readable() && !server_->wait(tuning::kWatchInterval) && now() < until && !deadline_.passed())
    continue;
  const uint32_t traits = memory_.unforkable_traits();
  if (traits == 0 || std::exchange(forks_early_, true)) return false;
  program_.command.environment.push_back(LEVERET_FORK_EARLY_VARIABLE "=" + std::to_string(traits));
  return true;
}

// False when the deadline came first.
bool BatchExecutor::start_server() {
  has_child_ = false;
  end_history(nullptr);
  leveret_hello hello{};
  for (int attempt = 1;; attempt++) {
    server_.reset();
    remove_lock_files();
    // What has been seen outlasts a server that only made room for another.
    if (!std::exchange(vacated_, false) || !memory_.intact()) memory_.reset(program_.allocation_limit);
    server_.emplace(program_.command, std::vector<Process::Inherited>{{Process::kSocket, LEVERET_SOCKET_FD},
                                                                      {memory_.descriptor(), LEVERET_MEMORY_FD}});
    if (server_->receive(&hello, sizeof hello, tuning::kStartTimeout, deadline_)) break;
    if (restarts_to_fork_early()) continue;
    if (deadline_.passed()) {
      server_.reset();
      return false;
    }
    // Where addresses cannot be fixed, an older sanitizer dies of a high vm.mmap_rnd_bits now and then.
    const int status = server_->wait(200 * kMillisecond).value_or(0);
    if (attempt == tuning::kFruitlessRestarts || !WIFSIGNALED(status) || WTERMSIG(status) != SIGSEGV)
      throw failed_start(*server_);
  }
  if (hello.magic != LEVERET_MAGIC || hello.version != LEVERET_PROTOCOL_VERSION) {
    throw Error("the target was built by another version of Leveret. Build it again with this one.");
  }
  traits_ = hello.traits;
  server_->trust_to_end();
  return true;
}

void BatchExecutor::command(int32_t word) { server_->send(&word, sizeof word, deadline_); }

// A server that does not report its child's death has been killed or stopped by it, and is replaced.
int BatchExecutor::collect_child() {
  int32_t status = SIGKILL;
  has_child_ = false;
  if (!server_->receive(&status, sizeof status, kSecond / 2, Deadline())) server_.reset();
  return status;
}

int BatchExecutor::kill_child() {
  command(SIGKILL);
  return collect_child();
}

BatchExecutor::Halt BatchExecutor::supervise(const RunOptions& options, size_t first, Nanos cut_at) {
  Watchdog watchdog(program_, options.timeout);
  Halt halt;
  Nanos kill_at = kNever;
  const Nanos started_by = now() + tuning::kStartTimeout;
  for (;;) {
    const leveret_state state = memory_.await_change(tuning::kWatchInterval);
    if (state == LEVERET_FINISHED && !halt.stopped_at && memory_.intact()) return halt;
    halt.died = true;
    if (server_->readable()) {
      halt.wait_status = collect_child();
      return halt;
    }
    const Nanos time = now();
    if (state != LEVERET_POSTED || time >= kill_at) break;
    halt.died = false;
    // A child's own start-up is no input's time, and no part of the batch's.
    const bool starting = forks_early_ && memory_.phase() == LEVERET_STARTING && time < started_by;
    if (starting) {
      watchdog = Watchdog(program_, options.timeout);
      cut_at = time + options.patience;
    }
    if (kill_at != kNever) continue;
    // The first input stays in. One that has wrecked the child's loop never ends, and is then blamed as a hang.
    if (time >= cut_at) memory_.cut_batch(first + 1);
    if (deadline_.passed()) {
      memory_.cut_batch(0);
      kill_at = time + tuning::kStopGrace;
    } else if (const Status verdict = watchdog.look(memory_.child(), memory_.cursor()); verdict != Status::kOk) {
      halt.verdict = verdict;
      halt.stopped_at = watchdog.input();
      command(LEVERET_STOP_SIGNAL);
      kill_at = time + tuning::kStopGrace;
    }
  }
  // An input that the deadline interrupts has done nothing wrong.
  if (!halt.stopped_at && kill_at != kNever) halt.stopped_at = LEVERET_MAX_ITEMS;
  halt.wait_status = kill_child();
  return halt;
}

void BatchExecutor::blame(const Halt& halt, Results& results) {
  const uint32_t phase = memory_.phase();
  const bool was_busy = phase == LEVERET_RUNNING || phase == LEVERET_MUTATING || !memory_.intact();
  // The child may have moved on between our look at it and our signal.
  if (!was_busy || halt.stopped_at.value_or(results.size()) != results.size()) return;

  Fault fault = memory_.intact() ? memory_.read_fault() : Fault{};
  if (fault.kind != LEVERET_NO_FAULT) {
    memory_.read_outcome(results);
  } else {
    results.outcomes.emplace_back();
    fault.site = static_cast<uint32_t>(halt.wait_status);
  }
  // On a busy machine, a child that is told to stop may be killed before it answers. It is the same fault.
  if (halt.stopped_at && (fault.kind == LEVERET_NO_FAULT || fault.kind == LEVERET_FAULT_STOPPED)) fault.site = 0;
  fault.wait_status = halt.wait_status;
  fault.status = phase == LEVERET_MUTATING                ? Status::kMutatorFailed
                 : fault.kind == LEVERET_FAULT_ALLOCATION ? Status::kOutOfMemory
                                                          : halt.verdict;
  fault.site = static_cast<uint32_t>(mix(fault.site, static_cast<uint64_t>(fault.status)));
  Outcome& outcome = results.outcomes.back();
  outcome.status = fault.status;
  outcome.flags &= LEVERET_TRACED;
  outcome.nanos = 0;
  outcome.fault_index = static_cast<uint16_t>(results.faults.size());
  results.faults.push_back(std::move(fault));
}

void BatchExecutor::end_history(Fault* fault) {
  if (fault) fault->history = std::make_shared<const History>(std::move(history_));
  history_ = {};
}

void BatchExecutor::replace_child() {
  std::optional<Turn> turn;
  if (!take_turn(turn) || !server_ || !has_child_) return;
  kill_child();
  end_history(nullptr);
}

// Memory that many inputs have leaked or cached must not be blamed on the one that crosses the limit.
void BatchExecutor::recycle_if_bloated(Results& results) {
  if (program_.memory_limit == 0 || !has_child_ || now() < next_memory_check_) return;
  next_memory_check_ = now() + tuning::kMemoryCheckInterval;
  if (resident_bytes(memory_.child()) <= program_.memory_limit / 2) return;
  kill_child();
  results.build_up = {Status::kOutOfMemory, LEVERET_FAULT_BUILD_UP, 0, LEVERET_FAULT_BUILD_UP, {}, {}};
  end_history(&*results.build_up);
}

Results BatchExecutor::run(Batch& batch, const RunOptions& options) {
  std::optional<Turn> turn;
  if (!take_turn(turn)) return {};
  if (program_.only_ascii) batch.make_ascii();
  const size_t count = std::min<size_t>(batch.size(), LEVERET_MAX_ITEMS);
  if (vacated_ && count > 0 && !start_server()) return {};
  const Nanos cut_at = now() + options.patience;
  Results results;
  results.outcomes.reserve(count);
  while (results.size() < count && results.faults.size() < options.fault_limit && !deadline_.passed()) {
    if ((!server_ || !memory_.intact()) && !start_server()) break;
    const size_t first = results.size();
    if (first > 0 && now() >= cut_at) break;
    memory_.write_batch(batch, options);
    memory_.post(first, count);
    if (!has_child_ && forks_early_) remove_lock_files();
    if (!has_child_) command(LEVERET_FORK);
    has_child_ = true;

    const Halt halt = supervise(options, first, cut_at);
    const size_t reached = memory_.intact() ? std::min(memory_.cursor(), count) : first;
    while (results.size() < reached) memory_.read_outcome(results);
    const size_t faults = results.faults.size();
    if (halt.died && results.size() < count) blame(halt, results);
    for (size_t index = first; options.mutation && index < results.size(); index++) {
      batch.replace(index, memory_.read_mutant(batch, index, options.mutation->capacity));
    }
    history_.record(batch, results, first, results.size());
    if (halt.died) end_history(results.faults.size() > faults ? &results.faults.back() : nullptr);

    fruitless_restarts_ = results.size() > first ? 0 : fruitless_restarts_ + 1;
    if (fruitless_restarts_ > tuning::kFruitlessRestarts) {
      throw Error("the target keeps dying or hanging between inputs. Run it by hand on one input to see why.");
    }
  }
  if (server_) recycle_if_bloated(results);
  return results;
}

}  // namespace leveret
