#pragma once

#include <signal.h>

#include "../stay-loaded.hpp"

namespace twinbench::host {

// Only a signal gets a thread out of a wait for a lock. pthread_cancel would not do: musl does not
// treat F_OFD_SETLKW as a cancellation point.

inline void on_wake_signal(int) {}

// Gives the signal our handler, unless it has another. True if it now has ours.
inline bool claim_signal(int number) {
  stay_loaded();
  struct sigaction action {};
  if (sigaction(number, nullptr, &action) != 0) return false;
  if (action.sa_handler == on_wake_signal) return true;
  if (action.sa_handler != SIG_DFL && action.sa_handler != SIG_IGN) return false;
  action = {};
  action.sa_handler = on_wake_signal;
  return sigaction(number, &action, nullptr) == 0;
}

// JavaScript cannot listen for a real-time signal, so `process.on` never meets ours. Without one,
// SIGURG is the signal that programs expect to get for no reason.
inline int choose_wake_signal() {
#if defined(SIGRTMIN)
  // Libraries take theirs from either end of the range, and emulators keep the top.
  for (int number = (SIGRTMIN + SIGRTMAX) / 2; number >= SIGRTMIN; --number) {
    if (claim_signal(number)) return number;
  }
#endif
  return SIGURG;
}

// Leaves the process's other signals to its other threads.
inline void accept_only(int number) {
  sigset_t blocked;
  sigfillset(&blocked);
  sigdelset(&blocked, number);
  pthread_sigmask(SIG_SETMASK, &blocked, nullptr);
}

}  // namespace twinbench::host
