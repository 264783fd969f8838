// The exports of the module that clang builds: those of assembly/index.ts that the suites need.
// src/ checks every argument before it gets here.

#include <cstdlib>

#include "any-map.hpp"
#include "hashers/digests.hpp"
#include "workloads/create.hpp"

#define EXPORT(name) extern "C" __attribute__((export_name(#name)))

namespace core = twinbench::hashmap;
using core::AnyMap;
using core::Operation;
using core::workloads::Step;
using core::workloads::Subject;

/** A block on a cache line's boundary, not cleared, or null if there is no room. */
EXPORT(allocate) void* allocate(uint64_t bytes) {
  return bytes > PTRDIFF_MAX ? nullptr : std::aligned_alloc(64, (static_cast<size_t>(bytes) | 63) + 1);
}

EXPORT(release) void release(void* block, uint64_t) { std::free(block); }

EXPORT(digestAll)
uint64_t digestAll(uint32_t hasher, uint64_t seed, const uint8_t* data, size_t size, size_t count,
                   bool asKeys) {
  return core::digestAll(hasher, seed, data, size, count, asKeys);
}

/** Takes over both blocks. `text` is null for integer keys. */
EXPORT(createSubject)
Subject* createSubject(uint32_t hasher, uint32_t* words, char* text, size_t wordCount,
                       size_t textBytes) {
  Subject* subject = core::workloads::createTableSubject(hasher, text != nullptr);
  subject->words.assign(words, words + wordCount);
  std::free(words);
  subject->text.assign(text, text + textBytes);
  std::free(text);
  return subject;
}

EXPORT(runSubject)
double runSubject(Subject* subject, Step step, size_t first, size_t second, size_t count) {
  return static_cast<double>(subject->run(step, first, second, count));
}

EXPORT(createMap) AnyMap* createMap(core::Layout layout, uint32_t hasher, uint64_t k0, uint64_t k1) {
  return core::createMap(layout, hasher, k0, k1).release();
}

EXPORT(disposeMap) void disposeMap(AnyMap* map) { delete map; }

EXPORT(hashKey) uint64_t hashKey(AnyMap* map, uint64_t key) { return map->hashKey(key); }

EXPORT(size) uint32_t size(AnyMap* map) { return map->size(); }

EXPORT(bytesInUse) double bytesInUse(AnyMap* map) { return static_cast<double>(map->bytesInUse()); }

EXPORT(clear) void clear(AnyMap* map) { map->clear(); }

EXPORT(reserve) bool reserve(AnyMap* map, uint32_t entries) { return map->reserve(entries); }

EXPORT(apply32) double apply32(AnyMap* map, Operation operation, uint32_t key, uint32_t value) {
  return map->apply(operation, key, value);
}

EXPORT(apply64) double apply64(AnyMap* map, Operation operation, uint64_t key, uint32_t value) {
  return map->apply(operation, key, value);
}

EXPORT(applyMany)
double applyMany(AnyMap* map, Operation operation, void* keys, uint32_t* values, size_t count) {
  return map->applyMany(operation, keys, values, count);
}

EXPORT(keyBytes) double keyBytes(AnyMap* map) { return static_cast<double>(map->keyBytes()); }

EXPORT(copyEntries) void copyEntries(AnyMap* map, void* keys, uint32_t* values) {
  map->copyEntries(keys, values);
}
