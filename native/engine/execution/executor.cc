#include "execution/executor.h"

#include <fcntl.h>

#include <cstdlib>

#include "execution/batch_executor.h"
#include "execution/canary.h"
#include "execution/stepwise_executor.h"

namespace leveret {

std::unique_ptr<Executor> start_executor(const Program& program, const Deadline& deadline) {
  if (program.protocol == Protocol::kAfl) return start_afl_executor(program, deadline);
  if (program.protocol == Protocol::kBlind) return start_blind_executor(program, deadline);
  if (program.protocol == Protocol::kTracer) return start_tracer_executor(program, deadline);
  return std::make_unique<BatchExecutor>(program, deadline);
}

Error failed_start(Process& server) {
  return Error("the target failed at start-up, before its first input: " + server.explain_silence());
}

void run_each(Executor& executor, const std::vector<Bytes>& inputs, uint32_t flags,
              const std::function<void(size_t, const Results&, size_t)>& visit) {
  constexpr size_t kInputsPerBatch = 256;
  CanaryWatch watch(executor);
  RunOptions options{flags};
  options.unspoiled = true;
  Batch batch;
  for (size_t done = 0; done < inputs.size();) {
    batch.clear();
    while (done + batch.size() < inputs.size() && batch.size() < kInputsPerBatch && !batch.full())
      batch.add(inputs[done + batch.size()]);
    const Results results = inputs.size() > 1 ? watch.run(batch, options) : executor.run(batch, options);
    for (size_t at = 0; at < results.size(); at++) visit(done++, results, at);
    if (results.size() < batch.size()) return;
  }
}

InputFile name_input_file(const Program& program) {
  InputFile file{program.command, program.scratch_directory + "/input-XXXXXX"};
  const Descriptor created(mkostemp(file.path.data(), O_CLOEXEC), "create an input file in the temporary folder");
  for (std::string& argument : file.command.arguments) {
    const size_t at = argument.find("@@");
    if (at == std::string::npos) continue;
    argument.replace(at, 2, file.path);
    file.on_stdin = false;
  }
  return file;
}

}  // namespace leveret
