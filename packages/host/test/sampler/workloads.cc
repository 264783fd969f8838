// An addon with known stacks. It is compiled without frame pointers or tail calls.
#include <alloca.h>
#include <node_api.h>
#include <ucontext.h>

#include <cstdlib>
#include <cstring>
#include <stdexcept>

#define KEPT __attribute__((noinline))

namespace work {

volatile unsigned sink;
volatile size_t size = 1 << 20;
char from[1 << 20], to[1 << 20];

KEPT void spin(int rounds) {
  for (int i = 0; i < rounds; ++i) sink = sink * 3 + 1;
}

template <typename T>
struct Box {
  KEPT static T middle(const char*) {
    spin(200000);
    return sink;
  }
};

KEPT void nested() { Box<int>::middle(from); }

KEPT void copy() { memcpy(to, from, size); }

KEPT void large_frame() {
  volatile char local[40000];
  alignas(128) volatile char aligned[128];
  volatile char* sized = static_cast<char*>(alloca(size >> 10));
  local[sink & 1] = aligned[sink & 1] = sized[0] = 1;
  spin(200000);
  sink = local[0] + aligned[0];
}

KEPT void descend(int depth) {
  depth ? descend(depth - 1) : spin(2000000);
  sink = depth;
}
KEPT void deep() { descend(10000); }

KEPT void fail() { throw std::runtime_error("planned"); }
KEPT void throwing() {
  try {
    fail();
  } catch (const std::exception&) {
  }
}

KEPT void coroutine() {
  ucontext_t back, there;
  getcontext(&there);
  there.uc_stack = {to, 0, sizeof to};
  there.uc_link = &back;
  makecontext(&there, nested, 0);
  swapcontext(&back, &there);
}

struct Job {
  napi_deferred deferred;
  napi_async_work work;
};

KEPT void on_pool(napi_env, void*) { spin(10000000); }

napi_value pooled(napi_env env, napi_callback_info) {
  Job* job = new Job;
  napi_value promise, name;
  napi_create_promise(env, &job->deferred, &promise);
  napi_create_string_utf8(env, "job", NAPI_AUTO_LENGTH, &name);
  const auto done = [](napi_env env, napi_status, void* data) {
    Job* job = static_cast<Job*>(data);
    napi_value nothing;
    napi_get_undefined(env, &nothing);
    napi_resolve_deferred(env, job->deferred, nothing);
    napi_delete_async_work(env, job->work);
    delete job;
  };
  napi_create_async_work(env, nullptr, name, on_pool, done, job, &job->work);
  napi_queue_async_work(env, job->work);
  return promise;
}

KEPT napi_value call(napi_env env, napi_callback_info info) {
  void* function;
  napi_get_cb_info(env, info, nullptr, nullptr, nullptr, &function);
  reinterpret_cast<void (*)()>(function)();
  return nullptr;
}

}  // namespace work

NAPI_MODULE_INIT() {
  const auto add = [&](const char* name, napi_callback callback, void (*data)()) {
    napi_value function;
    napi_create_function(env, name, NAPI_AUTO_LENGTH, callback, reinterpret_cast<void*>(data), &function);
    napi_set_named_property(env, exports, name, function);
  };
  add("nested", work::call, work::nested);
  add("copy", work::call, work::copy);
  add("largeFrame", work::call, work::large_frame);
  add("deep", work::call, work::deep);
  add("throwing", work::call, work::throwing);
  add("coroutine", work::call, work::coroutine);
  add("pooled", work::pooled, nullptr);
  return exports;
}
