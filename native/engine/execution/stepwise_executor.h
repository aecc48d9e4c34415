#pragma once

#include "execution/executor.h"
#include "execution/watchdog.h"

namespace leveret {

// Runs a batch one input at a time, for programs that do not have our runtime.
class StepwiseExecutor : public Executor {
 public:
  Results run(Batch& batch, const RunOptions& options) override;

 protected:
  StepwiseExecutor(const Program& program, const Deadline& deadline);

  // Appends the input's outcome, which is timed here unless it has been. False when the deadline interrupted it.
  virtual bool execute(ByteView input, const RunOptions& options, Results& results) = 0;

  void write_input_file(ByteView input);
  // Makes the last outcome a fault if the verdict or the way that the process ended says so.
  static void record_ending(Status verdict, int wait_status, Results& results);

  Program program_;
  const Deadline& deadline_;
  Descriptor input_file_;
  bool input_on_stdin_ = true;

 private:
  std::string input_path_;
};

std::unique_ptr<Executor> start_afl_executor(const Program& program, const Deadline& deadline);
std::unique_ptr<Executor> start_tracer_executor(const Program& program, const Deadline& deadline);
std::unique_ptr<Executor> start_blind_executor(const Program& program, const Deadline& deadline);

}  // namespace leveret
