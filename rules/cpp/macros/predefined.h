// What a current clang defines on 64-bit Linux, and the macros of the C library that the grammar needs.

#define __clang__ 1
#define __clang_major__ 22
#define __clang_minor__ 1
#define __clang_patchlevel__ 0
#define __GNUC__ 4
#define __GNUC_MINOR__ 2
#define __GNUC_PATCHLEVEL__ 1
#define __STDC__ 1
#define __STDC_HOSTED__ 1
#define __linux__ 1
#define __linux 1
#define __unix__ 1
#define __unix 1
#define __ELF__ 1
#define __x86_64__ 1
#define __x86_64 1
#define __amd64__ 1
#define __LP64__ 1
#define _LP64 1
#define __GLIBC__ 2
#define __GLIBC_MINOR__ 40
#define __CHAR_BIT__ 8
#define __SIZEOF_INT__ 4
#define __SIZEOF_LONG__ 8
#define __SIZEOF_POINTER__ 8
#define __SIZEOF_INT128__ 16
#define __ORDER_LITTLE_ENDIAN__ 1234
#define __ORDER_BIG_ENDIAN__ 4321
#define __BYTE_ORDER__ __ORDER_LITTLE_ENDIAN__

// Their values would make one file's lowering depend on where it lies, and no rule reads them.
#define __FILE__ ""
#define __FILE_NAME__ ""
#define __DATE__ ""
#define __TIME__ ""
#define __TIMESTAMP__ ""
#define __VERSION__ ""
#define __FUNCTION__ ""
#define __PRETTY_FUNCTION__ ""
#define __LINE__ 1
#define __COUNTER__ 1

#ifdef __cplusplus
#define __GNUG__ 4
#define __EXCEPTIONS 1
#define __GXX_RTTI 1
#define __GXX_EXPERIMENTAL_CXX0X__ 1
#define _GNU_SOURCE 1
#define __cpp_exceptions 199711L
#define __cpp_rtti 199711L
#define __cpp_alias_templates 200704L
#define __cpp_attributes 200809L
#define __cpp_decltype 200707L
#define __cpp_initializer_lists 200806L
#define __cpp_lambdas 200907L
#define __cpp_ref_qualifiers 200710L
#define __cpp_rvalue_references 200610L
#define __cpp_variadic_templates 200704L
#if __cplusplus >= 201703L
#define __cpp_aligned_new 201606L
#define __cpp_constexpr 201907L
#define __cpp_decltype_auto 201304L
#define __cpp_deduction_guides 201703L
#define __cpp_fold_expressions 201603L
#define __cpp_generic_lambdas 201707L
#define __cpp_guaranteed_copy_elision 201606L
#define __cpp_if_constexpr 201606L
#define __cpp_init_captures 201803L
#define __cpp_inline_variables 201606L
#define __cpp_noexcept_function_type 201510L
#define __cpp_return_type_deduction 201304L
#define __cpp_structured_bindings 201606L
#define __cpp_variable_templates 201304L
#define __cpp_lib_any 201606L
#define __cpp_lib_filesystem 201703L
#define __cpp_lib_optional 201606L
#define __cpp_lib_string_view 201803L
#define __cpp_lib_variant 201606L
#endif
#if __cplusplus >= 202002L
#define __cpp_char8_t 201811L
#define __cpp_concepts 202002L
#define __cpp_consteval 201811L
#define __cpp_constinit 201907L
#define __cpp_impl_coroutine 201902L
#define __cpp_impl_three_way_comparison 201907L
#define __cpp_lib_span 202002L
#define __cpp_lib_three_way_comparison 201907L
#endif
#else
#define __STDC_VERSION__ 201710L
#define restrict
#endif

// Extensions, in the standard's words.
#define __extension__
#define __restrict
#define __restrict__
#define __cdecl
#define __stdcall
#define __fastcall
#define __thiscall
#define __vectorcall
#define _Nonnull
#define _Nullable
#define _Null_unspecified
#define _Complex
#define __complex__
#define __inline inline
#define __inline__ inline
#define __forceinline inline
#define __const const
#define __const__ const
#define __volatile volatile
#define __volatile__ volatile
#define __signed signed
#define __signed__ signed
#define __thread thread_local
#define _Thread_local thread_local
#define __asm asm
#define __asm__ asm
#define typeof(...) decltype(__VA_ARGS__)
#define __typeof(...) decltype(__VA_ARGS__)
#define __typeof__(...) decltype(__VA_ARGS__)
#define __decltype(...) decltype(__VA_ARGS__)
#define __auto_type auto
#define __int64 long long
#define __int128 long long
#define _Bool bool
#define _Noreturn [[noreturn]]
#define _Static_assert static_assert
#define __builtin_expect(value, expected) (value)

// The C library.
#define va_arg(list, ...) ((__VA_ARGS__)__mustuse_use(list))
#define __builtin_va_arg(list, ...) ((__VA_ARGS__)__mustuse_use(list))
#define offsetof(...) sizeof(int)
#define __builtin_offsetof(...) sizeof(int)
#define __BEGIN_DECLS
#define __END_DECLS
#define __THROW
#define __THROWNL
#define __wur __attribute__((warn_unused_result))
#define PRId8 ""
#define PRId16 ""
#define PRId32 ""
#define PRId64 ""
#define PRIdMAX ""
#define PRIdPTR ""
#define PRIi8 ""
#define PRIi16 ""
#define PRIi32 ""
#define PRIi64 ""
#define PRIiMAX ""
#define PRIiPTR ""
#define PRIu8 ""
#define PRIu16 ""
#define PRIu32 ""
#define PRIu64 ""
#define PRIuMAX ""
#define PRIuPTR ""
#define PRIx8 ""
#define PRIx16 ""
#define PRIx32 ""
#define PRIx64 ""
#define PRIxMAX ""
#define PRIxPTR ""
#define PRIX8 ""
#define PRIX16 ""
#define PRIX32 ""
#define PRIX64 ""
#define PRIXMAX ""
#define PRIXPTR ""
#define SCNd32 ""
#define SCNd64 ""
#define SCNdPTR ""
#define SCNu32 ""
#define SCNu64 ""
#define SCNuPTR ""
#define SCNx32 ""
#define SCNx64 ""
#define SCNxPTR ""
