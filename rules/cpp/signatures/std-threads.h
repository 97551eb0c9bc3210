// <atomic>, <mutex>, <shared_mutex>, <condition_variable>, <thread>, <future>, <semaphore>.

namespace std {

enum memory_order {
  memory_order_relaxed, memory_order_consume, memory_order_acquire,
  memory_order_release, memory_order_acq_rel, memory_order_seq_cst
};
#define ORDER memory_order = memory_order_seq_cst

#define ATOMIC(name) \
  template <class T> struct name { \
    name(); \
    name(T); \
    operator T() const; \
    T load(ORDER) const, exchange(T, ORDER), operator=(T); \
    T fetch_add(ptrdiff_t, ORDER), fetch_sub(ptrdiff_t, ORDER); \
    T fetch_and(T, ORDER), fetch_or(T, ORDER), fetch_xor(T, ORDER); \
    bool compare_exchange_weak(T&, T, ORDER, ORDER), compare_exchange_strong(T&, T, ORDER, ORDER); \
    bool is_lock_free() const; \
    void store(T, ORDER), wait(T, ORDER) const, notify_one(), notify_all(); \
  };
ATOMIC(atomic) ATOMIC(atomic_ref)
using atomic_bool = atomic<bool>;
using atomic_int = atomic<int>;
using atomic_uint = atomic<unsigned>;
using atomic_long = atomic<long>;
using atomic_ulong = atomic<unsigned long>;
using atomic_size_t = atomic<size_t>;
using atomic_int32_t = atomic<int32_t>;
using atomic_uint32_t = atomic<uint32_t>;
using atomic_int64_t = atomic<int64_t>;
using atomic_uint64_t = atomic<uint64_t>;
struct atomic_flag {
  bool test_and_set(ORDER), test(ORDER) const;
  void clear(ORDER);
};
void atomic_thread_fence(memory_order), atomic_signal_fence(memory_order);

#define LOCKABLE \
  void lock(), unlock(); \
  bool try_lock();
#define TIMED template <class T> bool try_lock_for(const T&), try_lock_until(const T&);
#define SHARED \
  void lock_shared(), unlock_shared(); \
  bool try_lock_shared();

struct mutex { LOCKABLE };
struct recursive_mutex { LOCKABLE };
struct timed_mutex { LOCKABLE TIMED };
struct recursive_timed_mutex { LOCKABLE TIMED };
struct shared_mutex { LOCKABLE SHARED };
struct shared_timed_mutex {
  LOCKABLE SHARED TIMED
  template <class T> bool try_lock_shared_for(const T&), try_lock_shared_until(const T&);
};

template <class M> struct lock_guard {
  explicit lock_guard(M&, ...);
  ~lock_guard();
};
template <class... M> struct scoped_lock {
  explicit scoped_lock(M&...);
  ~scoped_lock();
};
#define MOVABLE_LOCK(name) \
  template <class M> struct name { \
    LOCKABLE TIMED \
    name(); \
    explicit name(M&, ...); \
    ~name(); \
    M *release(), *mutex() const; \
    bool owns_lock() const; \
    explicit operator bool() const; \
    void swap(name&); \
  };
MOVABLE_LOCK(unique_lock) MOVABLE_LOCK(shared_lock)
template <class... L> void lock(L&...);
template <class... L> int try_lock(L&...);
struct once_flag {};
template <class F, class... A> void call_once(once_flag&, F&&, A&&...);

enum class cv_status { no_timeout, timeout };
#define CONDITION(name) \
  struct name { \
    void notify_one(), notify_all(); \
    template <class L, class... F> void wait(L&, F...); \
    template <class L, class T> cv_status wait_for(L&, const T&), wait_until(L&, const T&); \
    template <class L, class T, class F> bool wait_for(L&, const T&, F), wait_until(L&, const T&, F); \
  };
CONDITION(condition_variable) CONDITION(condition_variable_any)

template <ptrdiff_t Maximum = 1> struct counting_semaphore {
  explicit counting_semaphore(ptrdiff_t);
  void acquire(), release(ptrdiff_t = 1);
  bool try_acquire();
  template <class T> bool try_acquire_for(const T&), try_acquire_until(const T&);
};
using binary_semaphore = counting_semaphore<1>;
struct latch {
  explicit latch(ptrdiff_t);
  void count_down(ptrdiff_t = 1), wait() const, arrive_and_wait(ptrdiff_t = 1);
  bool try_wait() const;
};

#define THREAD(name) \
  struct id {}; \
  name(); \
  template <class F, class... A> explicit name(F&&, A&&...); \
  ~name(); \
  void join(), detach(), swap(name&); \
  bool joinable() const; \
  id get_id() const; \
  static unsigned hardware_concurrency();
struct thread { THREAD(thread) };
struct jthread {
  THREAD(jthread)
  bool request_stop();
};
struct stop_token { bool stop_requested() const, stop_possible() const; };
struct stop_source {
  bool request_stop(), stop_requested() const;
  stop_token get_token() const;
};
namespace this_thread {
void yield();
thread::id get_id();
template <class T> void sleep_for(const T&), sleep_until(const T&);
}

enum class launch { async, deferred };
enum class future_status { ready, timeout, deferred };
#define AWAITED \
  bool valid() const; \
  void wait() const; \
  template <class D> future_status wait_for(const D&) const, wait_until(const D&) const;
template <class T> struct shared_future {
  AWAITED
  T get() const;
};
template <class T> struct future {
  AWAITED
  ~future();
  T get();
  shared_future<T> share();
};
template <class T> struct promise {
  ~promise();
  future<T> get_future();
  template <class... A> void set_value(const A&...), set_value_at_thread_exit(const A&...);
  void set_exception(exception_ptr);
};
template <class Signature> struct packaged_task;
template <class R, class... A> struct packaged_task<R(A...)> {
  template <class F> explicit packaged_task(F&&);
  future<R> get_future();
  bool valid() const;
  void operator()(A...), reset();
};
template <class F, class... A>
[[nodiscard]] auto async(F&& f, A&&... a) -> future<decltype(f(a...))>;
template <class F, class... A>
[[nodiscard]] auto async(launch, F&& f, A&&... a) -> future<decltype(f(a...))>;

}
