// The engine as JavaScript classes. Work that outlasts a call holds its own reference to the engine.
#include <sys/prctl.h>

#include "execution/target_settings.h"
#include "execution/turn.h"
#include "values.h"

namespace leveret::addon {
namespace {

using Call = const Napi::CallbackInfo&;

class FuzzerObject final : public Napi::ObjectWrap<FuzzerObject> {
 public:
  static Napi::Function define(Napi::Env env) {
    return DefineClass(
        env, "Fuzzer",
        {InstanceMethod<&FuzzerObject::run>("run"), InstanceMethod<&FuzzerObject::cancel>("cancel"),
         InstanceMethod<&FuzzerObject::finish>("finish"), InstanceMethod<&FuzzerObject::statistics>("statistics"),
         InstanceMethod<&FuzzerObject::take_candidates>("takeCandidates"),
         InstanceMethod<&FuzzerObject::harvest>("harvest"), InstanceMethod<&FuzzerObject::add_seeds>("addSeeds"),
         InstanceMethod<&FuzzerObject::locate_unstable_edges>("locateUnstableEdges")});
  }

  explicit FuzzerObject(Call call)
      : ObjectWrap(call), fuzzer_(std::make_shared<Fuzzer>(to_settings(call[0]), to_vector(call[1], to_seed))) {}

 private:
  Napi::Value run(Call call) {
    return promise_of(call.Env(), [fuzzer = fuzzer_, duration = to_nanos(call[0]), limit = to_nanos(call[1])] {
      return fuzzer->run(duration, limit);
    });
  }

  Napi::Value finish(Call call) {
    return promise_of(call.Env(), [fuzzer = fuzzer_] {
      fuzzer->finish();
      return true;
    });
  }

  Napi::Value harvest(Call call) {
    return promise_of(call.Env(), [fuzzer = fuzzer_] { return fuzzer->harvest(); });
  }

  Napi::Value locate_unstable_edges(Call call) {
    return promise_of(call.Env(),
                      [fuzzer = fuzzer_, limit = to_nanos(call[0])] { return fuzzer->locate_unstable_edges(limit); });
  }

  void cancel(Call /*call*/) { fuzzer_->cancel(); }
  Napi::Value statistics(Call call) { return Maker(call.Env())(fuzzer_->statistics()); }
  Napi::Value take_candidates(Call call) { return Maker(call.Env())(fuzzer_->take_candidates()); }
  void add_seeds(Call call) { fuzzer_->add_seeds(to_vector(call[0], to_bytes)); }

  std::shared_ptr<Fuzzer> fuzzer_;
};

// One program and a deadline, for the tools. Each call starts the program afresh.
class ToolsObject final : public Napi::ObjectWrap<ToolsObject> {
 public:
  static Napi::Function define(Napi::Env env) {
    return DefineClass(
        env, "Tools",
        {InstanceMethod<&ToolsObject::cancel>("cancel"), InstanceMethod<&ToolsObject::survey>("survey"),
         InstanceMethod<&ToolsObject::select_cover>("selectCover"), InstanceMethod<&ToolsObject::shrink>("shrink"),
         InstanceMethod<&ToolsObject::analyze>("analyze"), InstanceMethod<&ToolsObject::explore>("explore")});
  }

  explicit ToolsObject(Call call) : ObjectWrap(call), program_(to_program(call[0])) {
    deadline_->set(now() + to_nanos(call[1]));
  }

 private:
  template <typename Tool>
  Napi::Value use(Call call, Tool tool) {
    return promise_of(call.Env(), [program = program_, deadline = deadline_, tool = std::move(tool)] {
      return tool(*start_executor(program, *deadline));
    });
  }

  void cancel(Call /*call*/) { deadline_->cancel(); }

