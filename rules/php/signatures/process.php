<?php
// The posix, pcntl, sysvsem and readline extensions, and functions of particular servers.

function posix_getpid(): int {}
function posix_getppid(): int {}
function posix_getuid(): int {}
function posix_geteuid(): int {}
function posix_getgid(): int {}
function posix_getegid(): int {}
function posix_getpgrp(): int {}
function posix_setsid(): int {}
function posix_get_last_error(): int {}
function posix_errno(): int {}
function posix_setuid(int $user_id): bool {}
function posix_seteuid(int $user_id): bool {}
function posix_setgid(int $group_id): bool {}
function posix_setegid(int $group_id): bool {}
function posix_setpgid(int $process_id, int $process_group_id): bool {}
function posix_getpgid(int $process_id): int|false {}
function posix_getsid(int $process_id): int|false {}
function posix_kill(int $process_id, int $signal): bool {}
function posix_initgroups(string $username, int $group_id): bool {}
function posix_getpwuid(int $user_id): array|false {}
function posix_getpwnam(string $username): array|false {}
function posix_getgrgid(int $group_id): array|false {}
function posix_getgrnam(string $name): array|false {}
function posix_getgroups(): array|false {}
function posix_getlogin(): string|false {}
function posix_getcwd(): string|false {}
function posix_uname(): array|false {}
function posix_times(): array|false {}
function posix_isatty($file_descriptor): bool {}
function posix_ttyname($file_descriptor): string|false {}
function posix_mkfifo(string $filename, int $permissions): bool {}
function posix_access(string $filename, int $flags = 0): bool {}
function posix_getrlimit(?int $resource = null): array|false {}
function posix_setrlimit(int $resource, int $soft_limit, int $hard_limit): bool {}
function posix_strerror(int $error_code): string {}

function pcntl_fork(): int {}
function pcntl_exec(string $path, array $args = [], array $env_vars = []): bool {}
function pcntl_wait(&$status, int $flags = 0, &$resource_usage = []): int {}
function pcntl_waitpid(int $process_id, &$status, int $flags = 0, &$resource_usage = []): int {}
function pcntl_signal(int $signal, $handler, bool $restart_syscalls = true): bool {}
function pcntl_signal_dispatch(): bool {}
function pcntl_signal_get_handler(int $signal): mixed {}
function pcntl_async_signals(?bool $enable = null): bool {}
function pcntl_sigprocmask(int $mode, array $signals, &$old_signals = null): bool {}
function pcntl_alarm(int $seconds): int {}
function pcntl_get_last_error(): int {}
function pcntl_strerror(int $error_code): string {}
function pcntl_wifexited(int $status): bool {}
function pcntl_wifstopped(int $status): bool {}
function pcntl_wifsignaled(int $status): bool {}
function pcntl_wexitstatus(int $status): int|false {}
function pcntl_wtermsig(int $status): int|false {}
function pcntl_wstopsig(int $status): int|false {}

final class SysvSemaphore {}
function sem_get(int $key, int $max_acquire = 1, int $permissions = 0666, bool $auto_release = true): SysvSemaphore|false {}
function sem_acquire(SysvSemaphore $semaphore, bool $non_blocking = false): bool {}
function sem_release(SysvSemaphore $semaphore): bool {}
function sem_remove(SysvSemaphore $semaphore): bool {}

function readline(?string $prompt = null): string|false {}
function readline_add_history(string $prompt): bool {}
function readline_read_history(?string $filename = null): bool {}
function readline_write_history(?string $filename = null): bool {}
function readline_completion_function(callable $callback): bool {}

function fastcgi_finish_request(): bool {}
function litespeed_finish_request(): bool {}
function cli_set_process_title(string $title): bool {}
function cli_get_process_title(): ?string {}
function sapi_windows_vt100_support($stream, ?bool $enable = null): bool {}
function sapi_windows_cp_get(string $kind = ''): int {}
function sapi_windows_cp_set(int $codepage): bool {}
