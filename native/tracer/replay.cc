#include "replay.h"

#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>
#include <iomanip>
#include <sstream>

#include "report_file.h"
#include "run.h"

namespace leveret::tracer {
namespace {

// NOLINTBEGIN(concurrency-mt-unsafe): the tracer has one thread
leveret_replay& open_report_file() {
  const char* const path = std::getenv(LEVERET_REPORT_VARIABLE);
  const int file = path ? open(path, O_RDWR | O_CLOEXEC) : -1;
  void* const memory = mmap(nullptr, sizeof(leveret_replay), PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  if (memory == MAP_FAILED) throw system_error("open the report file");
  unsetenv(LEVERET_REPORT_VARIABLE);
  return *static_cast<leveret_replay*>(memory);
}
// NOLINTEND(concurrency-mt-unsafe)

void tell_triage(leveret_replay& report, const std::string& headline, const std::vector<Frame>& frames) {
  std::ostringstream text;
  text << "\n==" << report.process << "==ERROR: Leveret: " << headline << '\n';
  for (size_t index = 0; index < frames.size(); index++) {
    const Frame& frame = frames[index];
    text << "    #" << std::dec << index << " 0x" << std::hex << frame.pc;
    if (!frame.module.empty()) text << "  (" << frame.module << "+0x" << frame.address << ')';
    text << '\n';
  }
  text << '\n';
  report.text_size += text.str().copy(report.text + report.text_size, sizeof report.text - report.text_size);
}

std::string describe(const Fault& fault) {
  std::ostringstream text;
  text << leveret_signal_name(fault.signal_number, fault.address, fault.stack_pointer) << " on unknown address 0x"
       << std::hex << std::setfill('0') << std::setw(12) << fault.address;
  if (fault.is_wild) text << "\n" LEVERET_WILD_ADDRESS_HINT;
  return text.str();
}

}  // namespace

int replay(char** command) {
  leveret_replay& report = open_report_file();
  const Task task = Task::launch(command, false);
  report.process = task.id();
  report.inputs_begun = 1;
  RunSettings settings;
  settings.on_sample = [&](const std::vector<Frame>& frames) { tell_triage(report, "stack-sample", frames); };
  const Plan plan;
  const Snapshot start;
  const Ending ending = Run(plan, start, settings).follow(task);
  if (ending.fault) {
    tell_triage(report, describe(*ending.fault), ending.fault->frames);
    report.failed_process = report.process;
  }
  return ending.wait_status;
}

}  // namespace leveret::tracer
