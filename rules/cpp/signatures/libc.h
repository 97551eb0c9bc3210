// The C library, on a 64-bit system. Everything here is also found in namespace std.
//
// The files in this folder describe libraries; nothing compiles them. They state what a call
// returns and what it may change. Overloads that agree on both are written as one.

typedef unsigned long size_t, uintptr_t, uintmax_t, uint64_t, uint_fast64_t, uint_least64_t;
typedef long ptrdiff_t, intptr_t, intmax_t, int64_t, int_fast64_t, int_least64_t, time_t, clock_t;
typedef unsigned uint32_t, uint_fast32_t, uint_least32_t, wint_t;
typedef int int32_t, int_fast32_t, int_least32_t, errno_t, sig_atomic_t;
typedef unsigned short uint16_t, uint_fast16_t, uint_least16_t;
typedef short int16_t, int_fast16_t, int_least16_t;
typedef unsigned char uint8_t, uint_fast8_t, uint_least8_t;
typedef signed char int8_t, int_fast8_t, int_least8_t;
struct FILE {};
struct fpos_t {};
struct va_list {};
struct mbstate_t {};
struct jmp_buf {};
struct lconv {};
struct div_t { int quot, rem; };
struct ldiv_t { long quot, rem; };
struct timespec { time_t tv_sec; long tv_nsec; };
struct tm { int tm_sec, tm_min, tm_hour, tm_mday, tm_mon, tm_year, tm_wday, tm_yday, tm_isdst; };
extern FILE *stdin, *stdout, *stderr;
extern int errno;

// <stdlib.h>
[[nodiscard]] void* malloc(size_t);
[[nodiscard]] void* calloc(size_t, size_t);
[[nodiscard]] void* aligned_alloc(size_t, size_t);
void* realloc(void*, size_t);
void free(void*);
[[noreturn]] void abort(), exit(int), _Exit(int), quick_exit(int);
int atexit(void (*)()), at_quick_exit(void (*)()), system(const char*);
char* getenv(const char*);
int atoi(const char*), abs(int), rand();
long atol(const char*), labs(long), strtol(const char*, char**, int);
long long atoll(const char*), llabs(long long), strtoll(const char*, char**, int);
unsigned long strtoul(const char*, char**, int);
unsigned long long strtoull(const char*, char**, int);
intmax_t strtoimax(const char*, char**, int);
uintmax_t strtoumax(const char*, char**, int);
double atof(const char*), strtod(const char*, char**);
float strtof(const char*, char**);
long double strtold(const char*, char**);
div_t div(int, int);
ldiv_t ldiv(long, long);
void srand(unsigned);
void qsort(void*, size_t, size_t, int (*)(const void*, const void*));
void* bsearch(const void*, const void*, size_t, size_t, int (*)(const void*, const void*));
int mblen(const char*, size_t), mbtowc(wchar_t*, const char*, size_t), wctomb(char*, wchar_t);
size_t mbstowcs(wchar_t*, const char*, size_t), wcstombs(char*, const wchar_t*, size_t);

// <string.h>
void *memcpy(void*, const void*, size_t), *memmove(void*, const void*, size_t);
void *memset(void*, int, size_t), *memchr(const void*, int, size_t);
int memcmp(const void*, const void*, size_t);
char *strcpy(char*, const char*), *strncpy(char*, const char*, size_t);
char *strcat(char*, const char*), *strncat(char*, const char*, size_t);
char *strchr(const char*, int), *strrchr(const char*, int), *strstr(const char*, const char*);
char *strpbrk(const char*, const char*), *strtok(char*, const char*), *strerror(int);
char *strdup(const char*), *strndup(const char*, size_t);
int strcmp(const char*, const char*), strncmp(const char*, const char*, size_t);
int strcoll(const char*, const char*);
size_t strlen(const char*), strspn(const char*, const char*), strcspn(const char*, const char*);
size_t strxfrm(char*, const char*, size_t);

// <stdio.h>
FILE *fopen(const char*, const char*), *freopen(const char*, const char*, FILE*), *tmpfile();
int fclose(FILE*), fflush(FILE*), feof(FILE*), ferror(FILE*);
size_t fread(void*, size_t, size_t, FILE*), fwrite(const void*, size_t, size_t, FILE*);
int printf(const char*, ...), fprintf(FILE*, const char*, ...);
int sprintf(char*, const char*, ...), snprintf(char*, size_t, const char*, ...);
int vprintf(const char*, va_list), vfprintf(FILE*, const char*, va_list);
int vsprintf(char*, const char*, va_list), vsnprintf(char*, size_t, const char*, va_list);
int scanf(const char*, ...), fscanf(FILE*, const char*, ...), sscanf(const char*, const char*, ...);
int vscanf(const char*, va_list), vfscanf(FILE*, const char*, va_list);
int vsscanf(const char*, const char*, va_list);
int fgetc(FILE*), getc(FILE*), getchar(), ungetc(int, FILE*);
int fputc(int, FILE*), putc(int, FILE*), putchar(int), fputs(const char*, FILE*), puts(const char*);
char *fgets(char*, int, FILE*), *tmpnam(char*);
int fseek(FILE*, long, int), fgetpos(FILE*, fpos_t*), fsetpos(FILE*, const fpos_t*);
long ftell(FILE*);
int remove(const char*), rename(const char*, const char*), setvbuf(FILE*, char*, int, size_t);
void rewind(FILE*), clearerr(FILE*), perror(const char*), setbuf(FILE*, char*);

