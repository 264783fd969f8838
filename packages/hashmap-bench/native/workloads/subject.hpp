#pragma once

#include <type_traits>
#include <utility>
#include <vector>

#include "../failure.hpp"
#include "keys.hpp"
#include "loops.hpp"

namespace twinbench::hashmap::workloads {

/** In the order of `Step` in src/workloads/subject.ts. */
enum class Step : uint32_t { RESET, SIZE, BYTES, INSERT, LOOK_UP, ERASE, CHURN, ITERATE, COUNT, TOGGLE };

/** A map and its keys. One indirect call leads to a whole loop compiled for that map. */
struct Subject {
  virtual ~Subject() = default;
  /** Takes `count` keys from index `first`, and for churn as many from `second`. */
  virtual uint64_t run(Step step, size_t first, size_t second, size_t count) = 0;

  std::vector<uint32_t> words;
  std::vector<char> text;
};

template <class Map, class Keys>
class SubjectOf final : public Subject {
 public:
  template <class... Arguments>
  explicit SubjectOf(Arguments... arguments) : map_(arguments...) {}

  uint64_t run(Step step, size_t first, size_t second, size_t count) override {
    const Keys keys = Keys::from(words.data() + first, text.data());
    if (step == Step::RESET) return map_.reset(count), 0;
    if (step == Step::SIZE) return map_.size();
    if (step == Step::BYTES) return map_.bytes();
    if (step == Step::INSERT) return insertAll(map_, keys, count);
    if (step == Step::LOOK_UP) return lookUpAll(map_, keys, count);
    if (step == Step::ERASE) return eraseAll(map_, keys, count);
    if (step == Step::ITERATE) return iterate(map_);
    if (step == Step::CHURN) {
      return churn(map_, keys, Keys::from(words.data() + second, text.data()), count);
    }
    if constexpr (std::is_same_v<Keys, IntegerKeys>) {
      if (step == Step::COUNT) return countAll(map_, keys, count);
      if (step == Step::TOGGLE) return toggleAll(map_, keys, count);
    }
    TWINBENCH_REFUSE("These keys have no such workload.");
  }

 private:
  Map map_;
};

}  // namespace twinbench::hashmap::workloads
