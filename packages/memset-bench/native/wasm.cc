// The exports of the module that clang builds, as in assembly/index.ts. Only the suite calls them.

#include "auto.hpp"
#include "block64.hpp"
#include "bytes.hpp"
#include "replay.hpp"
#include "simd128.hpp"

#define EXPORT(name) extern "C" __attribute__((export_name(#name)))

using namespace memset_bench;

// src/clang.ts names these, in the same order.
constexpr Fill STRATEGIES[] = {bytes, block64, simd128, auto128};

extern "C" uint8_t __heap_base;

// Nothing here allocates, so memory from this address up belongs to the host.
EXPORT(heapBase) uint8_t* heapBase() { return &__heap_base; }

EXPORT(fill) void fillOnce(uint32_t strategy, uint8_t* start, int value, size_t length) {
  STRATEGIES[strategy](start, value, length);
}

EXPORT(replay)
void replayScript(uint32_t strategy, uint8_t* start, const Step* script, uint32_t steps,
                  uint32_t times) {
  replay(STRATEGIES[strategy], start, script, steps, times);
}
