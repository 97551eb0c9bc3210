// Qt 6.

#pragma mustuse headers "Q[A-Zt]*" "qglobal.h" "qobject.h" "qobjectdefs.h" "qtmetamacros.h" "qcompilerdetection.h" "qassert.h" "qforeach.h" "qlogging.h" "qloggingcategory.h" "qstringliteral.h" "qtestcase.h"

#define QT_VERSION_CHECK(major, minor, patch) ((major << 16) | (minor << 8) | (patch))
#define QT_VERSION 0x060800
#define QT_VERSION_MAJOR 6
#define QT_VERSION_STR ""
#define QT_CONFIG(feature) 1
#define QT_DEPRECATED_SINCE(major, minor) 1
#define Q_OS_LINUX
#define Q_OS_UNIX
#define QT_BEGIN_NAMESPACE
#define QT_END_NAMESPACE
#define QT_USE_NAMESPACE
#define Q_DECL_DEPRECATED
#define QT_DEPRECATED
#define Q_DECL_HIDDEN
#define Q_DECL_COLD_FUNCTION
#define Q_NEVER_INLINE
#define Q_IMPLICIT
#define QT_WARNING_DISABLE_DEPRECATED
#define Q_DECL_DEPRECATED_X(...)
#define QT_DEPRECATED_X(...)
#define QT_REQUIRE_CONFIG(...)
#define QT_WARNING_DISABLE_MSVC(...)
#define Q_ATTRIBUTE_FORMAT_PRINTF(...)
#define QT_DO_PRAGMA(text) _Pragma(#text)
#define QT_WARNING_PUSH QT_DO_PRAGMA(clang diagnostic push)
#define QT_WARNING_POP QT_DO_PRAGMA(clang diagnostic pop)
#define QT_WARNING_DISABLE_GCC(name) QT_DO_PRAGMA(clang diagnostic ignored name)
#define QT_WARNING_DISABLE_CLANG(name) QT_DO_PRAGMA(clang diagnostic ignored name)
#define QT_FORWARD_DECLARE_CLASS(name) class name;
#define QT_PREPEND_NAMESPACE(name) ::name
#define Q_ALWAYS_INLINE inline
#define Q_DECL_CONSTEXPR constexpr
#define Q_DECL_FINAL final
#define Q_DECL_OVERRIDE override
#define Q_DECL_NOEXCEPT noexcept
#define Q_DECL_NOTHROW noexcept
#define Q_NULLPTR nullptr
#define Q_DECL_UNUSED [[maybe_unused]]
#define Q_NORETURN [[noreturn]]
#define Q_DECL_PURE_FUNCTION [[gnu::pure]]
#define Q_DECL_CONST_FUNCTION [[gnu::const]]
#define Q_FALLTHROUGH()
#define Q_LIKELY(...) (__VA_ARGS__)
#define Q_UNLIKELY(...) (__VA_ARGS__)
#define Q_UNREACHABLE_RETURN(...) return __VA_ARGS__
#define Q_FUNC_INFO ""
#define SIGNAL(...) ""
#define SLOT(...) ""
#define Q_ARG(type, ...) __mustuse_use(__VA_ARGS__)
#define Q_RETURN_ARG(type, ...) __mustuse_use(&__VA_ARGS__)
#define Q_DECL_EXPORT [[gnu::visibility("default")]]
#define Q_DECL_IMPORT [[gnu::visibility("default")]]
#define Q_CORE_EXPORT [[gnu::visibility("default")]]
#define Q_GUI_EXPORT [[gnu::visibility("default")]]
#define Q_WIDGETS_EXPORT [[gnu::visibility("default")]]
#define Q_NETWORK_EXPORT [[gnu::visibility("default")]]

#pragma mustuse replace

#define Q_REQUIRED_RESULT [[nodiscard]]
#define Q_NODISCARD_CTOR [[nodiscard]]
#define Q_NODISCARD_X(reason) [[nodiscard(reason)]]
#define Q_NODISCARD_CTOR_X(reason) [[nodiscard(reason)]]
#define Q_UNUSED(...) (void)(__VA_ARGS__);

