// The Linux kernel.

#pragma mustuse headers "linux/kernel.h" "linux/module.h" "linux/compiler.h" "linux/init.h" "linux/slab.h"

#define __must_check __attribute__((warn_unused_result))
#define __pure __attribute__((pure))
#define __attribute_const__ __attribute__((const))
#define __noreturn [[noreturn]]
#define __always_inline inline
#define __cleanup(function) __attribute__((cleanup(function)))
#define __free(function) __attribute__((cleanup(function)))
#define container_of(pointer, type, member) ((type*)__mustuse_use(pointer))
#define __maybe_unused [[maybe_unused]]
#define __always_unused [[maybe_unused]]
#define __user
#define __kernel
#define __iomem
#define __percpu
#define __rcu
#define __force
#define __bitwise
#define __init
#define __exit
#define __initdata
#define __initconst
#define __read_mostly
#define __ro_after_init
#define __cold
#define __weak
#define __packed
#define __used
#define __malloc
#define asmlinkage
#define noinline
#define notrace
#define fallthrough
#define __aligned(...)
#define __printf(...)
#define __section(...)
#define __acquires(...)
#define __releases(...)
#define __must_hold(...)
#define __counted_by(...)
#define EXPORT_SYMBOL(...)
#define EXPORT_SYMBOL_GPL(...)
#define MODULE_LICENSE(...)
#define MODULE_AUTHOR(...)
#define MODULE_DESCRIPTION(...)
#define MODULE_DEVICE_TABLE(...)
#define module_init(...)
#define module_exit(...)
#define module_param(...)
#define likely(...) (__VA_ARGS__)
#define unlikely(...) (__VA_ARGS__)
#define BUG_ON(...) __mustuse_use(__VA_ARGS__)
#define WARN_ON(...) __mustuse_use(__VA_ARGS__)
#define WARN_ON_ONCE(...) __mustuse_use(__VA_ARGS__)
