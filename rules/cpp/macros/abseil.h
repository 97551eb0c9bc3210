// Abseil's attributes and flags.

#pragma mustuse headers "absl"

#define ABSL_MUST_USE_RESULT [[nodiscard]]
#define ABSL_ATTRIBUTE_PURE_FUNCTION [[nodiscard]] [[gnu::pure]]
#define ABSL_ATTRIBUTE_CONST_FUNCTION [[nodiscard]] [[gnu::const]]
#define ABSL_ATTRIBUTE_UNUSED [[maybe_unused]]
#define ABSL_ATTRIBUTE_NORETURN [[noreturn]]
#define ABSL_DLL [[gnu::visibility("default")]]
#define ABSL_SCOPED_LOCKABLE [[clang::scoped_lockable]]
#define ABSL_NAMESPACE_BEGIN
#define ABSL_NAMESPACE_END
#define ABSL_CONST_INIT
#define ABSL_FALLTHROUGH_INTENDED
#define ABSL_LOCKABLE
#define ABSL_NO_THREAD_SAFETY_ANALYSIS
#define absl_nonnull
#define absl_nullable
#define absl_nullability_unknown
#define ABSL_ATTRIBUTE_ALWAYS_INLINE
#define ABSL_ATTRIBUTE_NOINLINE
#define ABSL_ATTRIBUTE_COLD
#define ABSL_ATTRIBUTE_HOT
#define ABSL_ATTRIBUTE_WEAK
#define ABSL_ATTRIBUTE_PACKED
#define ABSL_ATTRIBUTE_LIFETIME_BOUND
#define ABSL_ATTRIBUTE_REINITIALIZES
#define ABSL_ATTRIBUTE_TRIVIAL_ABI
#define ABSL_GUARDED_BY(...)
#define ABSL_PT_GUARDED_BY(...)
#define ABSL_ACQUIRED_AFTER(...)
#define ABSL_ACQUIRED_BEFORE(...)
#define ABSL_EXCLUSIVE_LOCKS_REQUIRED(...)
#define ABSL_SHARED_LOCKS_REQUIRED(...)
#define ABSL_LOCKS_EXCLUDED(...)
#define ABSL_LOCK_RETURNED(...)
#define ABSL_EXCLUSIVE_LOCK_FUNCTION(...)
#define ABSL_SHARED_LOCK_FUNCTION(...)
#define ABSL_UNLOCK_FUNCTION(...)
#define ABSL_EXCLUSIVE_TRYLOCK_FUNCTION(...)
#define ABSL_ASSERT_EXCLUSIVE_LOCK(...)
#define ABSL_DEPRECATED(...)
#define ABSL_PRINTF_ATTRIBUTE(...)
#define ABSL_ATTRIBUTE_NONNULL(...)
#define ABSL_PREDICT_TRUE(...) (__VA_ARGS__)
#define ABSL_PREDICT_FALSE(...) (__VA_ARGS__)
#define ABSL_ASSERT(...) assert(__VA_ARGS__)
#define ABSL_HARDENING_ASSERT(...) assert(__VA_ARGS__)
#define ABSL_ASSUME(...) assert(__VA_ARGS__)

#pragma mustuse replace

#define ABSL_RETIRED_FLAG(...)
#define ABSL_FLAG(type, name, ...) absl::Flag<type> FLAGS_##name = __mustuse_use()
#define ABSL_DECLARE_FLAG(type, name) extern absl::Flag<type> FLAGS_##name
