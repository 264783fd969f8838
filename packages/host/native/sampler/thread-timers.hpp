#pragma once

#include <vector>

#include "handler.hpp"

namespace twinbench::host::sampler {

// V8 signals only its own thread. Each other one gets a timer on its CPU time, which leaves it
// alone while it sleeps.
class ThreadTimers {
 public:
  ThreadTimers() = default;
  ThreadTimers(const ThreadTimers&) = delete;
  ThreadTimers& operator=(const ThreadTimers&) = delete;
  ~ThreadTimers() {
    for (int timer : timers_) syscall(SYS_timer_delete, timer);
  }

  // A thread that has ended is passed over.
  void add(int thread) {
    static const int signal = claim_signal();
    if (!signal || thread == syscall(SYS_gettid)) return;
    // The kernel's own structure and calls: libcs differ in how they name the thread's field.
    struct {
      void* value;
      int signal, notify, thread, padding[11];
    } event{nullptr, signal, SIGEV_THREAD_ID, thread, {}};
    // The kernel's encoding of a thread's CPU clock, as in pthread_getcpuclockid().
    const clockid_t clock = static_cast<clockid_t>(~static_cast<unsigned>(thread) << 3 | 6);
    int timer = 0;
    if (syscall(SYS_timer_create, clock, &event, &timer) != 0) return;
    timers_.push_back(timer);
    const itimerspec period{{0, kTimerNs}, {0, kTimerNs}};
    syscall(SYS_timer_settime, timer, 0, &period, nullptr);
  }

 private:
  // Kept for good: a signal may arrive after its timer is gone, and by default it would kill.
  static int claim_signal() {
    for (int signal = SIGRTMIN + 4; signal < SIGRTMAX; ++signal) {
      struct sigaction action {};
      if (sigaction(signal, nullptr, &action) != 0 || action.sa_handler != SIG_DFL) continue;
      action.sa_sigaction = on_timer_signal;
      action.sa_flags = SA_SIGINFO | SA_RESTART | SA_ONSTACK;
      if (sigaction(signal, &action, nullptr) == 0) return signal;
    }
    return 0;
  }

  std::vector<int> timers_;
};

}  // namespace twinbench::host::sampler
