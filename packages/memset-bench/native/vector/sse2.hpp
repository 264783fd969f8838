#pragma once

#include <emmintrin.h>

#include "../store.hpp"

namespace memset_bench {

inline __m128i splat(uint8_t byte) { return _mm_set1_epi8(static_cast<char>(byte)); }

inline void storeFirstOfPair(uint8_t* at, __m128i vector) { store(at, vector); }

}  // namespace memset_bench
