// Conversions between JavaScript values and the engine's. src/engine/types.ts describes the same shapes.
#pragma once

#include <napi.h>

#include <functional>
#include <memory>

#include "search/fuzzer.h"
#include "tools/tools.h"

namespace leveret::addon {

// The properties of one object, read by type.
class Fields {
 public:
  explicit Fields(const Napi::Value& value) : object_(value.As<Napi::Object>()) {}

  Napi::Value operator[](const char* name) const { return object_.Get(name); }
  bool flag(const char* name) const { return (*this)[name].ToBoolean(); }
  std::string text(const char* name) const { return (*this)[name].As<Napi::String>(); }

 private:
  Napi::Object object_;
};

// Infinity becomes the largest count, or never.
uint64_t to_count(const Napi::Value& value);
Nanos to_nanos(const Napi::Value& milliseconds);
Bytes to_bytes(const Napi::Value& value);
Program to_program(const Napi::Value& value);
Settings to_settings(const Napi::Value& value);
Seed to_seed(const Napi::Value& value);

template <typename Convert>
auto to_vector(const Napi::Value& value, Convert convert) {
  const auto array = value.As<Napi::Array>();
  std::vector<decltype(convert(value))> items;
  items.reserve(array.Length());
  for (uint32_t index = 0; index < array.Length(); index++) items.push_back(convert(array.Get(index)));
  return items;
}

// Builds JavaScript values: `js.object({{"name", js(value)}})`.
class Maker {
 public:
  explicit Maker(Napi::Env env) : env_(env) {}

  Napi::Value object(std::initializer_list<std::pair<const char*, Napi::Value>> properties) const;
  Napi::Value text(const std::string& text) const { return Napi::String::New(env_, text); }
  Napi::Value milliseconds(Nanos time) const { return (*this)(static_cast<double>(time) / kMillisecond); }

  template <typename Number, typename = std::enable_if_t<std::is_arithmetic_v<Number> || std::is_enum_v<Number>>>
  Napi::Value operator()(Number number) const {
    return Napi::Number::New(env_, static_cast<double>(number));
  }
  Napi::Value operator()(bool flag) const { return Napi::Boolean::New(env_, flag); }
  Napi::Value operator()(const Bytes& bytes) const {
    return Napi::Buffer<char>::Copy(env_, bytes.data(), bytes.size());
  }
  Napi::Value operator()(Status status) const;
  Napi::Value operator()(SeedFate fate) const;
  Napi::Value operator()(const Location& location) const;
  Napi::Value operator()(const CrashCandidate& candidate) const;
  Napi::Value operator()(const KeptInput& input) const;
  Napi::Value operator()(const Statistics& statistics) const;
  Napi::Value operator()(const Edit& edit) const;
  Napi::Value operator()(const Lessons& lessons) const;
  Napi::Value operator()(const Harvest& harvest) const;
  Napi::Value operator()(const Survey& survey) const;
  Napi::Value operator()(const Selection& selection) const;
  Napi::Value operator()(const Shrunk& shrunk) const;
  Napi::Value operator()(const std::pair<uint32_t, Bytes>& other_site) const;
  Napi::Value operator()(const Exploration& exploration) const;

  template <typename Item>
  Napi::Value operator()(const std::vector<Item>& items) const {
    Napi::Array array = Napi::Array::New(env_, items.size());
    for (uint32_t index = 0; index < items.size(); index++) array.Set(index, (*this)(items[index]));
    return array;
  }

 private:
  Napi::Env env_;
};

// Does `work` off the event loop, and settles a promise with its result or its error.
template <typename Work>
Napi::Value promise_of(Napi::Env env, Work work) {
  class Task final : public Napi::AsyncWorker {
   public:
    Task(Napi::Env owner, Work to_do) : AsyncWorker(owner), deferred(owner), work_(std::move(to_do)) {}
    Napi::Promise::Deferred deferred;

   private:
    void Execute() override { result_ = work_(); }
    void OnOK() override { deferred.Resolve(Maker(Env())(result_)); }
    void OnError(const Napi::Error& error) override { deferred.Reject(error.Value()); }

    Work work_;
    std::invoke_result_t<Work> result_{};
  };
  auto* const task = new Task(env, std::move(work));  // deletes itself when it has settled
  const Napi::Promise promise = task->deferred.Promise();
  task->Queue();
  return promise;
}

}  // namespace leveret::addon
