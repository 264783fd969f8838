#pragma once

#include <string_view>

#include "../bytes-table.hpp"
#include "../failure.hpp"
#include "../table.hpp"

namespace twinbench::hashmap::workloads {

/** Our table as the loops' `Map`. It recycles its memory, as WASM must. */
template <class Hasher, bool HAS_STRINGS>
class TableMap {
  using Key = std::conditional_t<HAS_STRINGS, std::string_view, uint32_t>;
  using Entries =
      std::conditional_t<HAS_STRINGS, BytesTable<uint32_t>, Table<uint32_t, uint32_t, Hasher>>;

 public:
  explicit TableMap(Hasher hasher) : hasher_(hasher), table_(tableFor(hasher)) { reset(0); }

  void reset(size_t reserved) {
    require(table_.reset() && table_.reserve(static_cast<uint32_t>(reserved)));
  }

  size_t size() const { return table_.size(); }

  uint64_t bytes() const { return table_.bytesInUse(); }

  void set(Key key, uint32_t value) { require(table_.set(keyOf(key), value)); }

  uint32_t valueOr(Key key, uint32_t absent) const {
    const auto* slot = find(key);
    return slot ? slot->value : absent;
  }

  bool erase(Key key) { return table_.erase(keyOf(key)); }

  uint64_t sumValues() const {
    uint64_t sum = 0;
    table_.forEach([&](const auto& slot) { sum += slot.value; });
    return sum;
  }

  uint32_t increment(Key key) {
    auto* slot = table_.findOrInsert(key);
    require(slot);
    return ++slot->value;
  }

  bool toggle(Key key, uint32_t value) {
    const auto hash = table_.hashOf(key);
    if (table_.eraseHashed(key, hash)) return false;
    require(table_.insertHashed(key, value, hash));
    return true;
  }

 private:
  static void require(bool hadRoom) {
    if (!TWINBENCH_LIKELY(hadRoom)) TWINBENCH_OUT_OF_MEMORY();
  }

  static Entries tableFor([[maybe_unused]] Hasher hasher) {
    if constexpr (HAS_STRINGS) {
      return Entries(true);
    } else {
      return Entries(hasher, true);
    }
  }

  const auto* find(Key key) const {
    if constexpr (HAS_STRINGS) {
      const auto* bytes = reinterpret_cast<const uint8_t*>(key.data());
      const auto length = static_cast<uint32_t>(key.size());
      return table_.findBytes(bytes, length, hasher_.hashBytes(bytes, length));
    } else {
      return table_.find(key);
    }
  }

  auto keyOf(Key key) const {
    if constexpr (HAS_STRINGS) {
      const auto* bytes = reinterpret_cast<const uint8_t*>(key.data());
      return Entries::keyOf(hasher_, bytes, static_cast<uint32_t>(key.size()));
    } else {
      return key;
    }
  }

  Hasher hasher_;
  Entries table_;
};

}  // namespace twinbench::hashmap::workloads
