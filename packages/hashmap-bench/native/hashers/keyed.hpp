#pragma once

#include <type_traits>

#include "../bits.hpp"

namespace twinbench::hashmap {

template <class Hasher, class = void>
inline constexpr bool HAS_K1 = false;

template <class Hasher>
inline constexpr bool HAS_K1<Hasher, std::void_t<decltype(Hasher::k1)>> = true;

/** A hasher with no fields takes no key, one with a public `k1` takes both words, and others `k0`. */
template <class Hasher>
TWINBENCH_INLINE Hasher keyed([[maybe_unused]] uint64_t k0, [[maybe_unused]] uint64_t k1) {
  if constexpr (std::is_empty_v<Hasher>) return Hasher{};
  else if constexpr (HAS_K1<Hasher>) return Hasher{k0, k1};
  else return Hasher{k0};
}

}  // namespace twinbench::hashmap
