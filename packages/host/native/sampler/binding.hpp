#pragma once

#include <napi.h>

#if defined(__linux__) && defined(__LP64__) && (defined(__x86_64__) || defined(__aarch64__))

#include <memory>

#include "session.hpp"

namespace twinbench::host::sampler {

struct Running {
  // Declared first, so that the slots outlive the session.
  Napi::Reference<Napi::Float64Array> slots;
  std::optional<Session> session;
};

// A worker thread may end without calling stop().
inline void abandon(void* running) { delete static_cast<Running*>(running); }

static thread_local Running* this_thread = nullptr;

inline Napi::Value Start(const Napi::CallbackInfo& info) {
  Napi::Float64Array buffer = info[0].As<Napi::Float64Array>();
  const Napi::Int32Array threads = info[1].As<Napi::Int32Array>();
  auto running = std::make_unique<Running>();
  running->slots = Napi::Persistent(buffer);
  try {
    running->session.emplace(
        reinterpret_cast<Slot*>(buffer.Data()), buffer.ByteLength() / sizeof(Slot) / 2,
        std::vector<int>(threads.Data(), threads.Data() + threads.ElementLength()));
  } catch (const std::runtime_error& error) {
    return Napi::String::New(info.Env(), error.what());
  }
  this_thread = running.release();
  napi_add_env_cleanup_hook(info.Env(), abandon, this_thread);
  return info.Env().Undefined();
}

inline Napi::Value Stop(const Napi::CallbackInfo& info) {
  const Napi::Env env = info.Env();
  if (!this_thread) throw Napi::Error::New(env, "This thread has no native sampler to stop.");
  const std::unique_ptr<Running> running(this_thread);
  this_thread = nullptr;
  napi_remove_env_cleanup_hook(env, abandon, running.get());
  Session& session = *running->session;
  session.stop();

  Napi::Array segments = Napi::Array::New(env);
  for (const Library& library : session.libraries) {
    Napi::Object segment = Napi::Object::New(env);
    segment.Set("bias", static_cast<double>(library.bias));
    segment.Set("libraryStart", static_cast<double>(library.start));
    segment.Set("ehFrameHdr", static_cast<double>(library.eh_frame_hdr));
    segment.Set("start", static_cast<double>(library.code.start));
    segment.Set("end", static_cast<double>(library.code.end));
    segments.Set(segments.Length(), segment);
  }
  Napi::Object result = Napi::Object::New(env);
  result.Set("segments", segments);
  result.Set("ownSamples", static_cast<double>(session.own_samples()));
  result.Set("otherSamples", static_cast<double>(session.other_samples()));
  return result;
}

inline Napi::Value AddressOf(const Napi::CallbackInfo& info) {
  const void* address = dlsym(RTLD_DEFAULT, info[0].As<Napi::String>().Utf8Value().c_str());
  return Napi::Number::New(info.Env(), static_cast<double>(reinterpret_cast<uintptr_t>(address)));
}

inline void export_sampler(Napi::Env env, Napi::Object exports) {
  Napi::Object object = Napi::Object::New(env);
  object.Set("start", Napi::Function::New(env, Start));
  object.Set("stop", Napi::Function::New(env, Stop));
  object.Set("addressOf", Napi::Function::New(env, AddressOf));
  exports.Set("sampler", object);
}

}  // namespace twinbench::host::sampler

#else

namespace twinbench::host::sampler {
inline void export_sampler(Napi::Env, Napi::Object) {}
}  // namespace twinbench::host::sampler

#endif
