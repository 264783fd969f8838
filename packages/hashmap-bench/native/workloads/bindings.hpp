// Binds any kind of subject to Node, ours or a peer's. Only src/workloads/native.ts calls these.

#pragma once

#include <napi.h>

#include <memory>
#include <new>

#include "subject.hpp"

namespace twinbench::hashmap::workloads {

using CreateSubject = Subject* (*)(uint32_t kind, bool hasStrings);

// src/ takes this for a lack of memory, as it does from WASM, which cannot throw.
constexpr double OUT_OF_MEMORY = -1;

/** The keys are copied, since opening an array on every call would show in the smallest cases. */
template <CreateSubject create>
Napi::Value createSubject(const Napi::CallbackInfo& call) try {
  const bool hasStrings = !call[2].IsUndefined();
  std::unique_ptr<Subject> subject(create(call[0].As<Napi::Number>().Uint32Value(), hasStrings));
  const auto words = call[1].As<Napi::Uint32Array>();
  subject->words.assign(words.Data(), words.Data() + words.ElementLength());
  if (hasStrings) {
    const auto text = call[2].As<Napi::Uint8Array>();
    subject->text.assign(text.Data(), text.Data() + text.ElementLength());
  }
  return Napi::External<Subject>::New(call.Env(), subject.release(),
                                      [](Napi::Env, Subject* owned) { delete owned; });
} catch (const std::bad_alloc&) {
  return call.Env().Undefined();
} catch (const std::invalid_argument& error) {
  throw Napi::TypeError::New(call.Env(), error.what());
}

inline Napi::Value runSubject(const Napi::CallbackInfo& call) try {
  const auto word = [&](size_t index) { return call[index].As<Napi::Number>().Uint32Value(); };
  Subject& subject = *call[0].As<Napi::External<Subject>>().Data();
  const uint64_t result = subject.run(static_cast<Step>(word(1)), word(2), word(3), word(4));
  return Napi::Number::New(call.Env(), static_cast<double>(result));
} catch (const std::bad_alloc&) {
  return Napi::Number::New(call.Env(), OUT_OF_MEMORY);
} catch (const std::invalid_argument& error) {
  throw Napi::TypeError::New(call.Env(), error.what());
}

template <CreateSubject create>
void bind(Napi::Env env, Napi::Object exports) {
  exports["createSubject"] = Napi::Function::New<createSubject<create>>(env);
  exports["runSubject"] = Napi::Function::New<runSubject>(env);
}

}  // namespace twinbench::hashmap::workloads