// <ctype.h>, <wctype.h>
int isalnum(int), isalpha(int), isblank(int), iscntrl(int), isdigit(int), isgraph(int);
int islower(int), isprint(int), ispunct(int), isspace(int), isupper(int), isxdigit(int);
int tolower(int), toupper(int);
int iswalnum(wint_t), iswalpha(wint_t), iswblank(wint_t), iswcntrl(wint_t), iswdigit(wint_t);
int iswgraph(wint_t), iswlower(wint_t), iswprint(wint_t), iswpunct(wint_t), iswspace(wint_t);
int iswupper(wint_t), iswxdigit(wint_t);
wint_t towlower(wint_t), towupper(wint_t);

// <wchar.h>
size_t wcslen(const wchar_t*);
int wcscmp(const wchar_t*, const wchar_t*), wcsncmp(const wchar_t*, const wchar_t*, size_t);
int wmemcmp(const wchar_t*, const wchar_t*, size_t);
wchar_t *wcscpy(wchar_t*, const wchar_t*), *wcsncpy(wchar_t*, const wchar_t*, size_t);
wchar_t *wcscat(wchar_t*, const wchar_t*), *wcsncat(wchar_t*, const wchar_t*, size_t);
wchar_t *wcschr(const wchar_t*, wchar_t), *wcsrchr(const wchar_t*, wchar_t);
wchar_t *wcsstr(const wchar_t*, const wchar_t*), *wmemset(wchar_t*, wchar_t, size_t);
wchar_t *wmemcpy(wchar_t*, const wchar_t*, size_t), *wmemmove(wchar_t*, const wchar_t*, size_t);
int wprintf(const wchar_t*, ...), fwprintf(FILE*, const wchar_t*, ...);
int swprintf(wchar_t*, size_t, const wchar_t*, ...), fputws(const wchar_t*, FILE*);
size_t mbrtowc(wchar_t*, const char*, size_t, mbstate_t*), wcrtomb(char*, wchar_t, mbstate_t*);
size_t mbsrtowcs(wchar_t*, const char**, size_t, mbstate_t*);
size_t wcsrtombs(char*, const wchar_t**, size_t, mbstate_t*);

// <time.h>
time_t time(time_t*), mktime(tm*);
clock_t clock();
double difftime(time_t, time_t);
tm *gmtime(const time_t*), *localtime(const time_t*);
char *asctime(const tm*), *ctime(const time_t*);
size_t strftime(char*, size_t, const char*, const tm*);
int timespec_get(timespec*, int);

// <math.h>
double sin(double), cos(double), tan(double), asin(double), acos(double), atan(double);
double sinh(double), cosh(double), tanh(double), atan2(double, double), hypot(double, double);
double exp(double), exp2(double), expm1(double), pow(double, double), sqrt(double), cbrt(double);
double log(double), log2(double), log10(double), log1p(double), erf(double), tgamma(double);
double ceil(double), floor(double), round(double), trunc(double), rint(double), nearbyint(double);
double fabs(double), fmod(double, double), fmin(double, double), fmax(double, double);
double remainder(double, double), copysign(double, double), nextafter(double, double);
double frexp(double, int*), ldexp(double, int), modf(double, double*), fma(double, double, double);
float sinf(float), cosf(float), tanf(float), expf(float), logf(float), powf(float, float);
float sqrtf(float), fabsf(float), floorf(float), ceilf(float), roundf(float), fmodf(float, float);
long lround(double), lrint(double);
long long llround(double), llrint(double);
bool isnan(double), isinf(double), isfinite(double), isnormal(double), signbit(double);
int fesetround(int), fegetround(), feclearexcept(int), fetestexcept(int);

// <signal.h>, <setjmp.h>, <locale.h>
typedef void (*sighandler_t)(int);
sighandler_t signal(int, sighandler_t);
int raise(int), setjmp(jmp_buf);
[[noreturn]] void longjmp(jmp_buf, int);
char* setlocale(int, const char*);
lconv* localeconv();

// <threads.h>
struct thrd_t {};
struct mtx_t {};
struct cnd_t {};
int thrd_create(thrd_t*, int (*)(void*), void*), thrd_join(thrd_t, int*), thrd_detach(thrd_t);
int mtx_init(mtx_t*, int), mtx_lock(mtx_t*), mtx_trylock(mtx_t*), mtx_unlock(mtx_t*);
int mtx_timedlock(mtx_t*, const timespec*), cnd_timedwait(cnd_t*, mtx_t*, const timespec*);
int cnd_init(cnd_t*), cnd_wait(cnd_t*, mtx_t*), cnd_signal(cnd_t*), cnd_broadcast(cnd_t*);
void mtx_destroy(mtx_t*), cnd_destroy(cnd_t*);

// <stdatomic.h>
template <class T> T atomic_load(const T*), atomic_load_explicit(const T*, int);
template <class T> void atomic_init(T*, ...), atomic_store(T*, ...), atomic_store_explicit(T*, ...);
template <class T> T atomic_exchange(T*, ...), atomic_exchange_explicit(T*, ...);
template <class T> T atomic_fetch_add(T*, ...), atomic_fetch_add_explicit(T*, ...);
template <class T> T atomic_fetch_sub(T*, ...), atomic_fetch_sub_explicit(T*, ...);
template <class T> bool atomic_compare_exchange_strong(T*, ...), atomic_compare_exchange_weak(T*, ...);

// <stdarg.h>, whose macros act as these would.
void va_start(va_list&, ...), va_copy(va_list&, va_list), va_end(va_list&);

// Built into GCC and Clang.
[[noreturn]] void __builtin_unreachable(), __builtin_trap();
long __builtin_expect(long, long);
void __builtin_prefetch(const void*, ...);
