// The WASM module's exports, as addon.cc has the addon's. Only numbers and pointers cross here.

#include <cstdlib>

#include "adler32.hpp"

#define EXPORT(name) extern "C" __attribute__((export_name(#name)))

/** Room for the caller's input, until the next call. Null if there is none. */
EXPORT(reserve) void* reserve(size_t bytes) {
  static void* input = nullptr;
  std::free(input);
  input = std::malloc(bytes);
  return input;
}

EXPORT(adler32) uint32_t checksum(const uint8_t* data, size_t length) {
  return adler32(data, length);
}
