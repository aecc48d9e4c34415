#include "execution/stepwise_executor.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <utility>

namespace leveret {
namespace {

// No coverage and no fork server: a new process for each input.
class BlindExecutor final : public StepwiseExecutor {
 public:
  BlindExecutor(const Program& program, const Deadline& deadline) : StepwiseExecutor(program, deadline) {}

  void set_seen(const std::vector<uint8_t>& /*seen*/) override {}
  uint32_t traits() const override { return 0; }
  uint32_t edge_count() const override { return 0; }

 private:
  bool execute(ByteView input, const RunOptions& options, Results& results) override {
    write_input_file(input);
    std::vector<Process::Inherited> inherited;
    if (input_on_stdin_) inherited.push_back({input_file_.get(), STDIN_FILENO});
    Process process(program_.command, inherited);
    Watchdog watchdog(program_, options.timeout);
    Status verdict = Status::kOk;
    std::optional<int> status;
    while (!(status = process.wait(kMillisecond))) {
      if (verdict == Status::kOk) verdict = watchdog.look(process.pid(), 0);
      if (verdict != Status::kOk || deadline_.passed()) kill(-process.pid(), SIGKILL);
    }
    if (deadline_.passed()) return false;
    results.outcomes.emplace_back();
    record_ending(verdict, *status, results);
    return true;
  }
};

}  // namespace

std::unique_ptr<Executor> start_blind_executor(const Program& program, const Deadline& deadline) {
  return std::make_unique<BlindExecutor>(program, deadline);
}

StepwiseExecutor::StepwiseExecutor(const Program& program, const Deadline& deadline)
    : program_(program), deadline_(deadline) {
  const InputFile file = name_input_file(program);
  program_.command = file.command;
  program_.command.dies_with_us = true;
  program_.command.environment.push_back(LEVERET_FILE_VARIABLE "=" + file.path);
  if (file.on_stdin) program_.command.environment.emplace_back(LEVERET_STDIN_VARIABLE "=1");
  input_on_stdin_ = file.on_stdin;
  input_path_ = file.path;
  input_file_ = Descriptor(open(input_path_.c_str(), O_RDWR | O_CLOEXEC), "open the input file");
}

// As standard input the target shares this descriptor, and so its position.
void StepwiseExecutor::write_input_file(ByteView input) {
  struct stat file {};
  if (!input_on_stdin_ && (fstat(input_file_.get(), &file) != 0 || file.st_nlink == 0)) {
    input_file_ =
        Descriptor(open(input_path_.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0600), "create the input file again");
  }
  const auto size = static_cast<ssize_t>(input.size());
  if (pwrite(input_file_.get(), input.data(), input.size(), 0) != size || ftruncate(input_file_.get(), size) != 0) {
    throw Error("cannot write the input file. Free some space in the temporary folder.");
  }
  if (input_on_stdin_) lseek(input_file_.get(), 0, SEEK_SET);
}

void StepwiseExecutor::record_ending(Status verdict, int wait_status, Results& results) {
  const bool stopped_by_us = verdict != Status::kOk && WIFSIGNALED(wait_status) && WTERMSIG(wait_status) == SIGKILL;
  if (!WIFSIGNALED(wait_status)) return;
  Outcome& outcome = results.outcomes.back();
  outcome.status = stopped_by_us ? verdict : Status::kCrash;
  outcome.fault_index = static_cast<uint16_t>(results.faults.size());
  // With no stack to go by, the signal is the site.
  const auto site = static_cast<uint32_t>(mix(WTERMSIG(wait_status), static_cast<uint64_t>(outcome.status)));
  results.faults.push_back({outcome.status, LEVERET_NO_FAULT, wait_status, site, {}});
}

Results StepwiseExecutor::run(Batch& batch, const RunOptions& options) {
  Results results;
  Nanos time = now();
  const Nanos cut_at = time + options.patience;
  while (results.size() < batch.size() && results.faults.size() < options.fault_limit &&
         (results.size() == 0 || time < cut_at)) {
    if (deadline_.passed() || !execute(batch[results.size()], options, results)) break;
    const Nanos start = std::exchange(time, now());
    uint32_t& nanos = results.outcomes.back().nanos;
    if (nanos == 0) nanos = static_cast<uint32_t>(std::min<Nanos>(time - start, UINT32_MAX));
  }
  return results;
}

}  // namespace leveret
