#pragma once

#include <napi.h>

#include <cstdlib>
#include <memory>
#include <string>

#if !defined(_MSC_VER)
#include <cxxabi.h>
#endif

namespace twinbench::host {

inline Napi::Value DemangleItanium(const Napi::CallbackInfo& info) {
#if !defined(_MSC_VER)
  const std::string name = info[0].As<Napi::String>();
  const std::unique_ptr<char, void (*)(void*)> text(
      abi::__cxa_demangle(name.c_str(), nullptr, nullptr, nullptr), std::free);
  if (text) return Napi::String::New(info.Env(), text.get());
#endif
  return info.Env().Undefined();
}

}  // namespace twinbench::host