#define Q_OBJECT public: static QString tr(const char*, const char* = nullptr, int = -1); private:
#define Q_DECLARE_TR_FUNCTIONS(context) Q_OBJECT
#define Q_GADGET private:
#define signals public
#define Q_SIGNALS public
#define slots
#define Q_SLOTS
#define Q_SIGNAL
#define Q_SLOT
#define Q_EMIT
#define emit
#define Q_INVOKABLE
#define Q_SCRIPTABLE
#define Q_NAMESPACE
#define QML_ELEMENT
#define QML_SINGLETON
#define QML_ANONYMOUS
#define Q_PROPERTY(...)
#define Q_PRIVATE_PROPERTY(...)
#define Q_PRIVATE_SLOT(...)
#define Q_ENUM(...)
#define Q_ENUMS(...)
#define Q_ENUM_NS(...)
#define Q_FLAG(...)
#define Q_FLAGS(...)
#define Q_FLAG_NS(...)
#define Q_CLASSINFO(...)
#define Q_INTERFACES(...)
#define Q_REVISION(...)
#define Q_PLUGIN_METADATA(...)
#define Q_MOC_INCLUDE(...)
#define Q_NAMESPACE_EXPORT(...)
#define Q_DECLARE_INTERFACE(...)
#define Q_DECLARE_METATYPE(...)
#define Q_DECLARE_TYPEINFO(...)
#define Q_DECLARE_SHARED(...)
#define Q_DECLARE_OPERATORS_FOR_FLAGS(...)
#define Q_DECLARE_LOGGING_CATEGORY(...)
#define Q_LOGGING_CATEGORY(...)
#define Q_DISABLE_COPY(...)
#define Q_DISABLE_MOVE(...)
#define Q_DISABLE_COPY_MOVE(...)
#define QML_NAMED_ELEMENT(...)
#define QML_UNCREATABLE(...)
#define QTEST_MAIN(...)
#define QTEST_GUILESS_MAIN(...)
#define QTEST_APPLESS_MAIN(...)
#define Q_DECLARE_FLAGS(flags, type) typedef QFlags<type> flags;
#define Q_DECLARE_PRIVATE(type) type##Private* d_func() const; friend class type##Private;
#define Q_DECLARE_PUBLIC(type) type* q_func() const; friend class type;
#define Q_D(type) [[maybe_unused]] type##Private* const d = d_func()
#define Q_Q(type) [[maybe_unused]] type* const q = q_func()
#define Q_GLOBAL_STATIC(type, name, ...) static QGlobalStatic<type> name;
#define Q_GLOBAL_STATIC_WITH_ARGS(type, name, ...) static QGlobalStatic<type> name;
#define foreach(variable, ...) for (variable : __VA_ARGS__)
#define Q_FOREACH(variable, ...) for (variable : __VA_ARGS__)
#define forever for (;;)
#define Q_FOREVER for (;;)
#define QStringLiteral(...) QString(__VA_ARGS__)
#define QByteArrayLiteral(...) QByteArray(__VA_ARGS__)
#define Q_ASSERT(...) assert(__VA_ARGS__)
#define Q_ASSERT_X(...) assert(__VA_ARGS__)
#define Q_ASSUME(...) assert(__VA_ARGS__)
#define Q_CHECK_PTR(...) __mustuse_use(__VA_ARGS__)
#define qDebug(...) __mustuse_use(__VA_ARGS__)
#define qInfo(...) __mustuse_use(__VA_ARGS__)
#define qWarning(...) __mustuse_use(__VA_ARGS__)
#define qCritical(...) __mustuse_use(__VA_ARGS__)
#define qFatal(...) __mustuse_use(__VA_ARGS__)
#define qCDebug(...) __mustuse_use(__VA_ARGS__)
#define qCInfo(...) __mustuse_use(__VA_ARGS__)
#define qCWarning(...) __mustuse_use(__VA_ARGS__)
#define qCCritical(...) __mustuse_use(__VA_ARGS__)

#define QVERIFY(...) __mustuse_use(__VA_ARGS__)
#define QVERIFY2(...) __mustuse_use(__VA_ARGS__)
#define QCOMPARE(...) __mustuse_use(__VA_ARGS__)
#define QCOMPARE_EQ(...) __mustuse_use(__VA_ARGS__)
#define QCOMPARE_NE(...) __mustuse_use(__VA_ARGS__)
#define QCOMPARE_LT(...) __mustuse_use(__VA_ARGS__)
#define QCOMPARE_LE(...) __mustuse_use(__VA_ARGS__)
#define QCOMPARE_GT(...) __mustuse_use(__VA_ARGS__)
#define QCOMPARE_GE(...) __mustuse_use(__VA_ARGS__)
#define QTRY_VERIFY(...) __mustuse_use(__VA_ARGS__)
#define QTRY_COMPARE(...) __mustuse_use(__VA_ARGS__)
#define QTRY_VERIFY_WITH_TIMEOUT(...) __mustuse_use(__VA_ARGS__)
#define QTRY_COMPARE_WITH_TIMEOUT(...) __mustuse_use(__VA_ARGS__)
#define QEXPECT_FAIL(...) __mustuse_use(__VA_ARGS__)
#define QFAIL(...) return __mustuse_use(__VA_ARGS__)
#define QSKIP(...) return __mustuse_use(__VA_ARGS__)
#define QVERIFY_THROWS_EXCEPTION(type, ...) __mustuse_use(__VA_ARGS__)
#define QVERIFY_EXCEPTION_THROWN(expression, ...) __mustuse_use(expression)
#define QFETCH(type, name) type name = __mustuse_use()
#define QFETCH_GLOBAL(type, name) type name = __mustuse_use()
#define QBENCHMARK while (__mustuse_use())
#define QBENCHMARK_ONCE while (__mustuse_use())
