#pragma once

#include <napi.h>

#if defined(_WIN32)
#ifndef NOMINMAX
#define NOMINMAX
#endif
#include <windows.h>
#endif

namespace twinbench::host {

#if defined(_WIN32)

// Node's own job object lets a child's children out. This one does not, and Windows ends all that
// is in it when its handle closes, as it does when this process is killed.
inline HANDLE job_around(DWORD pid) {
  const HANDLE process = OpenProcess(PROCESS_SET_QUOTA | PROCESS_TERMINATE, FALSE, pid);
  if (!process) return nullptr;
  const HANDLE job = CreateJobObjectW(nullptr, nullptr);
  JOBOBJECT_EXTENDED_LIMIT_INFORMATION limits{};
  limits.BasicLimitInformation.LimitFlags = JOB_OBJECT_LIMIT_KILL_ON_JOB_CLOSE;
  const bool holds =
      job &&
      SetInformationJobObject(job, JobObjectExtendedLimitInformation, &limits, sizeof limits) &&
      AssignProcessToJobObject(job, process);
  CloseHandle(process);
  if (job && !holds) CloseHandle(job);
  return holds ? job : nullptr;
}

inline Napi::Value HoldProcessTree(const Napi::CallbackInfo& info) {
  HANDLE job = job_around(info[0].As<Napi::Number>().Uint32Value());
  if (!job) return info.Env().Undefined();
  return Napi::Function::New(info.Env(), [job](const Napi::CallbackInfo&) mutable {
    if (!job) return;
    // Merely closed, it would give its processes the exit code of a success.
    TerminateJobObject(job, 1);
    CloseHandle(job);
    job = nullptr;
  });
}

inline void export_process_tree(Napi::Env env, Napi::Object exports) {
  exports.Set("holdProcessTree", Napi::Function::New(env, HoldProcessTree));
}

#else

inline void export_process_tree(Napi::Env, Napi::Object) {}

#endif

}  // namespace twinbench::host
