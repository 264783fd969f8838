#pragma once

// The twin of the exports that assembly/index.ts takes from hashers/. src/ checks every argument.

#include "../arguments.hpp"
#include "digests.hpp"
#include "probe-lengths.hpp"

namespace twinbench::hashmap::hasher_bindings {

inline Napi::Value bindDigestBytes(Call call) try {
  const auto bytes = span<uint8_t>(call[2]);
  const uint64_t digest = digestBytes(u32(call[0]), u64(call[1]), bytes.data, bytes.length);
  return Napi::BigInt::New(call.Env(), digest);
} catch (const std::invalid_argument& error) {
  throw Napi::TypeError::New(call.Env(), error.what());
}

inline Napi::Value bindDigestAll(Call call) try {
  const auto bytes = span<uint8_t>(call[2]);
  const size_t size = u32(call[3]);
  const bool asKeys = call[4].As<Napi::Boolean>();
  const uint64_t checksum =
      digestAll(u32(call[0]), u64(call[1]), bytes.data, size, bytes.length / size, asKeys);
  return Napi::BigInt::New(call.Env(), checksum);
} catch (const std::invalid_argument& error) {
  throw Napi::TypeError::New(call.Env(), error.what());
}

inline Napi::Value bindDigestKey(Call call) try {
  const uint64_t digest = digestKey(u32(call[0]), u64(call[1]), u64(call[2]), u32(call[3]));
  return Napi::BigInt::New(call.Env(), digest);
} catch (const std::invalid_argument& error) {
  throw Napi::TypeError::New(call.Env(), error.what());
}

inline Napi::Value bindProbeLengths(Call call) {
  const auto digests = span<uint64_t>(call[0]);
  const bool keepsOrder = call[2].As<Napi::Boolean>();
  const bool ofBytes = call[3].As<Napi::Boolean>();
  const bool fits = probeLengths(digests.data, u32(call[1]), static_cast<uint32_t>(digests.length),
                                 keepsOrder, ofBytes, span<ProbeLength>(call[4]).data);
  return Napi::Boolean::New(call.Env(), fits);
}

inline void exportAll(Napi::Env env, Napi::Object exports) {
  exports["digestBytes"] = Napi::Function::New<bindDigestBytes>(env);
  exports["digestAll"] = Napi::Function::New<bindDigestAll>(env);
  exports["digestKey"] = Napi::Function::New<bindDigestKey>(env);
  exports["probeLengths"] = Napi::Function::New<bindProbeLengths>(env);
}

}  // namespace twinbench::hashmap::hasher_bindings
