// The tracer runs a program that has no instrumentation, and gets its coverage and its stacks through ptrace.
//
//   serve [MODULE PLAN]... -- COMMAND   runs inputs for the engine, as tracer_protocol.h says
//   try [MODULE PLAN]... -- COMMAND     runs once with every breakpoint, and says how that went in INPUT.tried
//   replay COMMAND                      runs once with none, and reports to triage
//   functions FILE OUT                  lists each function of the unwind table: start, end and landing pads
#include <fcntl.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdlib>
#include <fstream>
#include <iostream>

#include "replay.h"
#include "service.h"
#include "unwind_table.h"

namespace leveret::tracer {
namespace {

// Leaves `arguments` at the command.
Plan read_plan(char**& arguments) {
  Plan plan;
  for (; arguments[0] && arguments[1] && ByteView(arguments[0]) != "--"; arguments += 2)
    plan.add_module(arguments[0], arguments[1]);
  if (!arguments[0] || !*++arguments) throw Error("no program is named");
  return plan;
}

TracerMemory& map_memory(int file) {
  void* const memory = mmap(nullptr, sizeof(TracerMemory), PROT_READ | PROT_WRITE,
                            file < 0 ? MAP_PRIVATE | MAP_ANONYMOUS : MAP_SHARED, file, 0);
  if (memory == MAP_FAILED) throw system_error("map the engine's memory");
  return *static_cast<TracerMemory*>(memory);
}

int serve(char** arguments) {
  const Plan plan = read_plan(arguments);
  for (int file = STDERR_FILENO + 1; file <= kTracerReplyFd; file++) fcntl(file, F_SETFD, FD_CLOEXEC);
  Service service(plan, arguments, true, map_memory(kTracerMemoryFd));
  Arming arming{};
  while (write(kTracerReplyFd, &arming, 1) == 1 && read(kTracerRequestFd, &arming, 1) == 1) service.run(arming);
  return 0;
}

int try_once(char** arguments) {
  const char* const input = std::getenv(LEVERET_FILE_VARIABLE);  // NOLINT(concurrency-mt-unsafe): one thread
  const auto say = [&](const std::string& text) { std::ofstream(std::string(input ? input : "") + ".tried") << text; };
  try {
    const Plan plan = read_plan(arguments);
    TracerMemory& memory = map_memory(-1);
    Service service(plan, arguments, false, memory);
    service.run(Arming::kAllBlocks);
    say(service.only_exits() ? "unread" : "blocks " + std::to_string(memory.hit_count));
    return memory.wait_status;
  } catch (const std::exception& error) {
    say(std::string("error ") + error.what());
    throw;
  }
}

int list_functions(const char* path, const char* out) {
  const ElfFile& file = ElfFile::open(path);
  std::ofstream list(out);
  for (const Function& function : functions_of(file)) {
    // It is said to begin a byte early, for the sake of unwinders.
    if (function.style.is_signal_frame) continue;
    list << function.start << ' ' << function.end;
    for (const uint64_t pad : landing_pads(file, function)) list << ' ' << pad;
    list << '\n';
  }
  if (!list.flush()) throw system_error(std::string("write ") + out);
  return 0;
}

// Returns a wait status.
int carry_out(int count, char** arguments) {
  const ByteView job = count > 2 ? arguments[1] : "";
  if (job == "serve") return serve(arguments + 2);
  if (job == "try") return try_once(arguments + 2);
  if (job == "replay") return replay(arguments + 2);
  if (job == "functions" && count == 4) return list_functions(arguments[2], arguments[3]);
  throw Error("this is Leveret's tracer, " LEVERET_SOURCE_HASH ". Use it through leveret fuzz --binary");
}

}  // namespace
}  // namespace leveret::tracer

int main(int count, char** arguments) {
  try {
    const int status = leveret::tracer::carry_out(count, arguments);
    if (WIFEXITED(status)) return WEXITSTATUS(status);
    (void)signal(WTERMSIG(status), SIG_DFL);
    (void)raise(WTERMSIG(status));
  } catch (const std::exception& error) {
    std::cerr << "leveret: " << error.what() << ".\n";
  }
  return 1;
}
