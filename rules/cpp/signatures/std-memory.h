// <new>, <memory>, <memory_resource>, <scope>.

[[nodiscard]] void* operator new(size_t, ...);
[[nodiscard]] void* operator new[](size_t, ...);
void operator delete(void*, ...);
void operator delete[](void*, ...);

namespace std {

template <class T> [[nodiscard]] T* launder(T*);
template <size_t N, class T> [[nodiscard]] T* assume_aligned(T*);
template <class T> T* addressof(T&);
void* align(size_t, size_t, void*&, size_t&);
template <class T, class... A> T* construct_at(T*, A&&...);
template <class T> void destroy_at(T*);
template <class I> void destroy(I, I), uninitialized_default_construct(I, I);
template <class I> void uninitialized_value_construct(I, I);
template <class I, class N> I destroy_n(I, N), uninitialized_default_construct_n(I, N);
template <class I, class N> I uninitialized_value_construct_n(I, N);
template <class I, class O> O uninitialized_copy(I, I, O), uninitialized_move(I, I, O);
template <class I, class N, class O> O uninitialized_copy_n(I, N, O);
template <class I, class N, class O> pair<I, O> uninitialized_move_n(I, N, O);
template <class I, class T> void uninitialized_fill(I, I, const T&);
template <class I, class N, class T> I uninitialized_fill_n(I, N, const T&);

template <class T> struct allocator {
  using value_type = T;
  [[nodiscard]] T* allocate(size_t, const void* = nullptr);
  void deallocate(T*, size_t);
};

template <class Allocator> struct allocator_traits {
  using value_type = typename Allocator::value_type;
  using pointer = value_type*;
  using const_pointer = const value_type*;
  using size_type = size_t;
  [[nodiscard]] static pointer allocate(Allocator&, size_t, const void* = nullptr);
  static void deallocate(Allocator&, pointer, size_t);
  template <class T, class... A> static void construct(Allocator&, T*, A&&...);
  template <class T> static void destroy(Allocator&, T*);
  static size_t max_size(const Allocator&);
};

namespace pmr {
struct memory_resource {
  [[nodiscard]] void* allocate(size_t, size_t = 0);
  void deallocate(void*, size_t, size_t = 0);
  bool is_equal(const memory_resource&) const;
};
struct monotonic_buffer_resource : memory_resource { void release(); };
struct synchronized_pool_resource : memory_resource { void release(); };
struct unsynchronized_pool_resource : memory_resource { void release(); };
memory_resource *get_default_resource(), *set_default_resource(memory_resource*);
template <class T = byte> struct polymorphic_allocator {
  using value_type = T;
  [[nodiscard]] T* allocate(size_t);
  [[nodiscard]] void* allocate_bytes(size_t, size_t = 0);
  template <class U> [[nodiscard]] U* allocate_object(size_t = 1);
  template <class U, class... A> [[nodiscard]] U* new_object(A&&...);
  void deallocate(T*, size_t);
  memory_resource* resource() const;
};
}

#define SMART_POINTER(name) \
  using element_type = remove_extent_t<T>; \
  name(); \
  name(nullptr_t); \
  explicit name(T*, ...); \
  template <class U> name(name<U>&&); \
  ~name(); \
  element_type *get() const, *operator->() const, &operator*() const, &operator[](size_t) const; \
  explicit operator bool() const; \
  void reset(element_type* = nullptr, ...), swap(name&);

template <class T> struct default_delete { void operator()(T*) const; };
template <class T, class Deleter = default_delete<T>> struct unique_ptr {
  SMART_POINTER(unique_ptr)
  element_type* release();
  Deleter& get_deleter();
};
template <class T> struct shared_ptr {
  SMART_POINTER(shared_ptr)
  template <class U, class D> shared_ptr(unique_ptr<U, D>&&);
  long use_count() const;
  bool unique() const;
};
template <class T> struct weak_ptr {
  weak_ptr();
  weak_ptr(const shared_ptr<T>&);
  shared_ptr<T> lock() const;
  bool expired() const;
  long use_count() const;
  void reset(), swap(weak_ptr&);
};
template <class T> struct enable_shared_from_this {
  shared_ptr<T> shared_from_this() const;
  weak_ptr<T> weak_from_this() const;
};
template <class T, class... A> unique_ptr<T> make_unique(A&&...), make_unique_for_overwrite(A...);
template <class T, class... A> shared_ptr<T> make_shared(A&&...), allocate_shared(A&&...);
template <class T, class P> shared_ptr<T> static_pointer_cast(const P&), const_pointer_cast(const P&);
template <class T, class P> shared_ptr<T> dynamic_pointer_cast(const P&);
template <class T, class P> shared_ptr<T> reinterpret_pointer_cast(const P&);

namespace experimental {
#define SCOPE_GUARD(name) \
  template <class F> struct name { \
    explicit name(F); \
    ~name(); \
    void release(); \
  };
SCOPE_GUARD(scope_exit) SCOPE_GUARD(scope_fail) SCOPE_GUARD(scope_success)
}

}
