// Containers, iterators and strings. One iterator template stands for every container's.

namespace std {

template <class T> struct __iterator {
  using value_type = T;
  template <class U> __iterator(const __iterator<U>&);
  T &operator*() const, *operator->() const, &operator[](ptrdiff_t) const;
  __iterator &operator++(), &operator--(), operator++(int), operator--(int);
  __iterator &operator+=(ptrdiff_t), &operator-=(ptrdiff_t);
  __iterator operator+(ptrdiff_t) const, operator-(ptrdiff_t) const, base() const;
  ptrdiff_t operator-(const __iterator&) const;
};

#define RANGE(name, T) \
  using value_type = T; \
  using reference = T&; \
  using const_reference = const T&; \
  using pointer = T*; \
  using const_pointer = const T*; \
  using size_type = size_t; \
  using difference_type = ptrdiff_t; \
  using iterator = __iterator<T>; \
  using const_iterator = __iterator<const T>; \
  using reverse_iterator = iterator; \
  using const_reverse_iterator = const_iterator; \
  iterator begin(), end(), rbegin(), rend(); \
  const_iterator begin() const, end() const, rbegin() const, rend() const; \
  const_iterator cbegin() const, cend() const, crbegin() const, crend() const; \
  [[nodiscard]] bool empty() const; \
  size_t size() const, max_size() const; \
  void swap(name&);

#define CONTAINER(name, T) \
  RANGE(name, T) \
  name(); \
  name(initializer_list<T>); \
  template <class A> explicit name(const A&); \
  template <class A, class B, class... C> name(const A&, const B&, const C&...); \
  void clear();

#define ENDS(T) \
  T &front(), &back(); \
  const T &front() const, &back() const;

#define INDEXED(T) \
  ENDS(T) \
  T &operator[](size_t), &at(size_t), *data(); \
  const T &operator[](size_t) const, &at(size_t) const, *data() const;

#define SEQUENCE(name) \
  CONTAINER(name, T) \
  template <class... A> void assign(const A&...), resize(size_t, const A&...); \
  template <class R> void assign_range(const R&), append_range(const R&); \
  template <class... A> iterator insert(const_iterator, const A&...); \
  template <class... A> iterator emplace(const_iterator, A&&...); \
  template <class... A> T& emplace_back(A&&...); \
  iterator erase(const_iterator), erase(const_iterator, const_iterator); \
  void push_back(const T&), pop_back();

#define GROWS_AT_FRONT \
  template <class... A> T& emplace_front(A&&...); \
  void push_front(const T&), pop_front();

#define LINKED(name) \
  GROWS_AT_FRONT \
  size_t remove(const T&); \
  template <class... F> size_t remove_if(F...), unique(F...); \
  template <class... F> void sort(F...), merge(name&, F...); \
  void reverse();

template <class T, class Allocator = allocator<T>> struct vector {
  SEQUENCE(vector) INDEXED(T)
  size_t capacity() const;
  void reserve(size_t), shrink_to_fit();
};
template <class T, class Allocator = allocator<T>> struct deque {
  SEQUENCE(deque) INDEXED(T) GROWS_AT_FRONT
  void shrink_to_fit();
};
template <class T, class Allocator = allocator<T>> struct list {
  SEQUENCE(list) ENDS(T) LINKED(list)
  template <class... I> void splice(const_iterator, list&, I...);
};
template <class T, class Allocator = allocator<T>> struct forward_list {
  CONTAINER(forward_list, T) LINKED(forward_list)
  T& front() const;
  iterator before_begin() const, erase_after(const_iterator, ...);
  template <class... A> iterator insert_after(const_iterator, const A&...);
  template <class... A> iterator emplace_after(const_iterator, A&&...);
};
template <class T, size_t N> struct array {
  RANGE(array, T) INDEXED(T)
  void fill(const T&);
};
template <class T, size_t Extent = 0> struct span {
  using element_type = T;
  template <class... A> span(A&&...);
  __iterator<T> begin() const, end() const, rbegin() const, rend() const;
  T &operator[](size_t) const, &front() const, &back() const, *data() const;
  [[nodiscard]] bool empty() const;
  size_t size() const, size_bytes() const;
  span first(size_t = 0) const, last(size_t = 0) const, subspan(size_t = 0, size_t = 0) const;
};

#define ADAPTOR(name) \
  using value_type = T; \
  template <class... A> explicit name(const A&...); \
  [[nodiscard]] bool empty() const; \
  size_t size() const; \
  void push(const T&), pop(), swap(name&);

template <class T, class Container = deque<T>> struct queue {
  ADAPTOR(queue) ENDS(T)
  template <class... A> T& emplace(A&&...);
};
template <class T, class Container = deque<T>> struct stack {
  ADAPTOR(stack)
  T& top();
  const T& top() const;
  template <class... A> T& emplace(A&&...);
};
template <class T, class Container = vector<T>, class Compare = less<T>> struct priority_queue {
  ADAPTOR(priority_queue)
  const T& top() const;
  template <class... A> void emplace(A&&...);
};

template <class K, class V> struct __node_handle {
  [[nodiscard]] bool empty() const;
  K &key() const, &value() const;
  V& mapped() const;
};

#define ASSOCIATIVE(name, Element, Mapped, Inserted) \
  CONTAINER(name, Element) \
  using key_type = K; \
  using node_type = __node_handle<K, Mapped>; \
  Inserted insert(const value_type&), insert(node_type&&); \
  void insert(initializer_list<value_type>); \
  iterator insert(const_iterator, const value_type&); \
  template <class I> void insert(I, I); \
  template <class... A> Inserted emplace(A&&...); \
  template <class... A> iterator emplace_hint(const_iterator, A&&...); \
  size_t erase(const K&), count(const K&) const; \
  iterator erase(const_iterator), erase(const_iterator, const_iterator), find(const K&); \
  const_iterator find(const K&) const; \
  pair<iterator, iterator> equal_range(const K&) const; \
  bool contains(const K&) const; \
  template <class A> node_type extract(const A&); \
  template <class Other> void merge(Other&);

#define ORDERED \
  iterator lower_bound(const K&), upper_bound(const K&); \
  const_iterator lower_bound(const K&) const, upper_bound(const K&) const;

#define HASHED \
  void reserve(size_t), rehash(size_t), max_load_factor(float); \
  size_t bucket_count() const; \
  float load_factor() const, max_load_factor() const;

#define MAP(name, Inserted) \
  using mapped_type = V; \
  using __entry = pair<const K, V>; \
  ASSOCIATIVE(name, __entry, V, Inserted)

#define UNIQUE using __inserted = pair<iterator, bool>;

#define KEYED \
  UNIQUE \
  V &operator[](const K&), &at(const K&); \
  const V& at(const K&) const; \
  template <class... A> __inserted try_emplace(const K&, A&&...); \
  __inserted insert_or_assign(const K&, const V&);

template <class K, class V, class... Rest> struct map { MAP(map, __inserted) KEYED ORDERED };
template <class K, class V, class... Rest> struct multimap { MAP(multimap, iterator) ORDERED };
template <class K, class V, class... Rest> struct unordered_map {
  MAP(unordered_map, __inserted) KEYED HASHED
};
template <class K, class V, class... Rest> struct unordered_multimap {
  MAP(unordered_multimap, iterator) HASHED
};
template <class K, class... Rest> struct set { ASSOCIATIVE(set, K, K, __inserted) UNIQUE ORDERED };
template <class K, class... Rest> struct multiset { ASSOCIATIVE(multiset, K, K, iterator) ORDERED };
template <class K, class... Rest> struct unordered_set {
  ASSOCIATIVE(unordered_set, K, K, __inserted) UNIQUE HASHED
};
template <class K, class... Rest> struct unordered_multiset {
  ASSOCIATIVE(unordered_multiset, K, K, iterator) HASHED
};

template <size_t N> struct bitset {
  bitset(unsigned long long = 0);
  bitset &set(size_t = 0, bool = true), &reset(size_t = 0), &flip(size_t = 0);
  bool test(size_t) const, all() const, any() const, none() const, operator[](size_t) const;
  size_t count() const, size() const;
  unsigned long to_ulong() const;
  unsigned long long to_ullong() const;
  string to_string() const;
};

template <class C> struct char_traits {
  using int_type = int;
  static C *copy(C*, const C*, size_t), *move(C*, const C*, size_t), *assign(C*, size_t, C);
  static void assign(C&, const C&);
  static size_t length(const C*);
  static int compare(const C*, const C*, size_t), eof(), to_int_type(C);
  static const C* find(const C*, size_t, const C&);
};

#define TEXT(name) \
  INDEXED(C) \
  using traits_type = char_traits<C>; \
  static const size_t npos; \
  name(); \
  name(const C*); \
  template <class A, class B, class... R> name(const A&, const B&, const R&...); \
  size_t length() const, copy(C*, size_t, size_t = 0) const; \
  name substr(size_t = 0, size_t = npos) const; \
  template <class... A> int compare(const A&...) const; \
  template <class A> bool starts_with(const A&) const, ends_with(const A&) const; \
  template <class A> bool contains(const A&) const; \
  template <class... A> size_t find(const A&...) const, rfind(const A&...) const; \
  template <class... A> size_t find_first_of(const A&...) const, find_last_of(const A&...) const; \
  template <class... A> size_t find_first_not_of(const A&...) const; \
  template <class... A> size_t find_last_not_of(const A&...) const;

template <class C, class Traits = char_traits<C>> struct basic_string_view {
  RANGE(basic_string_view, C) TEXT(basic_string_view)
  void remove_prefix(size_t), remove_suffix(size_t);
};
template <class C, class Traits = char_traits<C>, class Allocator = allocator<C>>
struct basic_string {
  RANGE(basic_string, C) TEXT(basic_string)
  basic_string(initializer_list<C>);
  explicit basic_string(basic_string_view<C>);
  operator basic_string_view<C>() const;
  const C* c_str() const;
  size_t capacity() const;
  template <class... A> basic_string &append(const A&...), &assign(const A&...);
  template <class... A> basic_string &insert(const A&...), &replace(const A&...);
  basic_string& erase(size_t = 0, size_t = npos);
  iterator erase(const_iterator), erase(const_iterator, const_iterator);
  template <class A> basic_string &operator+=(const A&), operator+(const A&) const;
  void push_back(C), pop_back(), clear(), resize(size_t, C = 0), reserve(size_t = 0);
  void shrink_to_fit();
};
template <class C> basic_string<C> operator+(const C*, const basic_string<C>&);
template <class C> basic_string<C> operator+(C, const basic_string<C>&);
using string = basic_string<char>;
using wstring = basic_string<wchar_t>;
using u8string = basic_string<char8_t>;
using u16string = basic_string<char16_t>;
using u32string = basic_string<char32_t>;
using string_view = basic_string_view<char>;
using wstring_view = basic_string_view<wchar_t>;
using u8string_view = basic_string_view<char8_t>;
using u16string_view = basic_string_view<char16_t>;
using u32string_view = basic_string_view<char32_t>;

template <class T> string to_string(T);
template <class T> wstring to_wstring(T);
template <class... A> string format(string_view, const A&...), vformat(string_view, A...);
template <class O, class... A> O format_to(O, string_view, const A&...);
int stoi(const string&, size_t* = nullptr, int = 10);
long stol(const string&, size_t* = nullptr, int = 10);
long long stoll(const string&, size_t* = nullptr, int = 10);
unsigned long stoul(const string&, size_t* = nullptr, int = 10);
unsigned long long stoull(const string&, size_t* = nullptr, int = 10);
float stof(const string&, size_t* = nullptr);
double stod(const string&, size_t* = nullptr);
long double stold(const string&, size_t* = nullptr);
struct to_chars_result { char* ptr; errc ec; };
struct from_chars_result { const char* ptr; errc ec; };
template <class... A> to_chars_result to_chars(char*, char*, A...);
template <class T, class... A> from_chars_result from_chars(const char*, const char*, T&, A...);

inline namespace literals {
inline namespace string_literals { string operator""s(const char*, size_t); }
inline namespace string_view_literals { string_view operator""sv(const char*, size_t); }
}

namespace pmr {
using string = basic_string<char>;
template <class T> using vector = std::vector<T>;
template <class K, class V> using map = std::map<K, V>;
template <class K, class V> using unordered_map = std::unordered_map<K, V>;
}

// <iterator>
template <class C> [[nodiscard]] bool empty(const C&);
template <class C> size_t size(const C&);
template <class C> ptrdiff_t ssize(const C&);
template <class C> auto begin(C& c) -> decltype(c.begin());
template <class C> auto end(C& c) -> decltype(c.end());
template <class C> auto cbegin(const C& c) -> decltype(c.begin());
template <class C> auto cend(const C& c) -> decltype(c.end());
template <class C> auto rbegin(C& c) -> decltype(c.rbegin());
template <class C> auto rend(C& c) -> decltype(c.rend());
template <class C> auto data(C& c) -> decltype(c.data());
template <class T, size_t N> T *begin(T (&)[N]), *end(T (&)[N]), *data(T (&)[N]);
template <class I> I next(I, ptrdiff_t = 1), prev(I, ptrdiff_t = 1), make_move_iterator(I);
template <class I> I make_reverse_iterator(I);
template <class I> ptrdiff_t distance(I, I);
template <class I, class N> void advance(I&, N);
template <class C> struct back_insert_iterator {};
template <class C> struct front_insert_iterator {};
template <class C> struct insert_iterator {};
template <class C> back_insert_iterator<C> back_inserter(C&);
template <class C> front_insert_iterator<C> front_inserter(C&);
template <class C, class I> insert_iterator<C> inserter(C&, I);
template <class C, class T> size_t erase(C&, const T&), erase_if(C&, T);

}
