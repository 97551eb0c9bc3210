// <utility>, <type_traits>, <tuple>, <optional>, <variant>, <expected>, <functional>, <limits>.

namespace std {

typedef decltype(nullptr) nullptr_t;
enum class byte : unsigned char {};

#define TRAIT(name) \
  template <class T> using name##_t = typename name<T>::type;

template <class T> struct type_identity { using type = T; };
template <class T> struct remove_reference { using type = T; };
template <class T> struct remove_reference<T&> { using type = T; };
template <class T> struct remove_reference<T&&> { using type = T; };
template <class T> struct remove_pointer { using type = T; };
template <class T> struct remove_pointer<T*> { using type = T; };
template <class T> struct remove_const { using type = T; };
template <class T> struct remove_const<const T> { using type = T; };
template <class T> struct remove_extent { using type = T; };
template <class T> struct remove_extent<T[]> { using type = T; };
template <class T> struct add_const { using type = const T; };
template <class T> struct add_pointer { using type = T*; };
template <class T> struct add_lvalue_reference { using type = T&; };
TRAIT(type_identity) TRAIT(remove_reference) TRAIT(remove_pointer) TRAIT(remove_const)
TRAIT(remove_extent) TRAIT(add_const) TRAIT(add_pointer) TRAIT(add_lvalue_reference)
template <class T> struct remove_cv { using type = remove_const_t<T>; };
template <class T> struct remove_cvref { using type = remove_const_t<remove_reference_t<T>>; };
template <class T> struct decay { using type = remove_const_t<remove_reference_t<T>>; };
TRAIT(remove_cv) TRAIT(remove_cvref) TRAIT(decay)
template <bool Condition, class T = void> struct enable_if { using type = T; };
template <bool Condition, class T = void> using enable_if_t = T;
template <bool Condition, class T, class F> struct conditional { using type = T; };
template <class T, class F> struct conditional<false, T, F> { using type = F; };
template <bool Condition, class T, class F>
using conditional_t = typename conditional<Condition, T, F>::type;
template <class T, T Value> struct integral_constant { static const T value; };
struct true_type { static const bool value; };
struct false_type { static const bool value; };

template <class T> T&& declval();
template <class T> remove_reference_t<T>&& move(T&&);
template <class T> T&& forward(remove_reference_t<T>&);
template <class T> T&& move_if_noexcept(T&);
template <class T> const T& as_const(T&);
template <class T> void swap(T&, T&);
template <class T, class U> T exchange(T&, U&&);
template <class To, class From> To bit_cast(const From&);
[[noreturn]] void unreachable();

template <class T> struct initializer_list {
  const T *begin() const, *end() const;
  size_t size() const;
};

template <class A, class B> struct pair {
  using first_type = A;
  using second_type = B;
  A first;
  B second;
  pair();
  pair(const A&, const B&);
  template <class C, class D> pair(const pair<C, D>&);
  void swap(pair&);
};
template <class A, class B> pair<A, B> make_pair(A, B);

template <class... T> struct tuple {
  template <class... A> tuple(const A&...);
  void swap(tuple&);
};
template <class... T> tuple<T...> make_tuple(T...);
template <class... T> tuple<T&...> tie(T&...);
template <class... T> tuple<T&&...> forward_as_tuple(T&&...);
struct __ignore {};
extern const __ignore ignore;

// The type that `get<Which>` gives: an element by its position, or the type that is named.
template <class Which, class... T> struct __element { using type = Which; };
template <class A, class... R> struct __element<0, A, R...> { using type = A; };
template <class A, class... R> struct __element<1, A, R...> : __element<0, R...> {};
template <class A, class... R> struct __element<2, A, R...> : __element<1, R...> {};
template <class A, class... R> struct __element<3, A, R...> : __element<2, R...> {};
template <class A, class... R> struct __element<4, A, R...> : __element<3, R...> {};
#define ELEMENT(...) typename __element<Which, __VA_ARGS__>::type
template <class Which, class... T> ELEMENT(T...)& get(const tuple<T...>&);
template <class Which, class... T> ELEMENT(T...)& get(const variant<T...>&);
template <class Which, class... T> ELEMENT(T...)* get_if(const variant<T...>*);
template <class Which, class A, class B> ELEMENT(A, B)& get(const pair<A, B>&);
template <class Which, class T, size_t N> T& get(const array<T, N>&);

#define HOLDS_VALUE(T) \
  using value_type = T; \
  T *operator->(), &operator*(), &value(); \
  const T *operator->() const, &operator*() const, &value() const; \
  bool has_value() const; \
  explicit operator bool() const; \
  template <class U> T value_or(U&&) const; \
  template <class... A> T& emplace(A&&...);

struct nullopt_t {};
extern const nullopt_t nullopt;
template <class T> struct optional {
  HOLDS_VALUE(T)
  optional();
  optional(nullopt_t);
  optional(const T&);
  void reset(), swap(optional&);
  template <class F> auto and_then(F&& f) const -> decltype(f(declval<T>()));
  template <class F> auto transform(F&& f) const -> optional<decltype(f(declval<T>()))>;
  template <class F> optional or_else(F&&) const;
};
template <class T, class... A> optional<T> make_optional(A&&...);

template <class E> struct unexpected {
  unexpected(const E&);
  E& error() const;
};
template <class T, class E> struct expected {
  HOLDS_VALUE(T)
  using error_type = E;
  template <class... A> expected(const A&...);
  E& error() const;
  template <class U> E error_or(U&&) const;
  template <class F> auto and_then(F&& f) const -> decltype(f(declval<T>()));
  template <class F> auto transform(F&& f) const -> expected<decltype(f(declval<T>())), E>;
};

struct monostate {};
template <class... T> struct variant {
  template <class... A> variant(const A&...);
  size_t index() const;
  bool valueless_by_exception() const;
  template <class Which, class... A> ELEMENT(T...)& emplace(A&&...);
  void swap(variant&);
};
template <class T, class V> bool holds_alternative(const V&);
template <class F, class... V> auto visit(F&& f, V&&...) -> decltype(f());

struct any {
  template <class... A> any(const A&...);
  bool has_value() const;
  template <class T, class... A> T& emplace(A&&...);
  void reset(), swap(any&);
};
template <class T> T any_cast(const any&);
template <class T> T* any_cast(const any*);

#define CALLABLE(name) \
  template <class Signature> struct name; \
  template <class R, class... A> struct name<R(A...)> { \
    using result_type = R; \
    name(); \
    template <class F> name(F); \
    R operator()(A...) const; \
    explicit operator bool() const; \
    void swap(name&); \
  };
CALLABLE(function) CALLABLE(move_only_function) CALLABLE(copyable_function) CALLABLE(function_ref)

template <class T> struct reference_wrapper {
  reference_wrapper(T&);
  T& get() const;
  operator T&() const;
};
template <class T> reference_wrapper<T> ref(T&);
template <class T> reference_wrapper<const T> cref(const T&);
template <class F, class... A> auto invoke(F&& f, A&&... a) -> decltype(f(a...));
template <class F, class T> auto apply(F&& f, T&&) -> decltype(f());
template <class F> struct __bound {};
template <class F, class... A> __bound<F> bind(F&&, A&&...), bind_front(F&&, A&&...);
template <class F, class... A> using invoke_result_t = decltype(declval<F>()(declval<A>()...));
template <class T> struct hash { size_t operator()(const T&) const; };
template <class T = void> struct less { bool operator()(const T&, const T&) const; };
template <class T = void> struct greater { bool operator()(const T&, const T&) const; };
template <class T = void> struct equal_to { bool operator()(const T&, const T&) const; };

template <class T> struct numeric_limits {
  static T min(), max(), lowest(), epsilon(), infinity(), quiet_NaN(), denorm_min();
  static const int digits, digits10, max_digits10;
};

struct type_info {
  const char* name() const;
  size_t hash_code() const;
};

}
