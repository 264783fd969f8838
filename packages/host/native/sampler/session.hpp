#pragma once

#include <fcntl.h>
#include <sched.h>

#include <algorithm>
#include <mutex>
#include <optional>
#include <stdexcept>
#include <string>

#include "../stay-loaded.hpp"
#include "libraries.hpp"
#include "thread-timers.hpp"

namespace twinbench::host::sampler {

static std::mutex session_mutex;

// V8's profiler samples by sending SIGPROF to its thread. While a session lives, our handler stands
// in for V8's and calls it, so that both see the same instant.
class Session {
 public:
  // `slots` has twice `capacity`, zeroed: this thread's, then the others'. Throws the reason why not.
  Session(Slot* slots, size_t capacity, const std::vector<int>& threads) {
    const std::lock_guard<std::mutex> lock(session_mutex);
    if (active.load()) throw std::runtime_error("a native sampler is already running");
    sigaction(SIGPROF, nullptr, &v8_action_);
    if (!(v8_action_.sa_flags & SA_SIGINFO) || v8_action_.sa_handler == SIG_DFL ||
        v8_action_.sa_handler == SIG_IGN || v8_action_.sa_sigaction == on_v8_signal) {
      throw std::runtime_error("V8's CPU profiler is not running");
    }
    recording_.memory = open("/proc/self/mem", O_RDONLY | O_CLOEXEC);
    if (recording_.memory < 0) {
      throw std::runtime_error(std::string("/proc/self/mem cannot be read: ") + strerror(errno));
    }
    stay_loaded();
    for (const Library& library : libraries) code_.push_back(library.code);
    recording_.code = code_.data();
    recording_.code_count = code_.size();
    recording_.builtins = v8_builtins();
    recording_.thread = pthread_self();
    recording_.stack = own_stack();
    recording_.own.first = slots;
    recording_.others.first = slots + capacity;
    recording_.own.capacity = recording_.others.capacity = capacity;
    // Page faults in the handler would slow the profiled code. Most stacks fit in this much, and
    // the rest of a slot costs no memory until it is needed. Nor do the other threads' slots.
    constexpr size_t kTouchedBytes = 16384;
    for (size_t i = 0; i < capacity; ++i) memset(slots + i, 0, kTouchedBytes);

    v8_handler = v8_action_.sa_sigaction;
    active = &recording_;
    struct sigaction ours = v8_action_;
    ours.sa_sigaction = on_v8_signal;
    sigaction(SIGPROF, &ours, nullptr);
    timers_.emplace();
    for (int thread : threads) timers_->add(thread);
  }

  ~Session() { stop(); }

  void stop() {
    const std::lock_guard<std::mutex> lock(session_mutex);
    if (active.load() != &recording_) return;
    active = nullptr;
    timers_.reset();
    // If V8 stopped first, it has already put back the handler from before its own.
    struct sigaction current {};
    sigaction(SIGPROF, nullptr, &current);
    if (current.sa_sigaction == on_v8_signal) sigaction(SIGPROF, &v8_action_, nullptr);
    while (handlers_running.load() != 0) sched_yield();
    close(recording_.memory);
  }

  size_t own_samples() const { return used(recording_.own); }
  size_t other_samples() const { return used(recording_.others); }

  const std::vector<Library> libraries = loaded_libraries();

 private:
  static size_t used(const Slots& slots) { return std::min(slots.claimed.load(), slots.capacity); }

  static Range own_stack() {
    pthread_attr_t attributes;
    if (pthread_getattr_np(pthread_self(), &attributes) != 0) return {};
    void* low = nullptr;
    size_t bytes = 0;
    pthread_attr_getstack(&attributes, &low, &bytes);
    pthread_attr_destroy(&attributes);
    // With no limit on its size, the main stack is said to reach down to the heap, which may since
    // have grown into that range. What lies deeper than this takes the handler's slow way.
    constexpr size_t kTrustedBytes = 1 << 20;
    const uintptr_t end = reinterpret_cast<uintptr_t>(low) + bytes;
    return {end - std::min(bytes, kTrustedBytes), end};
  }

  Recording recording_;
  std::vector<Range> code_;
  struct sigaction v8_action_ {};
  std::optional<ThreadTimers> timers_;
};

}  // namespace twinbench::host::sampler
