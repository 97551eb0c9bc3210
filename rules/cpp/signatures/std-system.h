// <exception>, <stdexcept>, <system_error>, <chrono>, <filesystem>.

namespace std {

struct exception {
  exception();
  virtual const char* what() const;
};
#define EXCEPTION(name, Base) \
  struct name : Base { \
    template <class... A> explicit name(const A&...); \
  };
EXCEPTION(logic_error, exception) EXCEPTION(runtime_error, exception)
EXCEPTION(invalid_argument, logic_error) EXCEPTION(domain_error, logic_error)
EXCEPTION(length_error, logic_error) EXCEPTION(out_of_range, logic_error)
EXCEPTION(future_error, logic_error) EXCEPTION(range_error, runtime_error)
EXCEPTION(overflow_error, runtime_error) EXCEPTION(underflow_error, runtime_error)
EXCEPTION(regex_error, runtime_error) EXCEPTION(format_error, runtime_error)
EXCEPTION(bad_alloc, exception) EXCEPTION(bad_array_new_length, bad_alloc)
EXCEPTION(bad_cast, exception) EXCEPTION(bad_any_cast, bad_cast)
EXCEPTION(bad_function_call, exception) EXCEPTION(bad_weak_ptr, exception)
EXCEPTION(bad_optional_access, exception) EXCEPTION(bad_variant_access, exception)

struct exception_ptr { explicit operator bool() const; };
exception_ptr current_exception();
template <class E> exception_ptr make_exception_ptr(E);
[[noreturn]] void rethrow_exception(exception_ptr), terminate();
template <class E> [[noreturn]] void throw_with_nested(E&&);
template <class E> void rethrow_if_nested(const E&);
int uncaught_exceptions();
typedef void (*terminate_handler)(), (*new_handler)();
terminate_handler set_terminate(terminate_handler);
new_handler set_new_handler(new_handler);

enum class errc {};
struct error_category {
  virtual const char* name() const;
  virtual string message(int) const;
};
const error_category &generic_category(), &system_category();
#define ERROR_VALUE(name) \
  struct name { \
    template <class... A> name(const A&...); \
    int value() const; \
    string message() const; \
    const error_category& category() const; \
    explicit operator bool() const; \
    void assign(int, const error_category&), clear(); \
  }; \
  name make_##name(errc);
ERROR_VALUE(error_code) ERROR_VALUE(error_condition)
struct system_error : runtime_error {
  template <class... A> system_error(const A&...);
  const error_code& code() const;
};

template <intmax_t Numerator, intmax_t Denominator = 1> struct ratio {};

namespace chrono {
template <class Rep, class Period = ratio<1>> struct duration {
  template <class... A> explicit duration(const A&...);
  Rep count() const;
  static duration zero(), min(), max();
  template <class T> duration operator+(const T&) const, operator-(const T&) const;
  template <class T> duration operator*(const T&) const;
};
using nanoseconds = duration<long, ratio<1, 1000000000>>;
using microseconds = duration<long, ratio<1, 1000000>>;
using milliseconds = duration<long, ratio<1, 1000>>;
using seconds = duration<long>;
using minutes = duration<long, ratio<60>>;
using hours = duration<long, ratio<3600>>;
template <class Clock, class Duration = nanoseconds> struct time_point {
  template <class... A> explicit time_point(const A&...);
  Duration time_since_epoch() const, operator-(const time_point&) const;
  template <class R, class P> time_point operator+(const duration<R, P>&) const;
  template <class R, class P> time_point operator-(const duration<R, P>&) const;
  static time_point min(), max();
};
#define CLOCK(name) \
  using duration = nanoseconds; \
  using time_point = chrono::time_point<name>; \
  static time_point now();
struct steady_clock { CLOCK(steady_clock) };
struct high_resolution_clock { CLOCK(high_resolution_clock) };
struct system_clock {
  CLOCK(system_clock)
  static time_t to_time_t(const time_point&);
  static time_point from_time_t(time_t);
};
template <class To, class From> To duration_cast(const From&);
template <class To, class C, class D> time_point<C, To> time_point_cast(const time_point<C, D>&);
}

namespace filesystem {
struct path {
  template <class... A> path(const A&...);
  [[nodiscard]] bool empty() const;
  std::string string() const, generic_string() const, u8string() const;
  std::wstring wstring() const;
  const std::string& native() const;
  const char* c_str() const;
  path filename() const, stem() const, extension() const, parent_path() const;
  path root_name() const, root_path() const, relative_path() const, lexically_normal() const;
  path lexically_relative(const path&) const, lexically_proximate(const path&) const;
  path operator/(const path&) const, &operator/=(const path&), &operator+=(const path&);
  path &replace_extension(const path& = path()), &replace_filename(const path&);
  path &remove_filename(), &make_preferred();
  template <class... A> path &append(const A&...), &concat(const A&...), &assign(const A&...);
  bool has_filename() const, has_extension() const, has_parent_path() const, has_stem() const;
  bool is_absolute() const, is_relative() const;
  int compare(const path&) const;
  __iterator<const path> begin() const, end() const;
  void clear(), swap(path&);
};
struct filesystem_error : system_error {
  template <class... A> filesystem_error(const A&...);
};
struct file_status {};
struct space_info { uintmax_t capacity, free, available; };
using file_time_type = chrono::time_point<chrono::system_clock>;
struct directory_entry {
  const filesystem::path& path() const;
  bool exists(...) const, is_directory(...) const, is_regular_file(...) const, is_symlink(...) const;
  uintmax_t file_size(...) const;
};
#define WALKS(name) \
  struct name { \
    template <class... A> explicit name(A&&...); \
    const directory_entry &operator*() const, *operator->() const; \
    name begin() const, end() const, &increment(error_code&); \
  };
WALKS(directory_iterator) WALKS(recursive_directory_iterator)

// Each throws on failure, or has a second form that sets an error code.
#define EITHER(Result, name, ...) Result name(__VA_ARGS__), name(__VA_ARGS__, error_code&);
#define OF_PATH(Result, name) EITHER(Result, name, const path&)
#define OF_PATHS(Result, name) EITHER(Result, name, const path&, const path&)
enum class copy_options {};
OF_PATH(bool, exists) OF_PATH(bool, is_directory) OF_PATH(bool, is_regular_file)
OF_PATH(bool, is_symlink) OF_PATH(bool, is_empty) OF_PATHS(bool, equivalent)
OF_PATH(bool, create_directory) OF_PATH(bool, create_directories) OF_PATH(bool, remove)
OF_PATH(uintmax_t, remove_all) OF_PATH(uintmax_t, file_size) OF_PATH(space_info, space)
OF_PATH(path, absolute) OF_PATH(path, canonical) OF_PATH(path, weakly_canonical)
OF_PATH(path, read_symlink) OF_PATH(path, relative) OF_PATHS(path, relative)
OF_PATH(file_status, status) OF_PATH(file_status, symlink_status) OF_PATH(void, current_path)
OF_PATH(file_time_type, last_write_time) EITHER(void, last_write_time, const path&, file_time_type)
OF_PATHS(bool, copy_file) EITHER(bool, copy_file, const path&, const path&, copy_options)
OF_PATHS(void, copy) EITHER(void, copy, const path&, const path&, copy_options)
OF_PATHS(void, rename) OF_PATHS(void, create_symlink) OF_PATHS(void, create_hard_link)
OF_PATHS(void, create_directory_symlink) EITHER(void, resize_file, const path&, uintmax_t)
path current_path(), current_path(error_code&), temp_directory_path(), temp_directory_path(error_code&);
template <class... A> void permissions(const path&, A&&...);
}

}
