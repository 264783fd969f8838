#include <napi.h>

#include "affinity.hpp"
#include "counters-binding.hpp"
#include "demangle.hpp"
#include "lock/binding.hpp"
#include "process-tree.hpp"
#include "sampler/binding.hpp"
#include "usage.hpp"

namespace {

using namespace twinbench::host;

Napi::Value ThreadCpus(const Napi::CallbackInfo& info) {
  Napi::Array list = Napi::Array::New(info.Env());
  for (unsigned cpu : thread_cpus()) list.Set(list.Length(), cpu);
  return list;
}

Napi::Value SetThreadCpus(const Napi::CallbackInfo& info) {
  const Napi::Array list = info[0].As<Napi::Array>();
  std::vector<unsigned> cpus;
  for (uint32_t i = 0; i < list.Length(); ++i) {
    cpus.push_back(list.Get(i).As<Napi::Number>().Uint32Value());
  }
  return Napi::Boolean::New(info.Env(), set_thread_cpus(cpus));
}

#if defined(__linux__)
void ReadUsage(const Napi::CallbackInfo& info) {
  thread_local const UsageReader reader;
  Napi::Float64Array out = info[0].As<Napi::Float64Array>();
  const Usage usage = reader.read();
  out[0] = usage.elapsed_ns;
  out[1] = usage.thread_cpu_ns;
  out[2] = usage.other_cpu_ns;
  out[3] = usage.run_queue_ns;
  out[4] = usage.waits;
  out[5] = usage.preemptions;
}
#endif

Napi::Object Init(Napi::Env env, Napi::Object exports) {
  exports.Set("threadCpus", Napi::Function::New(env, ThreadCpus));
  exports.Set("setThreadCpus", Napi::Function::New(env, SetThreadCpus));
#if defined(__linux__)
  exports.Set("readUsage", Napi::Function::New(env, ReadUsage));
  export_counters(env, exports);
#endif
  export_locks(env, exports);
  export_process_tree(env, exports);
  sampler::export_sampler(env, exports);
  exports.Set("demangleItanium", Napi::Function::New(env, DemangleItanium));
  return exports;
}

}  // namespace

NODE_API_MODULE(host, Init)
