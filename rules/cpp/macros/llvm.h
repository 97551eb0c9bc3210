// LLVM's support library.

#pragma mustuse headers "llvm"

#define LLVM_NODISCARD [[nodiscard]]
#define LLVM_ATTRIBUTE_UNUSED_RESULT [[nodiscard]]
#define LLVM_READONLY [[gnu::pure]]
#define LLVM_READNONE [[gnu::const]]
#define LLVM_ATTRIBUTE_UNUSED [[maybe_unused]]
#define LLVM_ATTRIBUTE_NORETURN [[noreturn]]
#define LLVM_ATTRIBUTE_ALWAYS_INLINE inline
#define LLVM_DEBUG(...) do { __VA_ARGS__; } while (0)
#define LLVM_ABI [[gnu::visibility("default")]]
#define LLVM_EXTERNAL_VISIBILITY [[gnu::visibility("default")]]
#define LLVM_ATTRIBUTE_NOINLINE
#define LLVM_ATTRIBUTE_USED
#define LLVM_DUMP_METHOD
#define LLVM_FALLTHROUGH
#define LLVM_LIBRARY_VISIBILITY
#define LLVM_GSL_OWNER
#define LLVM_GSL_POINTER
#define LLVM_LIFETIME_BOUND
#define LLVM_DEPRECATED(...)
#define LLVM_PREFERRED_TYPE(...)
#define LLVM_LIKELY(...) (__VA_ARGS__)
#define LLVM_UNLIKELY(...) (__VA_ARGS__)
