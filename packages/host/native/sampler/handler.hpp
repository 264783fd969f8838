#pragma once

// All that runs inside a signal. As perf's DWARF mode does, it only copies the registers and the
// top of the stack; unwinding comes later. A test lists the functions that this file calls.

#include <pthread.h>
#include <signal.h>
#include <sys/syscall.h>
#include <time.h>
#include <ucontext.h>
#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <cstdint>
#include <cstring>

namespace twinbench::host::sampler {

constexpr size_t kSlotBytes = 65536;
constexpr size_t kRegisters = 32;

// src/sampler/slots.ts reads this layout.
struct Slot {
  double at_ns;
  double cpu_ns;
  // 0 in code that V8 made, and then the rest is not filled in.
  uint64_t pc;
  uint64_t stack_start;
  uint64_t stack_bytes;
  // By DWARF number.
  uint64_t registers[kRegisters];
  unsigned char stack[kSlotBytes - 8 * (5 + kRegisters)];
};
static_assert(sizeof(Slot) == kSlotBytes);

struct Range {
  uintptr_t start = 0;
  uintptr_t end = 0;
  bool holds(uintptr_t address) const { return address >= start && address < end; }
};

struct Slots {
  Slot* first = nullptr;
  size_t capacity = 0;
  std::atomic<size_t> claimed{0};

  Slot* claim() {
    const size_t index = claimed.fetch_add(1);
    return index < capacity ? first + index : nullptr;
  }
};

struct Recording {
  pthread_t thread{};
  Range stack;
  Range builtins;
  const Range* code = nullptr;
  size_t code_count = 0;
  // /proc/self/mem
  int memory = -1;
  Slots own;
  Slots others;
};

using Handler = void (*)(int, siginfo_t*, void*);

// Static, so that they are not GNU unique symbols, which two copies of the addon would share.
static std::atomic<Recording*> active{nullptr};
static std::atomic<Handler> v8_handler{nullptr};
// A recording may be freed once it is not active and this has been 0.
static std::atomic<int> handlers_running{0};
static_assert(std::atomic<size_t>::is_always_lock_free && std::atomic<int>::is_always_lock_free);

// Of a thread's CPU time. The kernel checks such timers once a tick, and counts what it skipped.
constexpr long kTimerNs = 1000000;

#if defined(__x86_64__)
constexpr size_t kStackPointer = 7;
// In an epilogue, the unwind tables still point at registers that were popped.
constexpr uintptr_t kRedZoneBytes = 128;
inline uintptr_t pc_of(const mcontext_t& machine) { return machine.gregs[REG_RIP]; }
inline void copy_registers(const mcontext_t& machine, uint64_t* out) {
  constexpr int order[] = {REG_RAX, REG_RDX, REG_RCX, REG_RBX, REG_RSI, REG_RDI,
                           REG_RBP, REG_RSP, REG_R8,  REG_R9,  REG_R10, REG_R11,
                           REG_R12, REG_R13, REG_R14, REG_R15, REG_RIP};
  for (int index : order) *out++ = machine.gregs[index];
}
#else
constexpr size_t kStackPointer = 31;
constexpr uintptr_t kRedZoneBytes = 0;
inline uintptr_t pc_of(const mcontext_t& machine) { return machine.pc; }
inline void copy_registers(const mcontext_t& machine, uint64_t* out) {
  for (size_t i = 0; i < kStackPointer; ++i) out[i] = machine.regs[i];
  out[kStackPointer] = machine.sp;
}
#endif

inline bool is_native(const Recording& recording, uintptr_t pc) {
  if (recording.builtins.holds(pc)) return false;
  for (size_t i = 0; i < recording.code_count; ++i) {
    if (recording.code[i].holds(pc)) return true;
  }
  return false;
}

inline void fill(Slot& slot, const Recording& recording, const void* context) {
  timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  slot.at_ns = now.tv_sec * 1e9 + now.tv_nsec;
  const mcontext_t& machine = static_cast<const ucontext_t*>(context)->uc_mcontext;
  if (!is_native(recording, pc_of(machine))) return;
  slot.pc = pc_of(machine);
  copy_registers(machine, slot.registers);
  const uintptr_t start = slot.registers[kStackPointer] - kRedZoneBytes;
  slot.stack_start = start;
  if (recording.stack.holds(start)) {
    const size_t left = recording.stack.end - start;
    slot.stack_bytes = left < sizeof slot.stack ? left : sizeof slot.stack;
    memcpy(slot.stack, reinterpret_cast<const void*>(start), slot.stack_bytes);
  } else {
    // The end of another thread's stack, or a coroutine's, is unknown. The kernel's copy is slower,
    // but stops at unmapped memory. libc's pread() would be a cancellation point.
    const long read = syscall(SYS_pread64, recording.memory, slot.stack, sizeof slot.stack, start);
    slot.stack_bytes = read > 0 ? read : 0;
  }
}

inline void on_v8_signal(int signal, siginfo_t* info, void* context) {
  const int saved_errno = errno;
  // V8 reads the time after it has walked the stack, so the two times are closest in this order.
  v8_handler.load()(signal, info, context);
  ++handlers_running;
  Recording* recording = active.load();
  if (recording && recording->thread == pthread_self()) {
    if (Slot* slot = recording->own.claim()) fill(*slot, *recording, context);
  }
  --handlers_running;
  errno = saved_errno;
}

inline void on_timer_signal(int, siginfo_t* info, void* context) {
  const int saved_errno = errno;
  ++handlers_running;
  Recording* recording = active.load();
  if (recording && info->si_code == SI_TIMER) {
    if (Slot* slot = recording->others.claim()) {
      slot->cpu_ns = (1.0 + info->si_overrun) * kTimerNs;
      fill(*slot, *recording, context);
    }
  }
  --handlers_running;
  errno = saved_errno;
}

}  // namespace twinbench::host::sampler
