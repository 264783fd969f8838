// What WASM has as instructions: stores of an exact width.
#pragma once

#include <atomic>
#include <cstdint>
#include <cstring>

namespace memset_bench {

// Follows every store, and costs no instruction. Without it, compilers widen a loop of stores or
// replace it with memset, and the benchmark measures another algorithm.
inline void keepInOrder() { std::atomic_signal_fence(std::memory_order_seq_cst); }

// One store, at any alignment.
template <typename Word>
inline void store(uint8_t* at, Word word) {
  std::memcpy(at, &word, sizeof word);
  keepInOrder();
}

}  // namespace memset_bench
