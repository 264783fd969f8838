// Plain Node-API. The C++ wrapper would add its own work to every call: it fetches `this` and
// six arguments whether or not they are wanted, and asks a string's length before it reads it.

#include <node_api.h>

#include <cstring>
#include <vector>

#include "callee.hpp"

// Throwing does nothing if the failed call left an exception of its own.
#define CHECK(call)                                                  \
  do {                                                               \
    if ((call) != napi_ok) {                                         \
      napi_throw_type_error(env, nullptr, "This failed: " #call);    \
      return nullptr;                                                \
    }                                                                \
  } while (false)

namespace {

using namespace boundary_bench;

constexpr const char* FIELDS[] = {"x", "y", "z"};
// Writing a string stops before a character that does not fit, and adds a NUL.
constexpr size_t STRING_SLACK_BYTES = 5;

// One for each thread that loads the addon.
struct State {
  // Arguments are copied here, so that a call allocates nothing.
  std::vector<char> scratch = std::vector<char>(64);
  // V8 owns these two buffers, so that no view of them can dangle. src/native.ts never lets the
  // first out; the second may be transferred away, so copies are made from `held`.
  napi_ref pointBuffer = nullptr;
  napi_ref sharedBuffer = nullptr;
  double* point = nullptr;
  std::vector<char> held;
  napi_ref factory = nullptr;
};

template <size_t COUNT>
struct Arguments {
  napi_value values[COUNT];
  State* state;

  napi_status read(napi_env env, napi_callback_info info) {
    size_t count = COUNT;
    void* data = nullptr;
    const napi_status status = napi_get_cb_info(env, info, &count, values, nullptr, &data);
    state = static_cast<State*>(data);
    return status;
  }
};

State* StateOf(napi_env env, napi_callback_info info) {
  void* data = nullptr;
  napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &data);
  return static_cast<State*>(data);
}

napi_status Keep(napi_env env, napi_value value, napi_ref& place) {
  if (place) napi_delete_reference(env, place);
  place = nullptr;
  return napi_create_reference(env, value, 1, &place);
}

napi_value Number(napi_env env, double value) {
  napi_value result;
  CHECK(napi_create_double(env, value, &result));
  return result;
}

napi_value Probe(napi_env env, const void* start, size_t length, napi_value index) {
  uint32_t at;
  napi_value result;
  CHECK(napi_get_value_uint32(env, index, &at));
  CHECK(napi_create_uint32(env, probe(start, length, at), &result));
  return result;
}

napi_value Empty(napi_env, napi_callback_info) { return nullptr; }

napi_value Add(napi_env env, napi_callback_info info) {
  Arguments<2> args;
  double a, b;
  CHECK(args.read(env, info));
  CHECK(napi_get_value_double(env, args.values[0], &a));
  CHECK(napi_get_value_double(env, args.values[1], &b));
  return Number(env, add(a, b));
}

// Asking for the length is a pass over the string, so it is done only if the string may not have fit.
napi_value TakeString(napi_env env, napi_callback_info info) {
  Arguments<2> args;
  CHECK(args.read(env, info));
  const napi_value text = args.values[0];
  std::vector<char>& scratch = args.state->scratch;
  size_t length;
  CHECK(napi_get_value_string_utf8(env, text, scratch.data(), scratch.size(), &length));
  if (length + STRING_SLACK_BYTES > scratch.size()) {
    CHECK(napi_get_value_string_utf8(env, text, nullptr, 0, &length));
    // With room for the worst case, V8 need not check for the end at every character.
    scratch.resize(3 * length + STRING_SLACK_BYTES);
    CHECK(napi_get_value_string_utf8(env, text, scratch.data(), scratch.size(), &length));
  }
  return Probe(env, scratch.data(), length, args.values[1]);
}

template <bool COPY>
napi_value TakeBytes(napi_env env, napi_callback_info info) {
  Arguments<2> args;
  void* start;
  size_t length;
  CHECK(args.read(env, info));
  CHECK(napi_get_buffer_info(env, args.values[0], &start, &length));
  if constexpr (COPY) {
    std::vector<char>& scratch = args.state->scratch;
    if (scratch.size() < length) scratch.resize(length);
    // An empty array may have a null pointer, which memcpy must not be given.
    if (length > 0) start = std::memcpy(scratch.data(), start, length);
  }
  return Probe(env, start, length, args.values[1]);
}

napi_value Hold(napi_env env, napi_callback_info info) {
  Arguments<1> args;
  void *start, *shared;
  size_t length;
  napi_value buffer;
  CHECK(args.read(env, info));
  CHECK(napi_get_buffer_info(env, args.values[0], &start, &length));
  CHECK(napi_create_arraybuffer(env, length, &shared, &buffer));
  CHECK(Keep(env, buffer, args.state->sharedBuffer));
  if (length > 0) std::memcpy(shared, start, length);
  args.state->held.assign(static_cast<char*>(start), static_cast<char*>(start) + length);
  return nullptr;
}

const char* HeldStart(const State& state) { return state.held.empty() ? "" : state.held.data(); }

napi_value GiveString(napi_env env, napi_callback_info info) {
  const State& state = *StateOf(env, info);
  napi_value text;
  CHECK(napi_create_string_utf8(env, HeldStart(state), state.held.size(), &text));
  return text;
}

napi_value GiveCopy(napi_env env, napi_callback_info info) {
  const State& state = *StateOf(env, info);
  napi_value bytes;
  CHECK(napi_create_buffer_copy(env, state.held.size(), HeldStart(state), nullptr, &bytes));
  return bytes;
}

// Not an external buffer for each call: each would need a finalizer, which waits for the event loop.
napi_value GiveShared(napi_env env, napi_callback_info info) {
  const State& state = *StateOf(env, info);
  napi_value buffer, view;
  CHECK(napi_get_reference_value(env, state.sharedBuffer, &buffer));
  CHECK(napi_create_typedarray(env, napi_uint8_array, state.held.size(), buffer, 0, &view));
  return view;
}

napi_value TakeObject(napi_env env, napi_callback_info info) {
  Arguments<1> args;
  double fields[3];
  CHECK(args.read(env, info));
  for (size_t i = 0; i < 3; i++) {
    napi_value field;
    CHECK(napi_get_named_property(env, args.values[0], FIELDS[i], &field));
    CHECK(napi_get_value_double(env, field, &fields[i]));
  }
  return Number(env, weigh(fields[0], fields[1], fields[2]));
}

napi_value Weigh(napi_env env, napi_callback_info info) {
  Arguments<3> args;
  double fields[3];
  CHECK(args.read(env, info));
  for (size_t i = 0; i < 3; i++) CHECK(napi_get_value_double(env, args.values[i], &fields[i]));
  return Number(env, weigh(fields[0], fields[1], fields[2]));
}

napi_value UseFactory(napi_env env, napi_callback_info info) {
  Arguments<1> args;
  CHECK(args.read(env, info));
  CHECK(Keep(env, args.values[0], args.state->factory));
  return nullptr;
}

template <bool AS_OBJECT>
napi_value GivePoint(napi_env env, napi_callback_info info) {
  Arguments<1> args;
  double seed;
  CHECK(args.read(env, info));
  CHECK(napi_get_value_double(env, args.values[0], &seed));
  writePoint(args.state->point, seed);
  napi_value point = nullptr;
  if constexpr (AS_OBJECT) {
    napi_value factory, receiver, fields[3];
    CHECK(napi_get_reference_value(env, args.state->factory, &factory));
    CHECK(napi_get_undefined(env, &receiver));
    for (size_t i = 0; i < 3; i++) CHECK(napi_create_double(env, args.state->point[i], &fields[i]));
    CHECK(napi_call_function(env, receiver, factory, 3, fields, &point));
  }
  return point;
}

// The suite asks for few enough calls that they can share this call's handle scope.
napi_value CallBack(napi_env env, napi_callback_info info) {
  Arguments<2> args;
  uint32_t times;
  napi_value receiver;
  CHECK(args.read(env, info));
  CHECK(napi_get_value_uint32(env, args.values[1], &times));
  CHECK(napi_get_undefined(env, &receiver));
  double sum = 0;
  for (uint32_t i = 0; i < times; i++) {
    napi_value argument, returned;
    double value;
    CHECK(napi_create_uint32(env, i, &argument));
    CHECK(napi_call_function(env, receiver, args.values[0], 1, &argument, &returned));
    CHECK(napi_get_value_double(env, returned, &value));
    sum += value;
  }
  return Number(env, sum);
}

void Release(napi_env env, void* data, void*) {
  const auto state = static_cast<State*>(data);
  for (const napi_ref kept : {state->pointBuffer, state->sharedBuffer, state->factory}) {
    if (kept) napi_delete_reference(env, kept);
  }
  delete state;
}

constexpr struct {
  const char* name;
  napi_callback callback;
} FUNCTIONS[] = {
    {"empty", Empty},
    {"add", Add},
    {"takeString", TakeString},
    {"takeCopy", TakeBytes<true>},
    {"takeShared", TakeBytes<false>},
    {"hold", Hold},
    {"giveString", GiveString},
    {"giveCopy", GiveCopy},
    {"giveShared", GiveShared},
    {"takeObject", TakeObject},
    {"weigh", Weigh},
    {"useFactory", UseFactory},
    {"giveObject", GivePoint<true>},
    {"giveFields", GivePoint<false>},
    {"callBack", CallBack},
};

}  // namespace

NAPI_MODULE_INIT() {
  const auto state = new State;
  void* point;
  napi_value value;
  CHECK(napi_set_instance_data(env, state, Release, nullptr));
  CHECK(napi_create_arraybuffer(env, 3 * sizeof(double), &point, &value));
  CHECK(Keep(env, value, state->pointBuffer));
  CHECK(napi_set_named_property(env, exports, "point", value));
  state->point = static_cast<double*>(point);
  for (const auto& [name, callback] : FUNCTIONS) {
    CHECK(napi_create_function(env, name, NAPI_AUTO_LENGTH, callback, state, &value));
    CHECK(napi_set_named_property(env, exports, name, value));
  }
  return exports;
}
