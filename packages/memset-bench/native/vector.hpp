// A 128-bit vector, where the target has one: `splat`, `store` and `storeFirstOfPair`.
#pragma once

#include "store.hpp"

#if defined(__SSE2__) || defined(_M_X64)
#include "vector/sse2.hpp"
#define MEMSET_HAS_SIMD128
#elif defined(__ARM_NEON) || defined(_M_ARM64)
#include "vector/neon.hpp"
#define MEMSET_HAS_SIMD128
#elif defined(__wasm_simd128__)
#include "vector/wasm.hpp"
#define MEMSET_HAS_SIMD128
#endif
