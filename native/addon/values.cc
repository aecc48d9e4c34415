#include "values.h"

#include "execution/history.h"

namespace leveret::addon {
namespace {

std::string to_text(const Napi::Value& value) { return value.As<Napi::String>(); }

Command to_command(const Napi::Value& value) {
  const Fields command(value);
  return {command.text("path"), to_vector(command["args"], to_text), to_vector(command["env"], to_text),
          command.text("cwd")};
}

Edit to_edit(const Napi::Value& value) {
  const Fields edit(value);
  return {to_bytes(edit["context"]), {to_count(edit["offset"]), to_count(edit["removed"]), to_bytes(edit["inserted"])}};
}

Yields::value_type to_yield(const Napi::Value& value) {
  const Fields from(value);
  return {from.text("mutator"), from["yield"].As<Napi::Number>().DoubleValue()};
}

Lessons to_lessons(const Napi::Value& value) {
  const Fields lessons(value);
  const auto yields = to_vector(lessons["yields"], to_yield);
  return {to_vector(lessons["tokens"], to_bytes), to_vector(lessons["edits"], to_edit), {yields.begin(), yields.end()}};
}

}  // namespace

uint64_t to_count(const Napi::Value& value) {
  const double number = value.As<Napi::Number>();
  return number >= 0x1p63 ? UINT64_MAX : number > 0 ? static_cast<uint64_t>(number) : 0;
}

Nanos to_nanos(const Napi::Value& milliseconds) {
  const double nanos = milliseconds.As<Napi::Number>().DoubleValue() * kMillisecond;
  return nanos >= static_cast<double>(kNever) ? kNever : nanos > 0 ? static_cast<Nanos>(nanos) : 0;
}

Bytes to_bytes(const Napi::Value& value) {
  const auto buffer = value.As<Napi::Buffer<char>>();
  if (buffer.Length() > LEVERET_MAX_INPUT) throw Napi::RangeError::New(value.Env(), "an input is larger than 16 MiB");
  return buffer.Length() > 0 ? Bytes(buffer.Data(), buffer.Length()) : Bytes();
}

Seed to_seed(const Napi::Value& value) {
  const Fields seed(value);
  return {to_bytes(seed["data"]), seed.flag("studied"), to_count(seed["rank"])};
}

Program to_program(const Napi::Value& value) {
  const Fields program(value);
  return {to_command(value),
          static_cast<Protocol>(to_count(program["protocol"])),
          program.text("scratchDirectory"),
          to_nanos(program["timeoutMs"]),
          to_count(program["memoryBytes"]),
          to_count(program["allocationBytes"]),
          static_cast<Sharing>(to_count(program["sharing"])),
          program.flag("onlyAscii"),
          to_vector(program["lockFiles"], to_text)};
}

Settings to_settings(const Napi::Value& value) {
  const Fields from(value);
  Settings settings;
  settings.builds = to_vector(from["builds"], to_program);
  settings.search_build = to_count(from["searchBuild"]);
  settings.given_tokens = to_vector(from["givenTokens"], to_bytes);
  settings.lessons = to_lessons(from["lessons"]);
  settings.binary_strings = to_vector(from["binaryStrings"], to_bytes);
  settings.inflates = from.flag("inflates");
  settings.mutator_hosts = to_vector(from["mutatorHosts"], to_command);
  settings.random_seed = to_count(from["randomSeed"]);
  settings.execution_limit = to_count(from["executionLimit"]);
  settings.jobs = to_count(from["jobs"]);
  settings.max_length = std::min<size_t>(to_count(from["maxLength"]), LEVERET_MAX_INPUT);
  settings.schedules =
      to_vector(from["schedules"], [](const Napi::Value& index) { return static_cast<Schedule>(to_count(index)); });
  settings.repeatable = from.flag("repeatable");
  settings.replay_only = from.flag("replayOnly");
  settings.mutator_only = from.flag("mutatorOnly");
  if (from.flag("leakChecker")) settings.leak_checker = to_program(from["leakChecker"]);
  if (from.flag("lineWatcher")) settings.line_watcher = to_program(from["lineWatcher"]);
  settings.line_weights =
      to_vector(from["lineWeights"], [](const Napi::Value& weight) { return weight.As<Napi::Number>().DoubleValue(); });
  settings.pause_on_fault = from.flag("pauseOnFault");
  settings.every_crash = from.flag("everyCrash");
  for (std::string& technique : to_vector(from["without"], to_text)) settings.without.insert(std::move(technique));
  if (settings.search_build >= settings.builds.size() || settings.jobs == 0 || settings.schedules.empty()) {
    throw Napi::RangeError::New(value.Env(), "a fuzzer needs a build to search, a job and a schedule");
  }
  return settings;
}

Napi::Value Maker::object(std::initializer_list<std::pair<const char*, Napi::Value>> properties) const {
  Napi::Object object = Napi::Object::New(env_);
  for (const auto& [name, value] : properties) object.Set(name, value);
  return object;
}

Napi::Value Maker::operator()(Status status) const {
  constexpr const char* kNames[] = {"ok", "crash", "timeout", "out-of-memory", "mutator-failed"};
  return text(kNames[static_cast<size_t>(status)]);
}

Napi::Value Maker::operator()(SeedFate fate) const {
  constexpr const char* kNames[] = {"unreached", "passed", "faulted"};
  return text(kNames[static_cast<size_t>(fate)]);
}

Napi::Value Maker::operator()(const Location& location) const {
  return object({{"module", text(location.module)}, {"address", (*this)(location.address)}});
}

Napi::Value Maker::operator()(const CrashCandidate& candidate) const {
  const Maker& js = *this;
  return object({{"input", js(candidate.input)},
                 {"build", js(candidate.build)},
                 {"status", js(candidate.fault.status)},
                 {"leaked", js(candidate.fault.kind == LEVERET_FAULT_LEAK)},
                 {"waitStatus", js(candidate.fault.wait_status)},
                 {"site", js(candidate.fault.site)},
                 {"frames", js(candidate.fault.frames)},
                 {"history", candidate.fault.history ? js(candidate.fault.history->as_sequence()) : env_.Undefined()}});
}

Napi::Value Maker::operator()(const KeptInput& input) const {
  const Maker& js = *this;
  return object({{"data", js(input.data)}, {"studied", js(input.studied)}, {"favoured", js(input.favoured)}});
}

Napi::Value Maker::operator()(const Statistics& statistics) const {
  const Maker& js = *this;
  Napi::Array stages = Napi::Array::New(env_);
  for (const auto& [name, tally] : statistics.stages) {
    stages.Set(stages.Length(), object({{"name", text(name)},
                                        {"executions", js(tally.executions)},
                                        {"finds", js(tally.finds)},
                                        {"ms", milliseconds(tally.time)}}));
  }
  return object({{"executions", js(statistics.executions)},
                 {"barrenExecutions", js(statistics.barren_executions)},
                 {"sanitizerExecutions", js(statistics.sanitizer_executions)},
                 {"faults", js(statistics.faults)},
                 {"mutatorFailures", js(statistics.mutator_failures)},
                 {"spoiledChildren", js(statistics.spoiled_children)},
                 {"edges", js(statistics.edges)},
                 {"unstableEdges", js(statistics.unstable_edges)},
                 {"entries", js(statistics.entries)},
                 {"favoured", js(statistics.favoured)},
                 {"waitingSeeds", js(statistics.waiting_seeds)},
                 {"changedLinesReached", js(statistics.changed_lines_reached)},
                 {"msSinceLastFind",
                  statistics.since_last_find < 0 ? env_.Undefined() : milliseconds(statistics.since_last_find)},
                 {"stages", stages}});
}

Napi::Value Maker::operator()(const Edit& edit) const {
  const Maker& js = *this;
  return object({{"context", js(edit.context)},
                 {"offset", js(edit.patch.offset)},
                 {"removed", js(edit.patch.removed)},
                 {"inserted", js(edit.patch.inserted)}});
}

Napi::Value Maker::operator()(const Lessons& lessons) const {
  const Maker& js = *this;
  Napi::Array yields = Napi::Array::New(env_);
  for (const auto& [mutator, yield] : lessons.yields)
    yields.Set(yields.Length(), object({{"mutator", text(mutator)}, {"yield", js(yield)}}));
  return object({{"tokens", js(lessons.tokens)}, {"edits", js(lessons.edits)}, {"yields", yields}});
}

Napi::Value Maker::operator()(const Harvest& harvest) const {
  const Maker& js = *this;
  return object(
      {{"inputs", js(harvest.inputs)}, {"seedFates", js(harvest.seed_fates)}, {"lessons", js(harvest.lessons)}});
}

Napi::Value Maker::operator()(const Survey& survey) const {
  const Maker& js = *this;
  const auto texts = [&](const auto& names) {
    Napi::Array array = Napi::Array::New(env_);
    for (const std::string& name : names) array.Set(array.Length(), text(name));
    return array;
  };
  const auto& [read, written, held, created] = survey.footprint;
  return object({{"hasMutator", js((survey.traits & LEVERET_HAS_MUTATOR) != 0)},
                 {"edgeCount", js(survey.edge_count)},
                 {"features", js(survey.features)},
                 {"statuses", js(survey.statuses)},
                 {"sites", js(survey.sites)},
                 {"modules", texts(survey.modules)},
                 {"footprint", object({{"read", texts(read)},
                                       {"written", texts(written)},
                                       {"held", texts(held)},
                                       {"created", texts(created)}})}});
}

Napi::Value Maker::operator()(const Selection& selection) const {
  const Maker& js = *this;
  return object(
      {{"chosen", js(selection.chosen)}, {"statuses", js(selection.statuses)}, {"edges", js(selection.edges)}});
}

Napi::Value Maker::operator()(const std::pair<uint32_t, Bytes>& other_site) const {
  return object({{"site", (*this)(other_site.first)}, {"input", (*this)(other_site.second)}});
}

Napi::Value Maker::operator()(const Shrunk& shrunk) const {
  const Maker& js = *this;
  return object({{"input", js(shrunk.input)},
                 {"status", js(shrunk.status)},
                 {"site", js(shrunk.site)},
                 {"executions", js(shrunk.executions)},
                 {"others", js(shrunk.others)}});
}

Napi::Value Maker::operator()(const Exploration& exploration) const {
  return object({{"executions", (*this)(exploration.executions)}, {"crashes", (*this)(exploration.crashes)}});
}

}  // namespace leveret::addon
