// Boost.Config, Boost.Assert, Boost.Foreach and Boost.Test.

#pragma mustuse headers "boost"

#define BOOST_ATTRIBUTE_NODISCARD [[nodiscard]]
#define BOOST_ATTRIBUTE_UNUSED [[maybe_unused]]
#define BOOST_NORETURN [[noreturn]]
#define BOOST_FORCEINLINE inline
#define BOOST_FINAL final
#define BOOST_OVERRIDE override
#define BOOST_STATIC_CONSTEXPR static constexpr
#define BOOST_STATIC_CONSTANT(type, ...) static const type __VA_ARGS__
#define BOOST_NOEXCEPT_IF(...) noexcept(__VA_ARGS__)
#define BOOST_THROW_EXCEPTION(...) throw __VA_ARGS__
#define BOOST_TRY { try
#define BOOST_CATCH(...) catch (__VA_ARGS__)
#define BOOST_CATCH_END }
#define BOOST_RETHROW throw;
#define BOOST_NOINLINE
#define BOOST_FALLTHROUGH
#define BOOST_CONSTEXPR constexpr
#define BOOST_CXX14_CONSTEXPR constexpr
#define BOOST_CONSTEXPR_OR_CONST constexpr
#define BOOST_NOEXCEPT noexcept
#define BOOST_NOEXCEPT_OR_NOTHROW noexcept
#define BOOST_SYMBOL_EXPORT [[gnu::visibility("default")]]
#define BOOST_SYMBOL_IMPORT [[gnu::visibility("default")]]
#define BOOST_SYMBOL_VISIBLE [[gnu::visibility("default")]]
#define BOOST_LIKELY(...) (__VA_ARGS__)
#define BOOST_UNLIKELY(...) (__VA_ARGS__)
#define BOOST_STATIC_ASSERT(...)
#define BOOST_STATIC_ASSERT_MSG(...)

#pragma mustuse replace

#define BOOST_FOREACH(variable, ...) for (variable : __VA_ARGS__)
#define BOOST_REVERSE_FOREACH(variable, ...) for (variable : __VA_ARGS__)
#define BOOST_ASSERT(...) assert(__VA_ARGS__)
#define BOOST_ASSERT_MSG(...) assert(__VA_ARGS__)
#define BOOST_VERIFY(...) __mustuse_use(__VA_ARGS__)
#define BOOST_TEST(...) __mustuse_use(__VA_ARGS__)
#define BOOST_CHECK(...) __mustuse_use(__VA_ARGS__)
#define BOOST_REQUIRE(...) __mustuse_use(__VA_ARGS__)
#define BOOST_WARN(...) __mustuse_use(__VA_ARGS__)
#define BOOST_CHECK_EQUAL(...) __mustuse_use(__VA_ARGS__)
#define BOOST_CHECK_NE(...) __mustuse_use(__VA_ARGS__)
#define BOOST_CHECK_LT(...) __mustuse_use(__VA_ARGS__)
#define BOOST_CHECK_LE(...) __mustuse_use(__VA_ARGS__)
#define BOOST_CHECK_GT(...) __mustuse_use(__VA_ARGS__)
#define BOOST_CHECK_GE(...) __mustuse_use(__VA_ARGS__)
#define BOOST_CHECK_CLOSE(...) __mustuse_use(__VA_ARGS__)
#define BOOST_CHECK_SMALL(...) __mustuse_use(__VA_ARGS__)
#define BOOST_CHECK_MESSAGE(...) __mustuse_use(__VA_ARGS__)
#define BOOST_CHECK_EQUAL_COLLECTIONS(...) __mustuse_use(__VA_ARGS__)
#define BOOST_REQUIRE_EQUAL(...) __mustuse_use(__VA_ARGS__)
#define BOOST_REQUIRE_NE(...) __mustuse_use(__VA_ARGS__)
#define BOOST_REQUIRE_LT(...) __mustuse_use(__VA_ARGS__)
#define BOOST_REQUIRE_LE(...) __mustuse_use(__VA_ARGS__)
#define BOOST_REQUIRE_GT(...) __mustuse_use(__VA_ARGS__)
#define BOOST_REQUIRE_GE(...) __mustuse_use(__VA_ARGS__)
#define BOOST_REQUIRE_CLOSE(...) __mustuse_use(__VA_ARGS__)
#define BOOST_REQUIRE_SMALL(...) __mustuse_use(__VA_ARGS__)
#define BOOST_REQUIRE_MESSAGE(...) __mustuse_use(__VA_ARGS__)
#define BOOST_REQUIRE_EQUAL_COLLECTIONS(...) __mustuse_use(__VA_ARGS__)
#define BOOST_CHECK_THROW(statement, ...) do { statement; } while (0)
#define BOOST_CHECK_EXCEPTION(statement, ...) do { statement; } while (0)
#define BOOST_CHECK_NO_THROW(statement, ...) do { statement; } while (0)
#define BOOST_REQUIRE_THROW(statement, ...) do { statement; } while (0)
#define BOOST_REQUIRE_EXCEPTION(statement, ...) do { statement; } while (0)
#define BOOST_REQUIRE_NO_THROW(statement, ...) do { statement; } while (0)
#define BOOST_AUTO_TEST_SUITE(name, ...) namespace name {
#define BOOST_FIXTURE_TEST_SUITE(name, fixture, ...) namespace name { using BOOST_AUTO_TEST_CASE_FIXTURE = fixture;
#define BOOST_AUTO_TEST_SUITE_END() }
#define BOOST_AUTO_TEST_CASE(name, ...) BOOST_FIXTURE_TEST_CASE(name, BOOST_AUTO_TEST_CASE_FIXTURE)
#define BOOST_FIXTURE_TEST_CASE(name, fixture, ...) struct name : fixture { void test_method(); }; void name::test_method()
