// Holds the maps that the addon binds to std::map, over seeded random operations.

#pragma once

#include <map>
#include <random>
#include <string>
#include <vector>

#include "../../native/any-map.hpp"
#include "check.hpp"

using namespace twinbench::hashmap;

struct Constant {
  static constexpr bool keepsOrder = false;
  uint64_t hashKey(uint64_t) const { return 7; }
};

template <class Key, class Hasher>
void followModelWithIntegers(Hasher hasher, uint32_t range) {
  IntegerMap<Key, Hasher> map(hasher);
  CHECK(map.reset());
  std::map<Key, uint32_t> model;
  std::mt19937 random(range);
  const auto anyKey = [&]() -> Key {
    const Key small = random() % range;
    const Key choices[] = {small, Key(~small), Key(small << (sizeof(Key) * 8 - 12))};
    return choices[random() % 3];
  };
  for (int step = 0; step < 4000; step++) {
    const auto operation = static_cast<Operation>(random() % 4);
    const bool isBatch = operation != Operation::ADD && random() % 8 == 0;
    // Exactly sized, so that a sanitizer sees any access past either end.
    std::vector<Key> keys(isBatch ? random() % 300 : 1);
    std::vector<uint32_t> values(keys.size());
    for (Key& key : keys) key = anyKey();
    for (uint32_t& value : values) value = random();
    std::vector<uint32_t> expected = values;
    double found = 0;
    for (size_t i = 0; i < keys.size(); i++) {
      if (operation == Operation::SET) model[keys[i]] = values[i];
      if (operation == Operation::ADD) expected[i] = model[keys[i]] += values[i];
      found += model.count(keys[i]);
      if (operation == Operation::ERASE) model.erase(keys[i]);
      if (operation == Operation::GET && model.count(keys[i])) expected[i] = model[keys[i]];
    }
    if (isBatch) {
      const double result = map.applyMany(operation, keys.data(), values.data(), keys.size());
      CHECK(result == (operation == Operation::SET ? 0 : found));
      CHECK(values == expected);
    } else {
      const double value = operation == Operation::ERASE ? 0 : expected[0];
      CHECK(map.apply(operation, keys[0], values[0]) == (found ? value : ABSENT));
    }
    if (step % 1500 == 1499) map.clear(), model.clear();
    if (step % 1900 == 1899) CHECK(map.reserve(random() % (range * 8)));
    CHECK(map.size() == model.size());
  }
  std::vector<Key> keys(map.size());
  std::vector<uint32_t> values(map.size());
  map.copyEntries(keys.data(), values.data());
  std::map<Key, uint32_t> copied;
  for (size_t i = 0; i < keys.size(); i++) copied[keys[i]] = values[i];
  CHECK(copied == model);
}

inline void appendRecord(std::vector<uint32_t>& words, const std::string& key, uint32_t value) {
  words.insert(words.end(), {static_cast<uint32_t>(key.size()), 0, value});
  const size_t at = words.size();
  words.resize(at + (key.size() + 3) / 4);
  std::memcpy(words.data() + at, key.data(), key.size());
}

/** Under `Supplied`, every key has the hash 0. */
template <class Hasher>
void followModelWithRecords(Hasher hasher, uint32_t range) {
  RecordMapOf<Hasher> map(hasher);
  CHECK(map.reset());
  std::map<std::string, uint32_t> model;
  std::mt19937 random(range);
  for (int step = 0; step < 1000; step++) {
    const auto operation = static_cast<Operation>(random() % 4);
    const size_t count = random() % 8 ? 1 : random() % 300;
    std::vector<uint32_t> words, expected;
    double found = 0;
    for (size_t i = 0; i < count; i++) {
      // Zeros, which differ from a shorter key only in length, with one byte changed.
      std::string key(random() % 40, '\0');
      if (!key.empty()) key[random() % range % key.size()] = static_cast<char>(random() % 2 * 255);
      uint32_t value = random();
      appendRecord(words, key, value);
      if (operation == Operation::SET) model[key] = value;
      if (operation == Operation::ADD) value = model[key] += value;
      found += model.count(key);
      if (operation == Operation::ERASE) model.erase(key);
      if (operation == Operation::GET && model.count(key)) value = model[key];
      appendRecord(expected, key, value);
    }
    words.shrink_to_fit();
    CHECK(map.applyMany(operation, words.data(), nullptr, count) == found);
    CHECK(words == expected);
    if (step == 400) map.clear(), model.clear();
    CHECK(map.size() == model.size());
  }
  std::vector<uint32_t> words(map.keyBytes() / 4);
  map.copyEntries(words.data(), nullptr);
  std::map<std::string, uint32_t> copied;
  auto* record = reinterpret_cast<Record*>(words.data());
  for (uint32_t i = 0; i < map.size(); i++, record = record->next()) {
    copied[std::string(record->key(), record->key() + record->length)] = record->value;
  }
  CHECK(copied == model);
}

/** Each hasher reads exactly its input, at every length and alignment, and agrees with itself. */
inline void hashWithinBounds() {
  for (uint32_t index = 0; index < HASHER_COUNT; index++) {
    withHasher(index, 1, 2, [](auto hasher) {
      for (size_t length = 0; length < 150; length++) {
        const std::vector<uint8_t> aligned(length, 0xa5), shifted(length + 1, 0xa5);
        CHECK(hasher.hashBytes(aligned.data(), length) ==
              hasher.hashBytes(shifted.data() + 1, length));
      }
      return 0;
    });
  }
}
