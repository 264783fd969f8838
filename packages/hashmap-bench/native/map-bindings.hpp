// The maps' exports. src/ checks every argument before it gets here.

#pragma once

#include "any-map.hpp"
#include "arguments.hpp"

namespace twinbench::hashmap::map_bindings {

// An External is cheaper to open than a wrapped object. Disposing empties it; collection frees it.
using Owner = std::unique_ptr<AnyMap>;
using Handle = Napi::External<Owner>;

inline AnyMap& mapOf(Call call) {
  Owner& owner = *call[0].As<Handle>().Data();
  if (!owner) throw Napi::Error::New(call.Env(), "This map was disposed. Create a new one.");
  return *owner;
}

inline Operation operationOf(Call call) { return static_cast<Operation>(u32(call[1])); }

template <class Number>
Napi::Value number(Call call, Number value) {
  return Napi::Number::New(call.Env(), static_cast<double>(value));
}

inline Napi::Value create(Call call) try {
  const auto layout = static_cast<Layout>(u32(call[0]));
  Owner map = createMap(layout, u32(call[1]), u64(call[2]), u64(call[3]));
  Owner* owner = map ? new (std::nothrow) Owner(std::move(map)) : nullptr;
  if (!owner) return call.Env().Undefined();
  return Handle::New(call.Env(), owner, [](Napi::Env, Owner* collected) { delete collected; });
} catch (const std::invalid_argument& error) {
  throw Napi::TypeError::New(call.Env(), error.what());
}

inline void disposeMap(Call call) { call[0].As<Handle>().Data()->reset(); }

inline Napi::Value hashKey(Call call) {
  const uint64_t key = call[1].IsBigInt() ? u64(call[1]) : u32(call[1]);
  return Napi::BigInt::New(call.Env(), mapOf(call).hashKey(key));
}

inline Napi::Value size(Call call) { return number(call, mapOf(call).size()); }

inline Napi::Value bytesInUse(Call call) { return number(call, mapOf(call).bytesInUse()); }

inline void clear(Call call) { mapOf(call).clear(); }

inline Napi::Value reserve(Call call) {
  return Napi::Boolean::New(call.Env(), mapOf(call).reserve(u32(call[1])));
}

inline Napi::Value apply32(Call call) {
  return number(call, mapOf(call).apply(operationOf(call), u32(call[2]), u32(call[3])));
}

inline Napi::Value apply64(Call call) {
  return number(call, mapOf(call).apply(operationOf(call), u64(call[2]), u32(call[3])));
}

inline Napi::Value applyMany(Call call) {
  const Operation operation = operationOf(call);
  const auto keys = span<void>(call[2]);
  const auto values =
      operation == Operation::ERASE ? Span<uint32_t>{nullptr, keys.length} : span<uint32_t>(call[3]);
  const size_t count = std::min(keys.length, values.length);
  return number(call, mapOf(call).applyMany(operation, keys.data, values.data, count));
}

inline Napi::Value applyRecords(Call call) {
  void* records = span<void>(call[2]).data;
  return number(call, mapOf(call).applyMany(operationOf(call), records, nullptr, u32(call[3])));
}

inline Napi::Value keyBytes(Call call) { return number(call, mapOf(call).keyBytes()); }

inline void copyEntries(Call call) {
  mapOf(call).copyEntries(span<void>(call[1]).data, span<uint32_t>(call[2]).data);
}

inline void bind(Napi::Env env, Napi::Object exports) {
  exports["createMap"] = Napi::Function::New<create>(env);
  exports["disposeMap"] = Napi::Function::New<disposeMap>(env);
  exports["hashKey"] = Napi::Function::New<hashKey>(env);
  exports["size"] = Napi::Function::New<size>(env);
  exports["bytesInUse"] = Napi::Function::New<bytesInUse>(env);
  exports["clear"] = Napi::Function::New<clear>(env);
  exports["reserve"] = Napi::Function::New<reserve>(env);
  exports["apply32"] = Napi::Function::New<apply32>(env);
  exports["apply64"] = Napi::Function::New<apply64>(env);
  exports["applyMany"] = Napi::Function::New<applyMany>(env);
  exports["applyRecords"] = Napi::Function::New<applyRecords>(env);
  exports["keyBytes"] = Napi::Function::New<keyBytes>(env);
  exports["copyEntries"] = Napi::Function::New<copyEntries>(env);
}

}  // namespace twinbench::hashmap::map_bindings