  Napi::Value survey(Call call) {
    const auto asks = [&](const char* name) { return call[1].IsObject() && Fields(call[1]).flag(name); };
    const uint32_t flags = (asks("checkLeaks") ? uint32_t{LEVERET_CHECK_LEAKS} : 0) |
                           (asks("listModules") ? uint32_t{LEVERET_LOCATE_EDGES} : 0);
    return promise_of(call.Env(), [program = program_, deadline = deadline_, inputs = to_vector(call[0], to_bytes),
                                   flags, observed = asks("observe")] {
      Survey found;
      const auto work = [&] { found = leveret::survey(*start_executor(program, *deadline), inputs, flags); };
      if (observed) {
        found.footprint = observe_footprint(work);
      } else {
        work();
      }
      return found;
    });
  }

  Napi::Value select_cover(Call call) {
    return use(call, [inputs = to_vector(call[0], to_bytes)](Executor& executor) {
      return leveret::select_cover(executor, inputs);
    });
  }

  Napi::Value shrink(Call call) {
    const Fields from(call[1]);
    const ShrinkGoal goal{
        to_vector(from["sites"], [](const Napi::Value& site) { return static_cast<uint32_t>(to_count(site)); }),
        from.flag("keepEdges"), from.flag("deleteOnly"), from.flag("checkLeaks"), to_nanos(from["timeoutMs"])};
    return use(call, [inputs = to_vector(call[0], to_bytes), goal](Executor& executor) {
      std::vector<Shrunk> all;
      all.reserve(inputs.size());
      for (const Bytes& input : inputs) all.push_back(leveret::shrink(executor, input, goal));
      return all;
    });
  }

  Napi::Value analyze(Call call) {
    return use(call, [input = to_bytes(call[0])](Executor& executor) { return leveret::analyze(executor, input); });
  }

  Napi::Value explore(Call call) {
    return use(call, [input = to_bytes(call[0]), seed = to_count(call[1]), limit = to_count(call[2])](
                         Executor& executor) { return leveret::explore(executor, input, seed, limit); });
  }

  Program program_;
  std::shared_ptr<Deadline> deadline_ = std::make_shared<Deadline>();
};

// A turn for a process that JavaScript starts. See execution/turn.h.
class TurnObject final : public Napi::ObjectWrap<TurnObject> {
 public:
  static Napi::Function define(Napi::Env env) {
    return DefineClass(env, "Turn",
                       {InstanceMethod<&TurnObject::take>("take"), InstanceMethod<&TurnObject::cancel>("cancel"),
                        InstanceMethod<&TurnObject::end>("end")});
  }

  explicit TurnObject(Call call) : ObjectWrap(call) {}

 private:
  struct Claim {
    Deadline deadline;
    std::optional<Turn> turn;
  };

  Napi::Value take(Call call) {
    return promise_of(call.Env(), [claim = claim_] { return claim->turn.emplace(claim->deadline, nullptr).taken(); });
  }

  void cancel(Call /*call*/) { claim_->deadline.cancel(); }
  void end(Call /*call*/) { claim_->turn.reset(); }

  std::shared_ptr<Claim> claim_ = std::make_shared<Claim>();
};

// For a target that JavaScript starts within the callback.
Napi::Value with_target_settings(Call call) {
  const TargetSettings settings;
  return call[0].As<Napi::Function>().Call({});
}

Napi::Object initialize(Napi::Env env, Napi::Object exports) {
  exports.Set("Fuzzer", FuzzerObject::define(env));
  exports.Set("Tools", ToolsObject::define(env));
  exports.Set("Turn", TurnObject::define(env));
  // Other processes of the same user can then no longer read our environment or memory.
  exports.Set("hideFromOtherProcesses", Napi::Function::New(env, [](Call) { prctl(PR_SET_DUMPABLE, 0); }));
  exports.Set("withTargetSettings", Napi::Function::New(env, with_target_settings));
  exports.Set("sourceHash", LEVERET_SOURCE_HASH);
  return exports;
}

}  // namespace
}  // namespace leveret::addon

using leveret::addon::initialize;
NODE_API_MODULE(leveret, initialize)
