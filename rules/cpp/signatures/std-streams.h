// <ios>, <istream>, <ostream>, <sstream>, <fstream>, <iomanip>, <print>, <locale>, <regex>.

namespace std {

typedef long streamsize, streamoff, streampos;

struct locale {
  template <class... A> explicit locale(const A&...);
  static locale global(const locale&);
  static const locale& classic();
  string name() const;
};

struct ios_base {
  typedef int fmtflags, iostate, openmode, seekdir;
  static const int in, out, app, ate, binary, trunc, beg, cur, end, badbit, failbit, eofbit;
  fmtflags flags() const, flags(fmtflags), setf(fmtflags, fmtflags = 0);
  streamsize precision() const, precision(streamsize), width() const, width(streamsize);
  void unsetf(fmtflags);
  locale imbue(const locale&), getloc() const;
  static bool sync_with_stdio(bool = true);
};

template <class C, class Traits = char_traits<C>> struct basic_streambuf {
  using char_type = C;
  using int_type = int;
  using traits_type = Traits;
  int sgetc(), sbumpc(), snextc(), sungetc(), sputc(C), sputbackc(C), pubsync();
  streamsize sgetn(C*, streamsize), sputn(const C*, streamsize), in_avail();
  streampos pubseekoff(streamoff, int, int = 0), pubseekpos(streampos, int = 0);
  basic_streambuf* pubsetbuf(C*, streamsize);
  C *pbase() const, *pptr() const, *epptr() const, *eback() const, *gptr() const, *egptr() const;
  void setp(C*, C*), setg(C*, C*, C*), pbump(int), gbump(int);
  virtual int overflow(int = 0), underflow(), sync();
  virtual streamsize xsputn(const C*, streamsize), xsgetn(C*, streamsize);
};

template <class C, class Traits = char_traits<C>> struct basic_ios : ios_base {
  bool good() const, eof() const, fail() const, bad() const, operator!() const;
  explicit operator bool() const;
  iostate rdstate() const, exceptions() const;
  void clear(iostate = 0), setstate(iostate), exceptions(iostate);
  basic_streambuf<C> *rdbuf() const, *rdbuf(basic_streambuf<C>*);
  basic_ostream<C> *tie() const, *tie(basic_ostream<C>*);
  C fill() const, fill(C), widen(char) const;
  basic_ios& copyfmt(const basic_ios&);
};

template <class C, class Traits = char_traits<C>> struct basic_ostream : virtual basic_ios<C> {
  explicit basic_ostream(basic_streambuf<C>*);
  template <class T> basic_ostream& operator<<(const T&);
  basic_ostream &put(C), &write(const C*, streamsize), &flush(), &seekp(streamoff, int = 0);
  streampos tellp();
};

template <class C, class Traits = char_traits<C>> struct basic_istream : virtual basic_ios<C> {
  explicit basic_istream(basic_streambuf<C>*);
  template <class T> basic_istream& operator>>(T&&);
  int get(), peek(), sync();
  basic_istream &get(C&), &get(C*, streamsize, C = 0), &getline(C*, streamsize, C = 0);
  basic_istream &read(C*, streamsize), &ignore(streamsize = 1, int = 0), &unget(), &putback(C);
  basic_istream& seekg(streamoff, int = 0);
  streamsize readsome(C*, streamsize), gcount() const;
  streampos tellg();
};

template <class C, class Traits = char_traits<C>>
struct basic_iostream : basic_istream<C>, basic_ostream<C> {};

#define IN_MEMORY(name, Base) \
  template <class C, class... Rest> struct basic_##name : Base<C> { \
    template <class... A> explicit basic_##name(const A&...); \
    basic_string<C> str() const; \
    basic_string_view<C> view() const; \
    void str(const basic_string<C>&), swap(basic_##name&); \
  }; \
  NARROW_AND_WIDE(name)

#define ON_FILE(name, Base) \
  template <class C, class... Rest> struct basic_##name : Base<C> { \
    template <class... A> explicit basic_##name(const A&...); \
    ~basic_##name(); \
    template <class Path> void open(const Path&, int = 0); \
    bool is_open() const; \
    void close(), swap(basic_##name&); \
  }; \
  NARROW_AND_WIDE(name)

#define NARROW_AND_WIDE(name) \
  using name = basic_##name<char>; \
  using w##name = basic_##name<wchar_t>;

NARROW_AND_WIDE(ios) NARROW_AND_WIDE(streambuf)
NARROW_AND_WIDE(istream) NARROW_AND_WIDE(ostream) NARROW_AND_WIDE(iostream)
IN_MEMORY(stringbuf, basic_streambuf) IN_MEMORY(stringstream, basic_iostream)
IN_MEMORY(istringstream, basic_istream) IN_MEMORY(ostringstream, basic_ostream)
ON_FILE(ifstream, basic_istream) ON_FILE(ofstream, basic_ostream) ON_FILE(fstream, basic_iostream)

extern istream cin;
extern ostream cout, cerr, clog;
extern wistream wcin;
extern wostream wcout, wcerr;

template <class C> basic_istream<C>& getline(basic_istream<C>&, basic_string<C>&, C = 0);
template <class C> basic_ostream<C> &endl(basic_ostream<C>&), &flush(basic_ostream<C>&);
template <class... A> void print(A&&...), println(A&&...);

struct __manipulator {};
__manipulator setw(int), setprecision(int), setfill(char), setbase(int);
__manipulator setiosflags(int), resetiosflags(int);
template <class... A> __manipulator quoted(const A&...), put_time(const A&...), get_time(A...);

template <class C> struct basic_regex {
  template <class... A> explicit basic_regex(const A&...);
  template <class... A> basic_regex& assign(const A&...);
};
NARROW_AND_WIDE(regex)
template <class I> struct sub_match {
  I first, second;
  bool matched;
  string str() const;
  ptrdiff_t length() const;
};
template <class I> struct match_results {
  [[nodiscard]] bool empty() const;
  size_t size() const;
  string str(size_t = 0) const;
  ptrdiff_t position(size_t = 0) const, length(size_t = 0) const;
  const sub_match<I> &operator[](size_t) const, &prefix() const, &suffix() const;
};
using cmatch = match_results<const char*>;
using smatch = match_results<string::const_iterator>;
template <class... A> bool regex_match(A&&...), regex_search(A&&...);
template <class S, class F> string regex_replace(const S&, const regex&, const F&, int = 0);
template <class O, class I, class F> O regex_replace(O, I, I, const regex&, const F&, int = 0);

}
