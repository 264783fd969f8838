// Generated from HASHERS in src/hashers.ts, by generate/. The build overwrites it.

#pragma once

#include "../failure.hpp"
#include "keyed.hpp"

#include "crc32c.hpp"
#include "fnv1a.hpp"
#include "fx.hpp"
#include "identity.hpp"
#include "murmur3.hpp"
#include "siphash13.hpp"
#include "wyhash.hpp"
#include "xxh64.hpp"

namespace twinbench::hashmap {

constexpr uint32_t HASHER_COUNT = 8;

[[noreturn]] TWINBENCH_NOINLINE inline void refuseUnknownHasher() {
  TWINBENCH_REFUSE("Unknown hasher index. Use an index into HASHERS.");
}

/** Calls `use` with a keyed hasher. Throws unless `hasher` is an index into HASHERS. */
template <class Use>
auto withHasher(uint32_t hasher, uint64_t k0, uint64_t k1, Use use) {
  switch (hasher) {
    case 0: return use(keyed<Identity>(k0, k1));
    case 1: return use(keyed<Fnv1a>(k0, k1));
    case 2: return use(keyed<Fx>(k0, k1));
    case 3: return use(keyed<Siphash13>(k0, k1));
    case 4: return use(keyed<Murmur3>(k0, k1));
    case 5: return use(keyed<Xxh64>(k0, k1));
    case 6: return use(keyed<Wyhash>(k0, k1));
    case 7: return use(keyed<Crc32c>(k0, k1));
    default: refuseUnknownHasher();
  }
}

}  // namespace twinbench::hashmap
